/** What the translation of one file shares: the labels of entities, types and modules. */
import { fileLabel } from "../../../extract/tree/rows.ts";
import type { SourceFile } from "../../../extract/tree/source_file.ts";
import type { Span, TreeNode } from "../../../extract/tree/syntax_tree.ts";
import type { Label } from "../../../trap/label.ts";
import type { TrapClass } from "../../../trap/trap_class.ts";
import * as classes from "../generated/ts/classes.ts";
import type { Id } from "../generated/ts/tags.ts";
import { Declarations } from "../symbols/declarations.ts";
import type { Entity, Scope } from "../symbols/model.ts";
import { resolveType } from "../symbols/resolve_types.ts";
import type { Type } from "../symbols/types.ts";
import { retyped } from "../syntax/nodes.ts";

const DECLARATIONS = {
  class: classes.ClassDecl,
  struct: classes.StructDecl,
  enum: classes.EnumDecl,
  actor: classes.ActorDecl,
  protocol: classes.ProtocolDecl,
  alias: classes.TypeAliasDecl,
  associated: classes.AssociatedTypeDecl,
  generic: classes.GenericParamDecl,
  extension: classes.ExtensionDecl,
  var: classes.VarDecl,
  param: classes.ParamDecl,
  func: classes.FuncDecl,
  init: classes.InitDecl,
  subscript: classes.SubscriptDecl,
  case: classes.EnumElementDecl,
  macro: classes.MacroDecl,
};
const TYPES = {
  named: classes.NamedType,
  qualified: classes.QualifiedType,
  optional: classes.OptionalType,
  array: classes.ArrayType,
  dictionary: classes.DictionaryType,
  tuple: classes.TupleType,
  function: classes.FunctionType,
  metatype: classes.MetatypeType,
  composition: classes.CompositionType,
};

/** The translation of one file. */
export class Context {
  readonly declarations: Declarations;
  readonly #written = new Set<Entity>();
  readonly #types = new Map<Type, Id<"type">>();

  constructor(readonly file: SourceFile, summary: Declarations) {
    this.declarations = new Declarations(summary);
  }

  /** The entity that the code at a span declares. */
  entityAt(span: Span): Entity {
    return this.declarations.at(span.start) ?? retyped(span, "declaration").refuse("its declaration is incomplete");
  }

  /** A declaration is keyed by its place, so any file can refer to it. */
  labelOf<Tag extends string>({ kind, scope, place, name }: Entity): Label<Tag> {
    const { trap } = this.file;
    return DECLARATIONS[kind].keyed(trap, fileLabel(trap, scope.unit.path), `:${place}:${name}`) as Label as Label<
      Tag
    >;
  }

  /** Writes the declaration of an entity. */
  declare<Tag extends string, Entry extends { readonly location: Label }>(
    type: TrapClass<Tag, Entry>,
    entity: Entity,
    span: Span,
    properties: () => Omit<Entry, "location">,
  ): Label<Tag> {
    this.#written.add(entity);
    return this.file.emit(type, span, properties, this.labelOf(entity));
  }

  /** A module is keyed by its name alone. */
  module(name: string): Id<"module_decl"> {
    const { trap } = this.file;
    const id = classes.ModuleDecl.keyed(trap, name);
    return trap.firstVisit(id) ? classes.ModuleDecl.emit(trap, { name }, id) : id;
  }

  type(type: Type): Id<"type">;
  type(type: Type | undefined): Id<"type"> | undefined;
  type(type: Type | undefined): Id<"type"> | undefined {
    if (type === undefined || this.#types.has(type)) return type && this.#types.get(type);
    const { trap } = this.file;
    const { kind, name, baseName, entity } = type;
    const args = type.args.map((arg) => this.type(arg));
    const declaration = entity && this.labelOf<"class_decl">(entity);
    const id = TYPES[kind].keyed(trap, name, ...declaration === undefined ? [] : [declaration], ...args);
    if (trap.firstVisit(id)) {
      TYPES[kind].emit(trap, { name, baseName, keyword: baseName, declaration, arguments: args }, id as never);
    }
    this.#types.set(type, id);
    return id;
  }

  /** Writes a type where it is spelled. */
  typeRepr(node: TreeNode, scope: Scope): Id<"type_repr">;
  typeRepr(node: TreeNode | undefined, scope: Scope): Id<"type_repr"> | undefined;
  typeRepr(node: TreeNode | undefined, scope: Scope): Id<"type_repr"> | undefined {
    return node && this.file.emit(classes.TypeRepr, node, () => ({ type: this.type(resolveType(node, scope)) }));
  }

  /** Other code may refer to a declaration that was lost with the code around it, so it gets a stand-in. */
  finish(): void {
    this.file.drain();
    for (const entity of this.declarations.all()) {
      if (this.#written.has(entity)) continue;
      const span = retyped({ start: entity.offset, end: entity.offset }, "declaration");
      this.declare(classes.VarDecl, entity, span, () => span.refuse("the code around it could not be translated"));
    }
  }
}
