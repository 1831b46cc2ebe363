/** The nested class in which kotlinc keeps the repeats of a `@Repeatable` annotation. */
import { NONE } from "../../jvm/model/types.ts";
import { type ClassDecl, Modifier, type NamedTypeRef, type ParameterDecl } from "../syntax/ast.ts";

/** The class as if `annotation class Container(val value: Array<Itself>)` had been written in it, if it needs one. */
export function withRepeatContainer(syntax: ClassDecl): ClassDecl {
  if (!(syntax.modifiers & Modifier.Annotation)) return syntax;
  // Java's annotation, under either of its names, takes the container as its argument.
  const marks = syntax.annotations.filter(({ type }) => type.name === "Repeatable" || type.name === "JvmRepeatable");
  if (marks.length === 0 || marks.some(({ args }) => args.length > 0)) return syntax;
  const { start, end } = marks[0], bare = { start, end, modifiers: 0, annotations: NONE };
  const named = (name: string, types: readonly NamedTypeRef[] = NONE): NamedTypeRef => {
    const args = types.map((type) => ({ start, end, variance: undefined, type }));
    return { kind: "NamedType", start, end, nullable: false, annotations: NONE, qualifier: undefined, name, args };
  };
  const type = named("Array", [named(syntax.name)]);
  const value: ParameterDecl = {
    kind: "Parameter",
    ...bare,
    property: "val",
    name: "value",
    type,
    defaultValue: undefined,
  };
  const container: ClassDecl = {
    kind: "Class",
    ...bare,
    modifiers: Modifier.Annotation,
    // The container is kept for as long, and allowed in the same places.
    annotations: syntax.annotations.filter(({ type }) => type.name === "Retention" || type.name === "Target"),
    keyword: "class",
    name: "Container",
    typeParameters: NONE,
    primaryConstructor: { kind: "Constructor", ...bare, parameters: [value], delegation: undefined, body: undefined },
    supertypes: NONE,
    members: NONE,
  };
  return { ...syntax, members: [...syntax.members, container] };
}
