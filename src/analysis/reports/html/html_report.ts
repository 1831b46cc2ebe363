import { createHash } from "node:crypto";
import { VERSION } from "../../../platform/version.ts";
import { unicodeEscape } from "../../../platform/wording.ts";
import type { Checkout } from "../../findings/checkout.ts";
import type { ScanResult } from "../../findings/finding.ts";
import { cweAddress, RULES, SEVERITIES } from "../../rules/catalog.ts";
import { noticesOf, tallyLine } from "../summary.ts";
import style from "./page.css" with { type: "text" };
import script from "./page.js" with { type: "text" };

/** A scan as one page that needs no other file. It holds the whole text of each source that a path goes through. */
export function htmlReport(result: ScanResult, checkout: Checkout): string {
  const findings = result.findings.toSorted((a, b) => SEVERITIES.indexOf(b.severity) - SEVERITIES.indexOf(a.severity));
  const files = new Map<string, number>();
  const indexOf = (file: string) => files.get(file) ?? files.set(file, files.size).get(file)!;
  const data = {
    findings: findings.map(({ rule, fingerprint, steps }) => ({
      rule,
      id: fingerprint,
      steps: steps.map(({ place, message, within }) => ({ ...place, file: indexOf(place.file), message, within })),
    })),
    files: Array.from(files.keys(), (file) => ({ name: checkout.nameOf(file), lines: checkout.linesOf(file) })),
    rules: Object.fromEntries(
      findings.map(({ rule }) => [rule, { ...RULES[rule], address: cweAddress(RULES[rule].cwe[0]) }]),
    ),
  };
  const notices = noticesOf(result).map(({ level, message }) => `<li class="${level}">${escaped(message)}</li>`);
  const plainList = findings.map(({ rule, severity, message, place }) =>
    `<li>${escaped(`${checkout.nameOf(place.file)}:${place.line}: ${severity}: ${message} [${rule}]`)}</li>`
  );
  // Should some text ever get past the escaping, the browser still runs and loads nothing else.
  const policy = `default-src 'none'; style-src ${hashOf(style)}; script-src ${hashOf(script)}`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="trapline ${VERSION}">
<title>${tallyLine(result)} - trapline</title>
<style>${style}</style>
</head>
<body>
<header>
<h1><span>trapline</span> ${tallyLine(result)}</h1>
<ul id="notices" aria-label="How much was understood">${notices.join("")}</ul>
</header>
<noscript><p>Following a path needs JavaScript.</p><ul>${plainList.join("\n")}</ul></noscript>
<main hidden>
<nav aria-label="Findings"><input id="filter" type="search" placeholder="Filter by rule, severity or file" aria-label="Filter"><ol id="findings"></ol></nav>
<section id="finding" aria-label="The finding"></section>
<section id="source" aria-label="The source">
<div id="bar"><span id="file"></span><button id="back" title="Left arrow">&larr; Back</button><button id="next" title="Right arrow">Next &rarr;</button></div>
<div id="code" tabindex="0"></div>
</section>
</main>
<script id="data" type="application/json">${
    JSON.stringify(data).replace(/[<\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, unicodeEscape)
  }</script>
<script type="module">${script}</script>
</body>
</html>
`;
}

function escaped(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}]/gu, unicodeEscape).replace(
    /[&<>"']/g,
    (character) => `&#${character.charCodeAt(0)};`,
  );
}

function hashOf(text: string): string {
  return `'sha256-${createHash("sha256").update(text.replaceAll("\r\n", "\n")).digest("base64")}'`;
}
