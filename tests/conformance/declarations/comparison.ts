/** Pairs a jar's members with a database's, in both directions. */
import type { DatabaseFile } from "../../../src/db/database.ts";
import { Access } from "../../../src/languages/jvm/classfile/class_file.ts";
import { type BytecodeMember, bytecodeMembers } from "./bytecode_members.ts";
import { ClassFacts } from "./class_facts.ts";
import { type DatabaseMember, databaseMembers } from "./database_members.ts";
import { familiesOf, OMISSIONS, type Pair, type Rewrite, REWRITES } from "./differences.ts";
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

export function compareDeclarations(
  db: DatabaseFile,
  jar: string,
  dependencies: readonly string[],
): Comparison {
  const facts = new ClassFacts([jar, ...dependencies]);
  const theirs = bytecodeMembers(jar), ours = databaseMembers(db, facts);
  const families = Map.groupBy(ours, ({ owner, name }) => `${owner}#${name}`);
  const paired = new Map<BytecodeMember, readonly string[]>(), taken = new Set<DatabaseMember>();
  function pair(member: BytecodeMember, rewrites: readonly [string, Rewrite][]): void {
    for (const candidate of familiesOf(member).flatMap((family) => families.get(family) ?? [])) {
      const causes = taken.has(candidate) ? undefined : reconcile({ theirs: member, ours: candidate }, rewrites, facts);
      if (!causes) continue;
      paired.set(member, causes);
      taken.add(candidate);
      return;
    }
  }
  // What is public, and what is exactly equal, comes first, so that a bridge or a looser match cannot take its member.
  for (const group of [theirs.filter(isPrimary), theirs.filter((member) => !isPrimary(member))]) {
    for (const rewrites of [[], Object.entries(REWRITES)]) {
      for (const member of group) if (!paired.has(member)) pair(member, rewrites);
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
    const has = (name: string) =>
      families.get(familiesOf({ ...member, name })[0])?.some((one) => taken.has(one)) ?? false;
    const omission = Object.keys(OMISSIONS).find((cause) => OMISSIONS[cause](member, has, facts));
    if (omission) count(omitted, omission);
    else missing.push(signatureText(member));
  }
  const exposed = ours.filter(({ isExposed }) => isExposed);
  const extra = exposed.filter((member) => !taken.has(member)).map(signatureText);
  return { found, missing, ours: exposed.length, extra, rewritten, omitted };
}

function isPrimary({ owner, isExposed, parameters, member: { access } }: BytecodeMember): boolean {
  return isExposed && !owner.endsWith(".DefaultImpls") &&
    !(parameters && access & Access.Bridge && access & Access.Synthetic);
}

/** The differences that stand between the two, if nothing else does. */
function reconcile(pair: Pair, rewrites: readonly [string, Rewrite][], facts: ClassFacts): string[] | undefined {
  if (pair.ours.modifiers.includes("suspend") && rewrites.length === 0) return undefined;
  const causes: string[] = [];
  for (const [cause, rewrite] of rewrites) {
    const rewritten = rewrite(pair, facts);
    if (rewritten) causes.push(cause);
    pair = rewritten ?? pair;
  }
  return signatureText(pair.theirs) === signatureText(pair.ours) ? causes : undefined;
}
