/** A member as both the bytecode and the database can describe it. */
import type {
  ArgumentDescription,
  TypeDescription,
  TypeParameterDescription,
} from "../../../src/languages/jvm/java/description.ts";

export interface Signature {
  /** A class id, such as `a/Outer.Inner`. */
  readonly owner: string;
  /** `<init>` for a constructor. */
  readonly name: string;
  readonly isStatic: boolean;
  /** Public or protected on the JVM, as `internal` members are too. */
  readonly isExposed: boolean;
  readonly typeParameters: readonly TypeParameterDescription[];
  /** Absent for a field. */
  readonly parameters: readonly TypeDescription[] | undefined;
  /** A method's result or a field's type. */
  readonly type: TypeDescription;
}

export const OBJECT: TypeDescription = { kind: "class", id: "java/lang/Object", args: [] };

export function typeText(type: ArgumentDescription): string {
  switch (type.kind) {
    case "class":
      return type.id + (type.args.length > 0 ? `<${type.args.map(typeText).join(", ")}>` : "");
    case "array":
      return `${typeText(type.component)}[]`;
    case "wildcard": {
      // The database has one wildcard for `?` and `? extends Object`, as Java does.
      const text = `? ${type.relation} ${typeText(type.bound ?? OBJECT)}`;
      return text === "? extends java/lang/Object" ? "?" : text;
    }
    case "error":
      return "<error>";
    default:
      return type.name;
  }
}

/** Two members agree when their texts are equal. */
export function signatureText({ owner, name, isStatic, typeParameters, parameters, type }: Signature): string {
  const variables = typeParameters.map(({ name, bounds }) =>
    name + (bounds.length > 0 ? ` extends ${bounds.map(typeText).join(" & ")}` : "")
  );
  return `${isStatic ? "static " : ""}${owner}#${name}${variables.length > 0 ? `<${variables.join(", ")}>` : ""}` +
    `${parameters ? `(${parameters.map(typeText).join(", ")})` : ""}: ${typeText(type)}`;
}
