/** Pairs a jar's members with a database's, in both directions. */
import type { DatabaseFile } from "../../../src/db/database.ts";
import { parseMethodSignature } from "../../../src/languages/jvm/classfile/signatures.ts";
import { ClassPath } from "../../../src/languages/jvm/library/class_path.ts";
import { type BytecodeMember, bytecodeMembers } from "./bytecode_members.ts";
import { type DatabaseMember, databaseMembers } from "./database_members.ts";
import { familyOf, OMISSIONS, type Pair, REWRITES, type Unboxer } from "./differences.ts";
import { signatureText } from "./signature.ts";

/** Only public and protected members are counted, though their counterparts may be of any visibility. */
export interface Comparison {
  /** The jar's members that the database has. */
  readonly found: number;
  /** The jar's members that it lacks for no known reason. */
  readonly missing: readonly string[];
  readonly ours: number;
  /** The database's members that the jar lacks. */
  readonly extra: readonly string[];
  /** How many of `found` needed each difference undone. */
  readonly rewritten: ReadonlyMap<string, number>;
  /** The jar's members that the database leaves out on purpose. They are in neither `found` nor `missing`. */
  readonly omitted: ReadonlyMap<string, number>;
}

export function compareDeclarations(db: DatabaseFile, jar: string, dependencies: readonly string[]): Comparison {
  const theirs = bytecodeMembers(jar), ours = databaseMembers(db);
  const unbox = unboxer([jar, ...dependencies]);
  const families = Map.groupBy(ours, ({ owner, name }) => `${owner}#${name}`);
  const paired = new Map<BytecodeMember, readonly string[]>(), taken = new Set<DatabaseMember>();
  // Exact pairs come first, so that a looser one cannot take their member.
  for (const rewrites of [[], Object.entries(REWRITES)]) {
    for (const member of theirs) {
      for (const candidate of paired.has(member) ? [] : families.get(familyOf(member)) ?? []) {
        const causes = taken.has(candidate)
          ? undefined
          : reconcile({ theirs: member, ours: candidate }, rewrites, unbox);
        if (!causes) continue;
        paired.set(member, causes);
        taken.add(candidate);
        break;
      }
    }
  }

  const rewritten = new Map<string, number>(), omitted = new Map<string, number>(), missing: string[] = [];
  const count = (counts: Map<string, number>, cause: string) => counts.set(cause, (counts.get(cause) ?? 0) + 1);
  let found = 0;
  for (const member of theirs.filter(({ isExposed }) => isExposed)) {
    const causes = paired.get(member);
    if (causes) {
      found++;
      for (const cause of causes) count(rewritten, cause);
      continue;
    }
    const has = (name: string) => families.get(`${member.owner}#${name}`)?.some((one) => taken.has(one)) ?? false;
    const omission = Object.keys(OMISSIONS).find((cause) => OMISSIONS[cause](member, has));
    if (omission) count(omitted, omission);
    else missing.push(signatureText(member));
  }
  const exposed = ours.filter(({ isExposed }) => isExposed);
  const extra = exposed.filter((member) => !taken.has(member)).map(signatureText);
  return { found, missing, ours: exposed.length, extra, rewritten, omitted };
}

/** The differences that stand between the two, if nothing else does. */
function reconcile(pair: Pair, rewrites: readonly [string, typeof REWRITES[string]][], unbox: Unboxer) {
  const causes: string[] = [];
  for (const [cause, rewrite] of rewrites) {
    const rewritten = rewrite(pair, unbox);
    if (rewritten) causes.push(cause);
    pair = rewritten ?? pair;
  }
  return signatureText(pair.theirs) === signatureText(pair.ours) ? causes : undefined;
}

function unboxer(jars: readonly string[]): Unboxer {
  const classPath = new ClassPath(jars, ({ message }) => console.log(`  ${message}`));
  const known = new Map<string, ReturnType<Unboxer>>();
  return (id) => {
    if (known.has(id)) return known.get(id);
    const method = classPath.openClass(id.replaceAll(".", "$"))?.file.methods.find(({ name }) => name === "unbox-impl");
    known.set(id, method && parseMethodSignature(method.descriptor, method.file).returnType);
    return known.get(id);
  };
}
