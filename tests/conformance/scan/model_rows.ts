/** Every row of the embedded models against the real jars, so that none names a member that does not exist. */
import type { Model } from "../../../src/analysis/flow/models/model.ts";
import { ModelSet } from "../../../src/analysis/flow/models/model_set.ts";
import { THIS } from "../../../src/analysis/flow/models/spec.ts";
import { simpleName } from "../../../src/analysis/jvm/database/members.ts";
import corrections from "../../../src/analysis/jvm/models/corrections.yml" with { type: "text" };
import { Access, type Member } from "../../../src/languages/jvm/classfile/class_file.ts";
import { type Figure, percentage } from "../figures.ts";
import { Classes, embeddedModels, frameworkJars, typesOf } from "./frameworks.ts";
import { OUTLINE_PATH, outlineText } from "./outline.ts";

const ANNOTATION = 0x2000;

export function measure(): Figure[] {
  const classes = new Classes(frameworkJars());
  const corrected = new ModelSet();
  corrected.add(corrections, "corrections.yml");
  const rows = [...embeddedModels(), ...corrected.of("java")];
  const right = rows.filter((row) => {
    const fault = faultOf(row, classes);
    if (fault) console.log(`  ${row.where}: ${row.namespace}.${row.type}.${row.name}: ${fault}`);
    return !fault;
  });
  const misspelt = rows.filter(({ isAnnotated }) => !isAnnotated).map((row) => ({ ...row, name: `${row.name}X` }));
  const isStale = outlineText(classes) !== Deno.readTextFileSync(OUTLINE_PATH);
  if (isStale) console.log('  The outline is stale: run "deno task frameworks".');
  return [
    percentage("rows that name a real member and its operands", right.length, rows.length, { atLeast: 100 }),
    { name: "misspelt rows that pass", value: misspelt.filter((row) => !faultOf(row, classes)).length, atMost: 0 },
    { name: "stale outlines", value: Number(isStale), atMost: 0 },
  ];
}

function faultOf(
  { namespace, type, name, signature, isAnnotated, effects }: Model,
  classes: Classes,
): string | undefined {
  const owner = `${namespace}.${type}`;
  const file = classes.get(owner);
  if (!file) return "no such class";
  if (isAnnotated) return file.access & ANNOTATION ? undefined : "not an annotation";
  const isConstructor = name === simpleName(type);
  // A value class adds a suffix to the names of the functions that take it.
  const named = classes.methodsOf(owner).filter((method) =>
    method.name.split("-")[0] === (isConstructor ? "<init>" : name)
  );
  if (named.length === 0) return "no such member";
  const parametersOf = (method: Member) => typesOf(method).slice(0, -1);
  const overloads = named.filter((method) =>
    !signature || parametersOf(method).map(simpleName).join() === signature.join()
  );
  if (overloads.length === 0) return `no such signature among ${named.map(({ descriptor }) => descriptor).join(" ")}`;

  const specs = effects.flatMap((effect) =>
    ["input" in effect ? [effect.input] : [], "output" in effect ? [effect.output] : []].flat()
  );
  // A range may run past the shorter overloads, but some position of it must exist.
  const isPresent = specs.some(([token]) =>
    overloads.some((method) => {
      if (token.kind === "ReturnValue") return typesOf(method).at(-1) !== "void";
      if (!("index" in token)) return true;
      return token.index === THIS
        ? !(method.access & Access.Static) || method.name.endsWith("-impl")
        : token.index < parametersOf(method).length;
    })
  );
  return isPresent || specs.length === 0 ? undefined : "no overload has such an operand";
}
