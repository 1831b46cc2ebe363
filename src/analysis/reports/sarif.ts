/** Writes SARIF 2.1.0, as GitHub code scanning takes it. */
import { VERSION } from "../../platform/version.ts";
import { unicodeEscape } from "../../platform/wording.ts";
import { FINGERPRINT_KEY } from "../findings/baseline.ts";
import type { Place } from "../flow/rule.ts";

/** How a viewer ranks a result. */
export type SarifLevel = "error" | "warning" | "note";

/** A rule or a query. */
export interface SarifRule {
  readonly id: string;
  readonly title: string;
  readonly description: string;
  readonly level: SarifLevel;
  readonly help?: string;
  readonly helpAddress?: string;
  /** From 0 to 10. */
  readonly securitySeverity?: string;
  readonly tags?: readonly string[];
}

/** A place, and what there is to say of it. A place whose line is 0 is a whole file. */
export interface SarifNote {
  readonly place: Place;
  readonly message: string;
}

/** One alert. */
export interface SarifResult extends SarifNote {
  /** The `id` of one of the run's rules. */
  readonly rule: string;
  /** Each goes from a source to the result's place. */
  readonly paths?: readonly (readonly SarifNote[])[];
  readonly related?: readonly SarifNote[];
  readonly fingerprint?: string;
}

/** All that a log holds. Messages are plain text. */
export interface SarifRun {
  readonly rules: readonly SarifRule[];
  readonly results: readonly SarifResult[];
  /** About the run itself. */
  readonly notices?: readonly { readonly level: SarifLevel; readonly message: string }[];
  /** A file's path from the root of the sources, with `/` separators. */
  nameOf(file: string): string;
}

const SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
const ROOT = "%SRCROOT%";
/** `JSON.stringify` leaves these as they are, and a terminal would obey them. */
const UNESCAPED_CONTROLS = /[\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

/** The text of a log. It has no time and no absolute path, so equal findings give equal files. */
export function sarifLog(run: SarifRun): string {
  const notifications = run.notices?.map(({ level, message }) => ({ level, message: plain(message) }));
  const log = {
    $schema: SCHEMA,
    version: "2.1.0",
    runs: [{
      tool: { driver: { name: "trapline", semanticVersion: VERSION, rules: run.rules.map(descriptorOf) } },
      invocations: [{ executionSuccessful: true, toolExecutionNotifications: notifications }],
      originalUriBaseIds: { [ROOT]: { description: plain("The root of the scanned sources.") } },
      columnKind: "utf16CodeUnits",
      results: run.results.map((result) => resultOf(result, run)),
    }],
  };
  return `${JSON.stringify(log, undefined, 2).replace(UNESCAPED_CONTROLS, unicodeEscape)}\n`;
}

function descriptorOf({ id, title, description, level, help, helpAddress, securitySeverity, tags }: SarifRule) {
  return {
    id,
    name: title,
    shortDescription: { text: title },
    fullDescription: { text: description },
    help: help === undefined ? undefined : { text: help },
    helpUri: helpAddress,
    defaultConfiguration: { level },
    properties: { "tags": tags, "security-severity": securitySeverity },
  };
}

function resultOf({ rule, message, place, paths, related, fingerprint }: SarifResult, run: SarifRun) {
  const ruleIndex = run.rules.findIndex(({ id }) => id === rule);
  const noteOf = (note: SarifNote) => ({ ...locationOf(note.place, run), message: plain(note.message) });
  return {
    ruleId: rule,
    ruleIndex,
    level: run.rules[ruleIndex].level,
    message: plain(message),
    locations: [locationOf(place, run)],
    partialFingerprints: fingerprint === undefined ? undefined : { [FINGERPRINT_KEY]: fingerprint },
    relatedLocations: related?.map((note, index) => ({ id: index + 1, ...noteOf(note) })),
    codeFlows: paths?.map((path) => ({
      threadFlows: [{ locations: path.map((note) => ({ location: noteOf(note) })) }],
    })),
  };
}

/** SARIF's end column is the one after the last character. */
function locationOf({ file, line, column, endLine, endColumn }: Place, run: SarifRun) {
  const uri = run.nameOf(file).toWellFormed().split("/").map(encodeURIComponent).join("/");
  const region = line === 0
    ? undefined
    : { startLine: line, startColumn: column || 1, endLine, endColumn: endColumn + 1 };
  return { physicalLocation: { artifactLocation: { uri, uriBaseId: ROOT }, region } };
}

/** In a message, brackets make links and braces make placeholders. */
function plain(text: string): { text: string } {
  return { text: text.replace(/[\\[\]]/g, "\\$&").replace(/[{}]/g, "$&$&") };
}
