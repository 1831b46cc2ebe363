/** Makes entities of declarations, without resolving anything. */
import { type TreeNode, Untranslatable } from "../../../extract/tree/syntax_tree.ts";
import {
  after,
  bindingsOf,
  type BindingSyntax,
  casesOf,
  isTypeNode,
  itemsOf,
  modifiersOf,
  nameOf,
  parametersOf,
  type ParameterSyntax,
  resultIn,
  typeIn,
} from "../syntax/nodes.ts";
import { patternOf, type PatternSyntax } from "../syntax/patterns.ts";
import { termOf } from "../syntax/terms.ts";
import { partsOf, typeOfTerm } from "./meanings.ts";
import { type Entity, type EntityKind, Scope } from "./model.ts";
import { resolveType, typeOfParameter } from "./resolve_types.ts";
import type { Type } from "./types.ts";

const KINDS: Readonly<Record<string, EntityKind>> = {
  function_declaration: "func",
  protocol_function_declaration: "func",
  init_declaration: "init",
  subscript_declaration: "subscript",
  macro_declaration: "macro",
  typealias_declaration: "alias",
  associatedtype_declaration: "associated",
};
/** The members of types that lie deeper are declared only when their file is translated. */
const MAX_DEPTH = 100;

type Traits = Pick<Entity, "isPrivate" | "isStatic" | "visibleFrom">;

/** The pattern of a binding, whose names are declarations. */
export function patternIn(declaration: TreeNode, { pattern }: BindingSyntax): PatternSyntax {
  return patternOf([pattern], declaration.child("value_binding_pattern")?.text === "var" ? "var" : "let");
}

/** The entities of one file. */
export class Declarations {
  readonly extensions: Entity[] = [];
  readonly #byOffset = new Map<number, Entity>();

  /** Those of a file's bodies go on top of those of its summary. */
  constructor(private readonly summary?: Declarations) {}

  /** The entity that was made of the node, pattern or parameter at an offset. */
  at(offset: number): Entity | undefined {
    return this.#byOffset.get(offset) ?? this.summary?.at(offset);
  }

  /** Those that were made here, and in the summary. */
  all(): Entity[] {
    return [...this.summary?.all() ?? [], ...this.#byOffset.values()];
  }

  /** Declares what is among some statements or members. In a block, variables are known from their declaration on. */
  declareAll(items: readonly TreeNode[], scope: Scope, depth = 0): void {
    for (const node of items) {
      if (!node.type.endsWith("_declaration") && node.type !== "enum_entry") continue;
      try {
        this.#declare(node, scope, depth);
      } catch (thrown) {
        // The translator meets the same fault, and reports it.
        if (!(thrown instanceof Untranslatable || thrown instanceof RangeError)) throw thrown;
      }
    }
  }

  /** Declares the variables of a pattern that matches a value of the given type. */
  declarePattern(pattern: PatternSyntax, scope: Scope, typeOf: () => Type | undefined, traits: Traits = {}): void {
    if (pattern.kind === "variable") {
      this.#add({ kind: "var", name: pattern.name, offset: pattern.start, scope, infer: typeOf, ...traits }, scope);
    }
    for (const [part, typeOfPart] of partsOf(pattern, typeOf, scope)) {
      this.declarePattern(part, scope, typeOfPart, traits);
    }
  }

  /** `infer` serves a parameter that has no type written. */
  declareParameter(parameter: ParameterSyntax, scope: Scope, infer?: () => Type | undefined): Entity {
    const typeOf = () => typeOfParameter(parameter, scope) ?? infer?.();
    return this.#add({ kind: "param", name: parameter.name, offset: parameter.start, scope, infer: typeOf }, scope);
  }

  #declare(node: TreeNode, scope: Scope, depth: number): void {
    const modifiers = modifiersOf(node);
    const traits = {
      isPrivate: modifiers.includes("private") || modifiers.includes("fileprivate"),
      isStatic: modifiers.includes("static") || modifiers.includes("class"),
    };
    if (node.type.endsWith("property_declaration")) {
      const isLocal = scope.parent !== undefined && scope.owner?.body !== scope;
      for (const binding of bindingsOf(node)) {
        const visibleFrom = isLocal ? binding.end : undefined;
        this.declarePattern(patternIn(node, binding), scope, inference(binding, scope), { ...traits, visibleFrom });
      }
    } else if (node.type === "enum_entry") {
      for (const { name, start: offset, parameters } of casesOf(node)) {
        this.#add({ kind: "case", name: nameOf(name), offset, scope, parameters, isStatic: true }, scope);
      }
    } else if (node.type === "class_declaration" || node.type === "protocol_declaration") {
      this.#declareType(node, scope, traits, depth);
    } else if (Object.hasOwn(KINDS, node.type)) {
      const kind = KINDS[node.type];
      const keyword = { alias: "typealias", associated: "associatedtype" }[kind as string] ?? kind;
      const isAlias = kind === "alias" || kind === "associated";
      const name = kind === "init" || kind === "subscript" ? kind : nameOf(after(node.children, keyword) ?? node);
      this.#add({
        ...traits,
        ...this.#generics(node, scope),
        kind,
        name,
        offset: node.start,
        parameters: isAlias ? undefined : parametersOf(node),
        written: kind === "alias" ? typeIn(node) : resultIn(node),
        supertypes: kind === "associated" ? typesAfterColon(node) : undefined,
        isFailable: kind === "init" && (node.child("?") ?? node.child("bang")) !== undefined,
      }, scope);
    }
  }

  #declareType(node: TreeNode, scope: Scope, traits: Traits, depth: number): void {
    const kind = node.need("declaration_kind").type as EntityKind;
    const written = node.need("name");
    const entity = this.#add({
      ...traits,
      ...this.#generics(node, scope),
      kind,
      name: lastNameOf(written),
      offset: node.start,
      written: kind === "extension" ? written : undefined,
      supertypes: supertypesIn(node),
    }, kind === "extension" ? undefined : scope);
    entity.body = new Scope(scope.unit, entity.scope, entity);
    if (kind === "extension") this.extensions.push(entity);
    if (depth < MAX_DEPTH) this.declareAll(itemsOf(node.need("body")), entity.body, depth + 1);
  }

  #generics(node: TreeNode, outer: Scope): Pick<Entity, "scope" | "generics"> {
    const parameters = node.child("type_parameters")?.named.filter(({ type }) => type === "type_parameter");
    if (parameters === undefined) return { scope: outer };
    const scope = outer.child();
    const constraints = node.child("type_constraints")?.named.flatMap((c) => c.child("inheritance_constraint") ?? []);
    const generics = parameters.map((parameter) => {
      const name = lastNameOf(parameter.child("type_identifier") ?? typeIn(parameter.child("type_parameter_pack"))!);
      const required = constraints?.filter((each) => each.field("constrained_type")?.text === name) ?? [];
      const supertypes = [parameter, ...required].flatMap(typesAfterColon);
      return this.#add({ kind: "generic", name, offset: parameter.start, scope, supertypes }, scope);
    });
    return { scope, generics };
  }

  #add(parts: Omit<Entity, "place">, scope: Scope | undefined): Entity {
    const place = this.at(parts.offset)?.place ?? (this.summary ? `at ${parts.offset}` : String(this.#byOffset.size));
    const entity = Object.assign(parts, { place });
    this.#byOffset.set(entity.offset, entity);
    scope?.add(entity);
    return entity;
  }
}

/** Takes the parts apart so that the closure keeps no accessor's body alive. */
function inference({ type, value }: BindingSyntax, scope: Scope): () => Type | undefined {
  return () => type ? resolveType(type, scope) : value && typeOfTerm(termOf(value), scope);
}

function lastNameOf(type: TreeNode): string {
  const sugared = { array_type: "Array", dictionary_type: "Dictionary", optional_type: "Optional" }[type.type];
  return sugared ?? nameOf(type.children.findLast((part) => part.type === "type_identifier") ?? type);
}

/** The types that a type or extension inherits from. */
export function supertypesIn({ children }: TreeNode): TreeNode[] {
  return children.flatMap((child) => child.type === "inheritance_specifier" ? typeIn(child) ?? [] : []);
}

/** The bound of a generic parameter or associated type, if it has one. */
export function typesAfterColon({ children }: TreeNode): TreeNode[] {
  return [after(children, ":") ?? []].flat().filter(isTypeNode);
}
