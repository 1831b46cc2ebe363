/** From declarations to symbols. Nothing is evaluated until a symbol's type is asked for. */
import type { TreeNode } from "../../../extract/tree/syntax_tree.ts";
import { baseOf, formOf, listed, parametersOf, partsOfParameter, specsOf } from "../syntax/shapes.ts";
import { assignedType, typeNamedBy } from "./operands.ts";
import type { Scope } from "./scope.ts";
import { type GoSymbol, lazily } from "./symbols.ts";
import { signatureOf } from "./type_literals.ts";
import { defaultOf, type Type, typeOf, UNKNOWN } from "./types.ts";

/** The symbols of a declaration, and none for any other node. A local one is also added to its scope. */
export function declarationsIn(node: TreeNode, scope: Scope): GoSymbol[] {
  switch (node.type) {
    case "const_declaration": {
      let last: TreeNode | undefined;
      // A line without values repeats the one before it.
      return specsOf(node).flatMap((spec) => valuesIn(spec, last = spec.field("value") ? spec : last ?? spec, scope));
    }
    case "var_declaration":
      return specsOf(node).flatMap((spec) => valuesIn(spec, spec, scope));
    case "type_declaration":
      return specsOf(node).filter((spec) => spec.field("name") && spec.field("type")).map((spec) =>
        typeIn(spec, scope)
      );
    case "function_declaration":
    case "method_declaration":
      return node.field("name") ? [functionIn(node, scope)] : [];
    default:
      return [];
  }
}

/** The scope of a declaration's signature or definition, which holds its type parameters. */
export function genericScope(declaration: TreeNode, outer: Scope): Scope {
  const declared = parametersOf(declaration, "type_parameters").filter((parameter) => parameter.field("type"));
  const receiver = receiverOf(declaration);
  if (declared.length === 0 && !receiver?.typeArguments.length) return outer;
  const scope = outer.inner();
  const parameters = declared.map(partsOfParameter).flatMap(({ names, type }) => {
    return names.map((name) => typeParameter(name, scope, () => typeNamedBy(type, scope)));
  });
  receiver?.typeArguments.forEach((name, i) => {
    const constraint = () => outer.lookUp(receiver.name)?.typeParameters?.[i]?.definition?.() ?? UNKNOWN;
    if (formOf(name) === "name") parameters.push(typeParameter(name, scope, constraint));
  });
  scope.typeParameters = [...outer.typeParameters, ...parameters];
  return scope;
}

function typeParameter(name: TreeNode, scope: Scope, constraint: () => Type): GoSymbol {
  const type = lazily(() => typeOf({ is: "parameter", symbol }));
  const symbol: GoSymbol = scope.file.define(name, { kind: "type", type, definition: lazily(constraint) });
  scope.add(symbol, 0);
  return symbol;
}

function receiverOf(declaration: TreeNode): ReturnType<typeof baseOf> | undefined {
  const [receiver] = parametersOf(declaration, "receiver");
  return receiver === undefined || receiver.hasError ? undefined : baseOf(partsOfParameter(receiver).type);
}

function declare(name: TreeNode, scope: Scope, from: number, parts: Omit<GoSymbol, "name" | "key">): GoSymbol {
  const { file } = scope;
  if (scope === file.scope) return file.define(name, { ...parts, package: file.home });
  const symbol = file.define(name, parts);
  scope.add(symbol, from);
  return symbol;
}

function valuesIn(spec: TreeNode, source: TreeNode, scope: Scope): GoSymbol[] {
  const kind = spec.type === "const_spec" ? "const" : "var";
  return listed(spec, "name").map((name, i, { length }) => {
    const type = lazily(() => {
      const written = source.field("type");
      if (written !== undefined) return typeNamedBy(written, scope);
      const inferred = assignedType(listed(source, "value"), i, length, scope);
      return kind === "const" ? inferred : defaultOf(inferred);
    });
    return declare(name, scope, spec.end, { kind, type });
  });
}

function typeIn(spec: TreeNode, outer: Scope): GoSymbol {
  const { file } = outer;
  const [name, written] = [spec.need("name"), spec.need("type")];
  const scope = genericScope(spec, outer);
  const typeParameters = scope.typeParameters.slice(outer.typeParameters.length);
  const definition = lazily(() => typeNamedBy(written, scope));
  file.owners.set(written, name.text);
  if (spec.type === "type_alias") {
    return declare(name, outer, name.start, { kind: "type", type: definition, typeParameters });
  }
  let methods: Map<string, GoSymbol> | undefined;
  const symbol: GoSymbol = declare(name, outer, name.start, {
    kind: "type",
    type: lazily(() => typeOf({ is: "named", symbol })),
    typeParameters,
    definition,
    methods: outer === file.scope ? () => methods ??= file.home.methodsOf(name.text, file.platforms) : undefined,
  });
  return symbol;
}

function functionIn(declaration: TreeNode, outer: Scope): GoSymbol {
  const scope = genericScope(declaration, outer);
  const isMethod = declaration.type === "method_declaration";
  return declare(declaration.need("name"), outer, 0, {
    kind: "func",
    owner: isMethod ? receiverOf(declaration)?.name.text ?? "?" : undefined,
    type: lazily(() => signatureOf(declaration, scope, isMethod ? [] : scope.typeParameters)),
    typeParameters: scope.typeParameters,
  });
}
