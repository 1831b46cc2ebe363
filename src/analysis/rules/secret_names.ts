/** Tells from a name whether it holds a secret. */

const SECRET = new RegExp(
  "(^| )(" + [
    "pass ?(word|wd|phrase|code)s?|pwd|secrets?|credentials?|cvv|cvc|ssn|social security number",
    "(api|private|secret|access|signing|encryption|master|licen[sc]e) ?keys?",
    "(access|refresh|auth|api|bearer|session|oauth|jwt|id|csrf|reset) ?tokens?|jwt",
    "(credit )?card ?(number|no)|credit card|pin ?(code|number)",
  ].join("|") + ")( (value|text|string|str|bytes|chars|data|plain|plaintext|input|param|key|token|\\d+))*$",
);
/** These say that the value is about a secret, or is a harmless form of it. */
const HARMLESS =
  /(^| )(is|has|have|use|uses|should|needs?|requires?|check|verify|validate|show|min|max|num|no|without|on|set|hash(ed)?|encrypted|encoded|masked|redacted|obfuscated|sanitized|key for|(key|pref|extra|arg|column|col|header|param|label|tag|error|msg)(?= ))( |$)/;
const CONCEALS =
  /(^| )(hash\w*|digest|sha ?\d+|md ?5|hmac|[bs]?crypt|encrypt\w*|mask\w*|redact\w*|obfuscat\w+|censor\w*|anonymi[sz]e\w*)( |$)/;
const CONCEALED =
  /(?<!\b(not|non|un|be))(^| )(hashed|(en)?crypted|masked|redacted|obfuscated|censored)( |$)|(?<!\bto)(^| )(hash|digest)$/;
const MASK = /^[^\p{L}\d]*((x{3,}|redacted|masked|hidden|filtered|removed|omitted|scrubbed)[^\p{L}\d]*)?$/iu;
const CREDENTIAL_HEADER = /^((proxy-?)?authorization|(set-?)?cookie)$/i;
const DESCRIBES =
  /(^| )(id|name|user|username|login|email|type|kind|label|comment|description|algorithm|realm|scopes?|at)$/;

/** Whether a variable, field or function is named for a secret: `dbPassword`, but not `passwordLength`. */
export function namesSecret(name: string): boolean {
  const words = wordsOf(name);
  const secret = SECRET.exec(words);
  return secret !== null && !HARMLESS.test(words.slice(0, secret.index + 1));
}

/** Whether a function is named for making a secret unreadable. */
export function namesConcealment(name: string): boolean {
  return CONCEALS.test(wordsOf(name));
}

/** Whether a variable or field is named for holding an unreadable form: `hashedPassword`, but not `hashInput`. */
export function namesConcealedValue(name: string): boolean {
  return CONCEALED.test(wordsOf(name));
}

/** Whether what is kept under this key, in a map, a header or the environment, is a secret. */
export function isSecretKey(key: string | undefined): boolean {
  return key !== undefined && !/\s/.test(key) && (namesSecret(key) || CREDENTIAL_HEADER.test(key));
}

/** Whether a text only stands in for a secret. */
export function isMask(text: string | undefined): boolean {
  return text !== undefined && MASK.test(text);
}

/** Whether a field of a key or of credentials only describes them: `apiKey.id`, `credentials.userName`. */
export function namesDescription(name: string): boolean {
  return DESCRIBES.test(wordsOf(name));
}

/** `getAPIKey2` is `get api key 2`. */
function wordsOf(name: string): string {
  return (name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g) ?? []).join(" ").toLowerCase();
}
