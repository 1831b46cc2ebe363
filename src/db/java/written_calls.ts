import type { Place } from "./locations.ts";
import type { JavaProgram } from "./program.ts";
import { UNCONFIRMED_CALL } from "./schema.ts";

/** Kinds of `compiler_generated` that hold code from the source: initialisers, default values and lambdas. */
const STATIC_INITIALISER = 4, DEFAULT_ARGUMENTS = 10, CALLABLE_CLASS = 13;

/** Where the class that adapts a function to a functional interface keeps the function. */
const SAM_FIELD = "<fn>";

/** Constructors that kotlinc calls where the source names none. */
const IMPLICIT_SUPERCLASSES = ["java.lang.Object", "java.lang.Enum"];
const IMPLICIT_EXCEPTION = "kotlin.NoWhenBranchMatchedException";

/** A call, property access or unresolved name in the code that the user wrote. */
export interface WrittenCall {
  readonly id: number;
  readonly place: Place;
  /** The declaration called, or its stand-in; 0 if there is none. */
  readonly callee: number;
  /** Absent if the call is bound. Otherwise the tag and text of the diagnostic that says why it is not. */
  readonly failure?: Failure;
}

interface Failure {
  readonly tag: string;
  readonly message: string;
}

/**
 * The calls by which resolution is measured. Calls that only the compiler writes are left out, as they would be bound
 * for free. Unresolved names are in, as most of them would have been calls of getters.
 */
export function writtenCalls(program: JavaProgram): WrittenCall[] {
  const { types, locations } = program;
  const isCall = types.test(
    "@methodaccess",
    "@newexpr",
    "@constructorinvocationstmt",
    "@superconstructorinvocationstmt",
  );
  const isError = types.test("@errorexpr");
  const binding = program.lookUp("callableBinding", "callerid", "callee");
  const sourceOfMethod = program.lookUp("methods", "id", "sourceid");
  const sourceOfConstructor = program.lookUp("constrs", "id", "sourceid");
  const isCompilers = compilersCalls(program);
  const failures = failuresByLocation(program);

  // An initialiser is extracted once in each constructor, but was written once.
  const callableAbove = program.nearest(types.test("@callable"), () => false);
  const firstHolder = new Map<number, number>();
  const calls: WrittenCall[] = [];
  for (const id of program.nodes) {
    if (!isCall(id) && !isError(id) || !locations.isInSource(id)) continue;
    const callee = sourceOfMethod[binding[id]] || sourceOfConstructor[binding[id]] || binding[id];
    const location = locations.of(id);
    const place = locations.place(location)!;
    // What stands on no line, as in the members that `by` delegates, was not written.
    if (place.line === 0 || isCompilers(id, callee)) continue;
    if (!firstHolder.has(location)) firstHolder.set(location, callableAbove[id]);
    if (firstHolder.get(location) !== callableAbove[id]) continue;
    calls.push({ id, place, callee, failure: failureOf(failures.get(location) ?? [], callee, isError(id)) });
  }
  return calls;
}

function failureOf(candidates: readonly Failure[], callee: number, isError: boolean): Failure | undefined {
  if (callee !== 0) return candidates.find(({ tag }) => tag === UNCONFIRMED_CALL);
  const prefix = isError ? "unresolved-name" : "unresolved-call";
  return candidates.find(({ tag }) => tag.startsWith(prefix)) ??
    candidates.find(({ tag }) => tag !== UNCONFIRMED_CALL) ??
    { tag: `${prefix}/no-diagnostic`, message: "" };
}

function failuresByLocation({ database }: JavaProgram): Map<number, (Failure & { location: number })[]> {
  const [locations] = database.columns("diagnostics", "location");
  const tags = database.texts("diagnostics", "error_tag");
  const messages = database.texts("diagnostics", "error_message");
  const failures = Array.from(locations, (location, row) => ({ location, tag: tags[row], message: messages[row] }));
  return Map.groupBy(failures, ({ location }) => location);
}

function compilersCalls(program: JavaProgram): (call: number, callee: number) => boolean {
  const { types, parent, database } = program;
  const generated = program.lookUp("compiler_generated", "id", "kind");
  const creation = program.lookUp("isAnonymClass", "classid", "parent");
  const isMethod = types.test("@method");
  const isNew = types.test("@newexpr");
  const isStmt = types.test("@stmt");
  const isReference = types.test("@memberref", "@propertyref");
  const callableAbove = program.nearest(types.test("@callable"), () => false);
  const statementAbove = program.nearest(isStmt, () => false);
  const classesNamed = (...names: string[]) => {
    const sql = `SELECT c.id FROM classes_or_interfaces c JOIN packages p ON p.id = c.parentid
      WHERE p.nodeName || '.' || c.nodeName IN (SELECT value FROM json_each(?))`;
    return new Set(database.query<{ id: number }>(sql, JSON.stringify(names)).map(({ id }) => id));
  };
  const samAdapters = new Set(
    database.query<{ id: number }>("SELECT parentid AS id FROM fields WHERE nodeName = ?", SAM_FIELD).map(({ id }) =>
      id
    ),
  );
  const implicitSuperclasses = classesNamed(...IMPLICIT_SUPERCLASSES);
  const implicitExceptions = classesNamed(IMPLICIT_EXCEPTION);

  /** In `f$default`, default values sit under an `if`, and the call of `f` is a statement of the body itself. */
  const isForwarding = (call: number) =>
    parent[parent[isStmt(call) ? call : statementAbove[call]]] === callableAbove[call];

  return (call, callee) => {
    const holder = callableAbove[call];
    if (generated[holder] === DEFAULT_ARGUMENTS && isForwarding(call)) return true;
    if (![0, STATIC_INITIALISER, DEFAULT_ARGUMENTS].includes(generated[holder])) return true;
    const holderClass = parent[holder];
    if (samAdapters.has(holderClass)) return true;
    if (isReference(creation[holderClass]) || generated[holderClass] === CALLABLE_CLASS && !isMethod(holder)) {
      return true;
    }
    const calleeClass = parent[callee];
    if (isNew(call)) {
      return creation[calleeClass] !== 0 || generated[calleeClass] === CALLABLE_CLASS ||
        implicitExceptions.has(calleeClass);
    }
    return isStmt(call) && implicitSuperclasses.has(calleeClass);
  };
}
