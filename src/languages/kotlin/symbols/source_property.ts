/** Properties written in source, and their accessors. */
import { type Annotated, type Annotation, type AnnotationValue, type Constant } from "../../jvm/model/annotations.ts";
import { plainParameter } from "../../jvm/model/plain_symbols.ts";
import { ownType } from "../../jvm/model/substitution.ts";
import {
  Flag,
  type FunctionSymbol,
  type Modality,
  type Owner,
  type ParameterSymbol,
  type PropertySymbol,
  type SourceSpan,
  type TypeParameterSymbol,
  type Visibility,
} from "../../jvm/model/symbols.ts";
import { NONE, type Type } from "../../jvm/model/types.ts";
import { type AccessorDecl, Modifier, type ParameterDecl, type PropertyDecl } from "../syntax/ast.ts";
import { parseDeferredBlock } from "../syntax/parse.ts";
import { annotationsOnPart, type PropertyPart, resolveAnnotations } from "./annotations.ts";
import type { Scope } from "./scope.ts";
import { flagsOf, SourceDeclaration, writtenVisibility } from "./source_declaration.ts";
import { KotlinFunction, memberVisibility } from "./source_function.ts";
import { receiverParameter, SourceParameter, sourceParameters, sourceTypeParameters } from "./source_parameters.ts";
import { someNode } from "./syntax_search.ts";
import { resolveType } from "./type_resolver.ts";

export class SourceProperty extends SourceDeclaration<PropertyDecl> implements PropertySymbol {
  readonly kind = "property";
  readonly javaType = undefined;
  readonly jvmSignature = undefined;
  readonly typeParameters: readonly TypeParameterSymbol[];
  readonly signatureScope: Scope;
  #span: SourceSpan | undefined;
  #flags: number | undefined;
  #type: Type | undefined;
  #receiver: ParameterSymbol | undefined;
  #contexts: readonly ParameterSymbol[] | undefined;
  #getter: SourceAccessor | undefined;
  #setter: SourceAccessor | undefined;
  #field: Annotated | undefined;

  /** `parameter` is set for a `val` or `var` in a primary constructor. */
  constructor(syntax: PropertyDecl, owner: Owner, scope: Scope, readonly parameter?: ParameterSymbol) {
    super(syntax.name, syntax, owner, scope);
    this.typeParameters = sourceTypeParameters(syntax.typeParameters, this);
    this.signatureScope = scope.withTypeParameters(this.typeParameters);
  }

  override get span(): SourceSpan {
    return this.parameter ? this.syntax : this.#span ??= withTrailingComment(this.syntax, this.unit.text);
  }

  get flags(): number {
    const { modifiers, mutable, delegate } = this.syntax;
    return this.#flags ??= flagsOf(modifiers & ~Modifier.Inline) | (mutable ? Flag.Mutable : 0) |
      (delegate ? Flag.Delegated : this.#hasField() ? Flag.HasField : 0);
  }

  #hasField(): boolean {
    const { initializer, backingField, receiver, contexts, getter, setter, mutable } = this.syntax;
    if (initializer || backingField) return true;
    if (receiver || contexts.length > 0 || this.modality === "abstract") return false;
    if (this.modifiers & (Modifier.Expect | Modifier.External)) return false;
    if (this.owner.kind === "class" && this.owner.classKind === "interface") return false;
    // Where the getter is what tells the type, `field` in it is an ordinary name.
    if (getter?.body && !this.syntax.type && !getter.returnType && !this.parameter) return false;
    return this.#usesField(getter) || mutable && this.#usesField(setter);
  }

  #usesField(accessor: AccessorDecl | undefined): boolean {
    const body = accessor?.body, { text } = this.unit;
    if (!body) return true;
    if (!text.slice(body.start, body.end).includes("field")) return false;
    const tree = body.kind === "DeferredBlock" ? parseDeferredBlock(text, body).block : body;
    return someNode(tree, (node) => node.kind === "Name" && node.name === "field");
  }

  get visibility(): Visibility {
    return memberVisibility(this, this.modifiers);
  }

  get modality(): Modality {
    return this.memberModality(this.syntax.getter?.body !== undefined);
  }

  get contexts(): readonly ParameterSymbol[] {
    return this.#contexts ??= sourceParameters(this.syntax.contexts, this.signatureScope);
  }

  get receiver(): ParameterSymbol | undefined {
    const { receiver, annotations } = this.syntax;
    return receiver && (this.#receiver ??= receiverParameter(receiver, annotations, this.signatureScope));
  }

  get type(): Type {
    const written = this.syntax.type ?? this.syntax.getter?.returnType;
    return this.#type ??= this.parameter?.type ??
      (written ? resolveType(written, this.signatureScope) : this.unit.inferrer.typeOf(this));
  }

  get getter(): SourceAccessor {
    return this.#getter ??= new SourceAccessor(this, "get", this.syntax.getter);
  }

  get setter(): SourceAccessor | undefined {
    return this.syntax.mutable ? this.#setter ??= new SourceAccessor(this, "set", this.syntax.setter) : undefined;
  }

  get field(): Annotated {
    return this.#field ??= { annotations: this.annotationsOn("field") };
  }

  get constant(): Constant | undefined {
    return this.modifiers & Modifier.Const ? this.unit.inferrer.constantOf(this) : undefined;
  }

  annotationsOn(part: PropertyPart): readonly Annotation[] {
    return annotationsOnPart(this.syntax.annotations, this.outerScope, part);
  }

  protected override findAnnotations(): readonly Annotation[] {
    return this.annotationsOn("property");
  }
}

/** The property that `val` or `var` before a constructor's parameter declares. */
export function propertySyntaxOf(parameter: ParameterDecl): PropertyDecl {
  const { start, end, modifiers, annotations, name } = parameter;
  return {
    kind: "Property",
    start,
    end,
    modifiers,
    annotations,
    mutable: parameter.property === "var",
    name,
    nameSpan: parameter,
    contexts: NONE,
    typeParameters: NONE,
    receiver: undefined,
    type: undefined,
    initializer: undefined,
    delegate: undefined,
    getter: undefined,
    setter: undefined,
    backingField: undefined,
  };
}

const TRAILING_COMMENT = /[ \t]*\/\/.*/y;

/** To kotlinc, a comment at the end of a property's line is part of the property. */
export function withTrailingComment(span: SourceSpan, text: string): SourceSpan {
  TRAILING_COMMENT.lastIndex = span.end;
  return TRAILING_COMMENT.test(text) ? { start: span.start, end: TRAILING_COMMENT.lastIndex } : span;
}

/** It spans the property's header, as in CodeQL. */
function implicitAccessor(property: PropertyDecl): AccessorDecl {
  const { start } = property, { end } = property.delegate ? property : property.type ?? property.nameSpan;
  return { start, end, modifiers: 0, annotations: NONE, parameter: undefined, returnType: undefined, body: undefined };
}

export class SourceAccessor extends KotlinFunction<AccessorDecl> implements FunctionSymbol {
  readonly typeParameters: readonly TypeParameterSymbol[];
  readonly contract = NONE;
  readonly flags: number;
  #parameters: readonly ParameterSymbol[] | undefined;
  #annotations: readonly Annotation[] | undefined;
  #default: AnnotationValue | undefined;

  constructor(readonly property: SourceProperty, readonly role: "get" | "set", written: AccessorDecl | undefined) {
    const syntax = written ?? implicitAccessor(property.syntax);
    super(`<${role}-${property.name}>`, syntax, property.owner, property.signatureScope);
    this.typeParameters = property.typeParameters;
    this.flags = flagsOf(syntax.modifiers | property.modifiers & (Modifier.Inline | Modifier.External)) |
      (syntax.body || property.syntax.delegate ? 0 : Flag.DefaultAccessor);
  }

  get visibility(): Visibility {
    return writtenVisibility(this.modifiers) ?? this.property.visibility;
  }

  get modality(): Modality {
    return this.property.modality;
  }

  get contexts(): readonly ParameterSymbol[] {
    return this.property.contexts;
  }

  get receiver(): ParameterSymbol | undefined {
    return this.property.receiver;
  }

  get parameters(): readonly ParameterSymbol[] {
    if (this.role === "get") return NONE;
    const written = this.syntax.parameter;
    return this.#parameters ??= [plainParameter(written?.name ?? "<set-?>", this.property.type, {
      span: written ?? this.span,
      annotations: [
        ...this.property.annotationsOn("setparam"),
        ...resolveAnnotations(written?.annotations ?? NONE, this.outerScope),
      ],
    })];
  }

  get returnType(): Type {
    return this.role === "get" ? this.property.type : ownType(this.unit.symbols.classNamed("kotlin/Unit"));
  }

  override get annotationDefault(): AnnotationValue | undefined {
    const { owner, parameter, unit } = this.property;
    if (owner.kind !== "class" || owner.classKind !== "annotation" || !(parameter instanceof SourceParameter)) {
      return undefined;
    }
    const { name, span: { defaultValue: value }, scope } = parameter;
    if (!value) return undefined;
    const argument = { name, spread: false, value, start: value.start, end: value.end };
    return this.#default ??= unit.inferrer.annotationValues(owner, [argument], scope).get(name);
  }

  override get annotations(): readonly Annotation[] {
    return this.#annotations ??= [...this.property.annotationsOn(this.role), ...this.findAnnotations()];
  }
}
