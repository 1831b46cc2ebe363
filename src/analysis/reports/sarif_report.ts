import type { Checkout } from "../findings/checkout.ts";
import type { ScanResult } from "../findings/finding.ts";
import { cweAddress, RULE_IDS, type RuleId, RULES, type Severity } from "../rules/catalog.ts";
import { type SarifLevel, sarifLog, type SarifRule } from "./sarif.ts";
import { noticesOf, tallyLine } from "./summary.ts";

/** GitHub turns each score back into the same word. */
const RANKS: Readonly<Record<Severity, { level: SarifLevel; securitySeverity: string }>> = {
  critical: { level: "error", securitySeverity: "9.5" },
  high: { level: "error", securitySeverity: "8.0" },
  medium: { level: "warning", securitySeverity: "5.5" },
  low: { level: "note", securitySeverity: "3.0" },
};

/** A scan as a SARIF log, which can also serve as a baseline. */
export function sarifReport(result: ScanResult, checkout: Checkout): string {
  return sarifLog({
    rules: RULE_IDS.filter((id) => result.coverage.some(({ rules }) => rules.includes(id))).map(sarifRule),
    results: result.findings.map((finding) => ({ ...finding, paths: [finding.steps] })),
    notices: [{ level: "note", message: tallyLine(result) }, ...noticesOf(result)],
    nameOf: (file) => checkout.nameOf(file),
  });
}

function sarifRule(id: RuleId): SarifRule {
  const { title, severity, cwe, risk, remedy } = RULES[id];
  return {
    id,
    title,
    description: risk,
    help: `${risk} ${remedy}`,
    helpAddress: cweAddress(cwe[0]),
    tags: ["security", ...cwe.map((number) => `external/cwe/cwe-${String(number).padStart(3, "0")}`)],
    ...RANKS[severity],
  };
}
