import { type Argument, isFinal, type Schema, type SchemaClass } from "../schema/model.ts";
import { importsFor, type QlLayout, qlType } from "./layout.ts";
import { type Code, container, declaration, indented, predicate, qlFile, verbatim } from "./syntax.ts";

/** What identifies an instance of a final class. It has a constructor unless this is empty. */
export function branchArguments(type: SchemaClass): readonly Argument[] {
  if (type.synth === undefined) return [{ name: "id", type }];
  return "fromClass" in type.synth ? [{ name: "id", type: type.synth.fromClass }] : type.synth.onArguments;
}

/** The layer that gives stored and synthetic elements one type. */
export function synthModule(schema: Schema, root: SchemaClass, layout: QlLayout): string[] {
  const finals = schema.classes.filter(isFinal);
  const constructed = finals.filter((type) => branchArguments(type).length > 0);
  const raw = qlType(root, "Raw");
  return qlFile(
    "INTERNAL: Do not use. Provides one type for the elements in the database and those made in QL.",
    [
      `private import ${layout.raw}`,
      ...importsFor(finals.flatMap(branchArguments).map((argument) => argument.type)),
      ...constructed.map((type) => `private import ${layout.constructorStub(type)}`),
    ],
    container("The types behind the generated classes.", "module Synth", [
      newtype(finals),
      ...schema.classes.filter((type) => !isFinal(type)).map((type) => {
        const members = type.derived.map((subclass) => `T${subclass.name}`);
        return declaration(`Any \`${type.name}\`.`, `class T${type.name} = ${members.join(" or ")};`);
      }),
      fromRaw(finals, raw),
      predicate("Gets the stored element that `node` stands for.", `${raw} toRaw(Node node)`, "node = fromRaw(result)"),
      ...schema.classes.flatMap(({ name }) => [
        predicate(
          `Gets the \`${name}\` that stands for \`e\`.`,
          `T${name} convert${name}FromRaw(${raw} e)`,
          "result = fromRaw(e)",
        ),
        predicate(
          "Gets the stored element that `e` stands for.",
          `${raw} convert${name}ToRaw(T${name} e)`,
          "result = toRaw(e)",
        ),
      ]),
    ]),
  );
}

/** The stub that decides which instances of a final class exist. */
export function constructorStub(type: SchemaClass, layout: QlLayout): string[] {
  const head = `predicate construct${type.name}(${parameters(type)})`;
  return qlFile(
    `INTERNAL: Do not use. Decides which instances of \`${type.name}\` exist.`,
    [`private import ${layout.raw}`, ...importsFor(branchArguments(type).map((argument) => argument.type))],
    standsForRaw(type)
      ? predicate(`Holds if \`id\` gives an instance of \`${type.name}\`.`, head, "any()")
      : predicate(`Holds if these arguments give an instance of \`${type.name}\`.`, head, "none()"),
  );
}

function standsForRaw(type: SchemaClass): boolean {
  return type.synth === undefined || "fromClass" in type.synth;
}

function parameters(type: SchemaClass): string {
  return branchArguments(type).map((argument) => `${qlType(argument.type, "Raw")} ${argument.name}`).join(", ");
}

function fromRaw(finals: readonly SchemaClass[], raw: string): Code {
  const cases = finals.filter(standsForRaw).map((type) => `result = T${type.name}(raw)`);
  const definition = predicate(undefined, `Node fromRaw(${raw} raw)`, ...cases);
  return (
    width,
  ) => ["/** Gets an element that stands for the stored element `raw`. */", "cached", ...definition(width)];
}

function newtype(finals: readonly SchemaClass[]): Code {
  return (width) => {
    const branches = finals.flatMap((type, i) => {
      const names = branchArguments(type).map((argument) => argument.name).join(", ");
      const head = `T${type.name}(${parameters(type)})`;
      const branch = names === "" ? verbatim(head) : predicate(undefined, head, `construct${type.name}(${names})`);
      const lines = branch(width - "  ".length - " or".length);
      return i === finals.length - 1 ? lines : lines.with(-1, `${lines.at(-1)} or`);
    });
    return [
      "/** Any element, with a branch for each final class. */",
      "cached",
      "newtype Node =",
      ...indented(branches),
    ];
  };
}
