/** Whether a member of a framework's class may be what an unbound name means, when nothing is known of its receiver. */

/** Too many classes have these for the name to say which is meant. */
const COMMONPLACE = new Set(
  `get set add put remove contains invoke apply run call of from create build builder parse read write load open close
  append toString valueOf next iterator getValue setValue getName getKey getId getType getMessage find format map
  update delete insert save copy start send receive plus unaryPlus encode execute post head list
  getInputStream getOutputStream getBytes getReader getWriter getUri headers cookies body path params`.split(/\s+/),
);
/** Their second segment names an organisation with many unrelated libraries. */
const UMBRELLAS =
  /^(com\.(google|squareup|fasterxml|github|sun)|org\.(apache|jetbrains|eclipse|springframework)|io\.github)\./;
/** Always loaded, so a value of unknown type is seldom one of theirs. A library may well hand out JDBC's. */
const PLATFORM = /^(kotlin|java\.(lang|util|io|nio|net))\./;
const ABBREVIATIONS: ReadonlyMap<string, string> = new Map(
  Object.entries({ db: "database", log: "logger", stmt: "statement", conn: "connection", req: "request" }),
);

/** What surrounds an unbound name. */
export interface Surroundings {
  /** Those of its file, as written: `a.b.C` or `a.b.*`. */
  readonly imports: readonly string[];
  /** The frameworks that any file imports. */
  readonly projectFrameworks: ReadonlySet<string>;
  /** The name of the variable or property that is its receiver, or nothing. */
  readonly receiverName: string;
}

/** The first segments of a qualified name, which all the packages of one framework share. */
export function frameworkOf(name: string): string {
  if (name.startsWith("androidx.")) return "android";
  const segments = /^(android|okhttp3|retrofit2|mu|timber)\./.test(name) ? 1 : UMBRELLAS.test(name) ? 3 : 2;
  return name.split(".", segments).join(".");
}

/** The extractor knows the JDK, so of its classes only text often comes out of a call that is not bound. */
export function isSeldomUnknown(className: string): boolean {
  return /^java\.(?!lang\.)/.test(className);
}

/** Whether the name alone says nothing of its class. */
export function isCommonplace(name: string): boolean {
  return COMMONPLACE.has(name);
}

/** Whether few classes would have such a name: it has two words besides `get` or `set`. */
export function isDistinctive(name: string): boolean {
  return /[a-z][A-Z]/.test(name.replace(/^(get|set|to|is)(?=[A-Z])/, ""));
}

/** The rarer the name, the further away the framework's import may be. A receiver named for the class also tells. */
export function mayBeMemberOf(className: string, name: string, around: Surroundings): boolean {
  if (PLATFORM.test(className)) return false;
  const framework = frameworkOf(className);
  if (!isCommonplace(name) && around.imports.some((imported) => frameworkOf(imported) === framework)) return true;
  const isUsed = around.projectFrameworks.has(framework) || framework === "java.sql" || framework === "org.slf4j";
  return isUsed && (isDistinctive(name) && !isCommonplace(name) || isNamedFor(className, around.receiverName));
}

/** Whether a variable's name ends as a class's does: `httpClient` or `db`. Anything may be a builder. */
export function isNamedFor(className: string, variable: string): boolean {
  const lastWord = (name: string) => /([A-Z]?[a-z]+|[A-Z]+)$/.exec(name)?.[0].toLowerCase() ?? "";
  const word = lastWord(variable);
  return word !== "" && word !== "builder" && lastWord(className) === (ABBREVIATIONS.get(word) ?? word);
}
