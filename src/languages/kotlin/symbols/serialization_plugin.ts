/** What the kotlinx.serialization compiler plugin adds to a class that user code can call: `serializer()`. */
import { NONE } from "../../jvm/model/types.ts";
import {
  type ClassDecl,
  type FunctionDecl,
  type Import,
  Modifier,
  type NamedTypeRef,
  type Span,
} from "../syntax/ast.ts";

/** The class as if `serializer()` had been written in it, if it is an object, or else in its companion. */
export function withSerializer(syntax: ClassDecl, imports: readonly Import[]): ClassDecl {
  // Annotations cannot be resolved yet, since resolving any name may ask for this class's companion.
  const at = syntax.annotations.find(({ type }) => isSerializable(type, imports));
  if (!at || syntax.modifiers & Modifier.Companion) return syntax;
  const serializer = serializerOf(syntax, at);
  if (syntax.keyword === "object") return withMember(syntax, serializer);
  const written = syntax.members.find((member) => member.kind === "Class" && member.modifiers & Modifier.Companion);
  const companion = withMember(written as ClassDecl | undefined ?? emptyCompanion(at), serializer);
  return { ...syntax, members: [...syntax.members.filter((member) => member !== written), companion] };
}

function isSerializable({ name, qualifier }: NamedTypeRef, imports: readonly Import[]): boolean {
  if (name !== "Serializable") return false;
  if (qualifier) return qualifier.name === "serialization";
  return imports.some(({ path, star }) => path.join(".") === `kotlinx.serialization${star ? "" : ".Serializable"}`);
}

function withMember(syntax: ClassDecl, member: FunctionDecl): ClassDecl {
  const isWritten = syntax.members.some((other) =>
    other.kind === "Function" && other.name === member.name && other.parameters.length === member.parameters.length
  );
  return isWritten ? syntax : { ...syntax, members: [...syntax.members, member] };
}

function emptyCompanion({ start, end }: Span): ClassDecl {
  return {
    kind: "Class",
    start,
    end,
    modifiers: Modifier.Companion,
    annotations: NONE,
    keyword: "object",
    name: "Companion",
    typeParameters: NONE,
    primaryConstructor: undefined,
    supertypes: NONE,
    members: NONE,
  };
}

/** `fun <T> serializer(typeSerial0: KSerializer<T>): KSerializer<Box<T>>` */
function serializerOf(owner: ClassDecl, { start, end }: Span): FunctionDecl {
  const bare = { start, end, modifiers: 0, annotations: NONE };
  const named = (name: string, types: readonly NamedTypeRef[] = NONE, qualifier?: NamedTypeRef): NamedTypeRef => {
    const args = types.map((type) => ({ start, end, variance: undefined, type }));
    return { kind: "NamedType", start, end, nullable: false, annotations: NONE, qualifier, name, args };
  };
  const serializerFor = (type: NamedTypeRef) =>
    named("KSerializer", [type], named("serialization", NONE, named("kotlinx")));
  const variables = owner.typeParameters.map(({ name }) => named(name));
  return {
    kind: "Function",
    ...bare,
    name: "serializer",
    contexts: NONE,
    typeParameters: owner.typeParameters.map(({ name }) => ({ ...bare, name, variance: undefined, bounds: NONE })),
    receiver: undefined,
    parameters: variables.map((variable, i) => ({
      kind: "Parameter",
      ...bare,
      property: undefined,
      name: `typeSerial${i}`,
      type: serializerFor(variable),
      defaultValue: undefined,
    })),
    returnType: serializerFor(named(owner.name, variables)),
    body: undefined,
  };
}
