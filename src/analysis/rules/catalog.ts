/** What each rule means, whatever the language. */

/** From the least to the most severe. */
export const SEVERITIES = ["low", "medium", "high", "critical"] as const;

/** How much harm a finding can do. */
export type Severity = typeof SEVERITIES[number];

/** A rule, as reports describe it. */
export interface Rule {
  readonly title: string;
  readonly severity: Severity;
  /** Numbers in the Common Weakness Enumeration, the closest first. */
  readonly cwe: readonly number[];
  /** What every finding says. */
  readonly message: string;
  readonly risk: string;
  readonly remedy: string;
}

/** The rules by id, the most severe first. */
export const RULES = {
  "command-injection": {
    title: "Command injection",
    severity: "critical",
    cwe: [78, 88],
    message: "This command is built from untrusted input.",
    risk: "Whoever controls the input can run programs with the application's rights.",
    remedy: "Run a fixed program without a shell, and pass the input as a separate argument. " +
      "If the input chooses the program, look it up in a list of allowed ones.",
  },
  "unsafe-deserialization": {
    title: "Unsafe deserialisation",
    severity: "critical",
    cwe: [502],
    message: "Untrusted input is deserialised into arbitrary objects.",
    risk: "The input names the classes to create, and some classes run code as they are read.",
    remedy: "Read a data-only format, such as JSON, into a type that the program chooses.",
  },
  "sql-injection": {
    title: "SQL injection",
    severity: "high",
    cwe: [89],
    message: "This query is built from untrusted input.",
    risk: "Whoever controls the input can read or change anything that the database account can.",
    remedy: "Keep the query's text constant and bind the input as a parameter. " +
      "Look up table and column names in a list of allowed ones.",
  },
  "path-traversal": {
    title: "Path traversal",
    severity: "high",
    cwe: [22, 23, 73],
    message: "This file's path is built from untrusted input.",
    risk: 'With ".." or an absolute path, the input reaches files outside the intended folder.',
    remedy: "Use only the file's name, or normalise the path and check that it starts with the intended folder.",
  },
  "request-forgery": {
    title: "Request forgery",
    severity: "high",
    cwe: [918],
    message: "Untrusted input chooses where this request goes.",
    risk: "The application can be made to call internal services that the attacker cannot reach.",
    remedy: "Fix the scheme and host, or check the host against a list of allowed ones.",
  },
  "cross-site-scripting": {
    title: "Cross-site scripting",
    severity: "high",
    cwe: [79],
    message: "Untrusted input is written into a web page.",
    risk: "Script in the input runs in the browser of whoever opens the page, with their session.",
    remedy: "Escape the input for HTML, or use a template engine that escapes by default.",
  },
  "cleartext-logging": {
    title: "Clear-text logging of secrets",
    severity: "medium",
    cwe: [532, 312],
    message: "A secret is written to a log.",
    risk: "Logs are kept longer, and read by more people and systems, than the secrets in them should be.",
    remedy: "Leave the secret out, or log a redacted form of it.",
  },
  "open-redirect": {
    title: "Open redirect",
    severity: "medium",
    cwe: [601],
    message: "Untrusted input chooses where this redirect leads.",
    risk: "A link to the application can send its users on to an attacker's site.",
    remedy: "Redirect to a fixed path, or check the host against a list of allowed ones.",
  },
  "weak-cryptography": {
    title: "Weak cryptography",
    severity: "medium",
    cwe: [327, 328],
    message: "This uses a broken cipher, mode or hash function.",
    risk: "DES, RC4 and their like can be broken, ECB shows patterns in the data, and MD5 and SHA-1 have collisions.",
    remedy: "Encrypt with AES/GCM/NoPadding or ChaCha20-Poly1305. Hash with SHA-256 or better, " +
      "and passwords with Argon2, scrypt, bcrypt or PBKDF2.",
  },
  "log-injection": {
    title: "Log injection",
    severity: "low",
    cwe: [117],
    message: "Untrusted input is written to a log.",
    risk: "A line break in the input forges log entries.",
    remedy: "Replace line breaks in the input, or encode it.",
  },
} as const satisfies Record<string, Rule>;

/** The name of a rule in flags, comments and reports. */
export type RuleId = keyof typeof RULES;

/** In the catalog's order. */
export const RULE_IDS = Object.keys(RULES) as readonly RuleId[];

/** The page that describes a weakness. */
export function cweAddress(cwe: number): string {
  return `https://cwe.mitre.org/data/definitions/${cwe}.html`;
}
