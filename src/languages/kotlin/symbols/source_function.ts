/** Functions and constructors written in source. */
import type { AnnotationValue } from "../../jvm/model/annotations.ts";
import type { Effect } from "../../jvm/model/contracts.ts";
import { overriddenMembers } from "../../jvm/model/overrides.ts";
import { ownType } from "../../jvm/model/substitution.ts";
import {
  type Callable,
  CONSTRUCTOR_NAME,
  Flag,
  type FunctionSymbol,
  type Modality,
  type Owner,
  type ParameterSymbol,
  type PropertySymbol,
  type TypeParameterSymbol,
  type Visibility,
} from "../../jvm/model/symbols.ts";
import { NONE, type Type } from "../../jvm/model/types.ts";
import { type ConstructorDecl, type FunctionDecl, type Modified, Modifier, type ParameterDecl } from "../syntax/ast.ts";
import { readContract } from "./contracts.ts";
import { expectOf } from "./expect_actual.ts";
import type { Scope } from "./scope.ts";
import type { SourceClass } from "./source_class.ts";
import { flagsOf, SourceDeclaration, writtenVisibility } from "./source_declaration.ts";
import { receiverParameter, SourceParameter, sourceParameters, sourceTypeParameters } from "./source_parameters.ts";
import { resolveType } from "./type_resolver.ts";

/** The parts of a `FunctionSymbol` that only Java declarations and class files fill in. */
export abstract class KotlinFunction<Syntax extends Modified> extends SourceDeclaration<Syntax> {
  readonly kind = "function";
  readonly javaReturnType = undefined;
  readonly javaThrows = NONE;
  readonly jvmSignature = undefined;

  get annotationDefault(): AnnotationValue | undefined {
    return undefined;
  }
}

/** An override that names no visibility has that of what it overrides. */
export function memberVisibility(member: Callable, modifiers: number): Visibility {
  const written = writtenVisibility(modifiers);
  if (written || !(modifiers & Modifier.Override)) return written ?? "public";
  const inherited = overriddenMembers(member).map(({ visibility }) => visibility);
  return inherited.includes("public") ? "public" : inherited[0] === "package" ? "protected" : inherited[0] ?? "public";
}

function valueParameters(owner: FunctionSymbol, syntax: readonly ParameterDecl[], scope: Scope, isActual: boolean) {
  if (!isActual) return sourceParameters(syntax, scope);
  return syntax.map((parameter, i) =>
    new SourceParameter(parameter, scope, () => (expectOf(owner) as FunctionSymbol | undefined)?.parameters[i])
  );
}

export class SourceFunction extends KotlinFunction<FunctionDecl> implements FunctionSymbol {
  readonly typeParameters: readonly TypeParameterSymbol[];
  readonly signatureScope: Scope;
  readonly flags: number;
  readonly property: PropertySymbol | undefined = undefined;
  #parameters: readonly SourceParameter[] | undefined;
  #contexts: readonly SourceParameter[] | undefined;
  #receiver: ParameterSymbol | undefined;
  #returnType: Type | undefined;
  #contract: readonly Effect[] | undefined;

  constructor(syntax: FunctionDecl, owner: Owner, scope: Scope, readonly standsInBody = false) {
    super(syntax.name, syntax, owner, scope);
    this.flags = flagsOf(syntax.modifiers);
    this.typeParameters = sourceTypeParameters(syntax.typeParameters, this);
    this.signatureScope = scope.withTypeParameters(this.typeParameters);
  }

  get visibility(): Visibility {
    return this.standsInBody ? "local" : memberVisibility(this, this.modifiers);
  }

  get modality(): Modality {
    return this.standsInBody ? "final" : this.memberModality(this.syntax.body !== undefined);
  }

  get parameters(): readonly SourceParameter[] {
    const isActual = (this.modifiers & Modifier.Actual) !== 0;
    return this.#parameters ??= valueParameters(this, this.syntax.parameters, this.signatureScope, isActual);
  }

  get contexts(): readonly ParameterSymbol[] {
    return this.#contexts ??= sourceParameters(this.syntax.contexts, this.signatureScope);
  }

  get receiver(): ParameterSymbol | undefined {
    const { receiver } = this.syntax;
    return receiver && (this.#receiver ??= receiverParameter(receiver, NONE, this.signatureScope));
  }

  get returnType(): Type {
    return this.#returnType ??= this.#findReturnType();
  }

  #findReturnType(): Type {
    const { returnType, body } = this.syntax;
    if (returnType) return resolveType(returnType, this.signatureScope);
    if (body && body.kind !== "Block" && body.kind !== "DeferredBlock") return this.unit.inferrer.returnTypeOf(this);
    return ownType(this.unit.symbols.classNamed("kotlin/Unit"));
  }

  get contract(): readonly Effect[] {
    return this.#contract ??= readContract(this);
  }
}

export class SourceConstructor extends KotlinFunction<ConstructorDecl> implements FunctionSymbol {
  declare readonly owner: SourceClass;
  readonly typeParameters = NONE;
  readonly modality = "final";
  readonly contexts = NONE;
  readonly receiver = undefined;
  readonly property = undefined;
  readonly contract = NONE;
  readonly parameters: readonly SourceParameter[];

  constructor(syntax: ConstructorDecl, owner: SourceClass, readonly flags: number) {
    super(CONSTRUCTOR_NAME, syntax, owner, owner.constructorScope);
    const isActual = (syntax.modifiers & Modifier.Actual) !== 0;
    this.parameters = valueParameters(this, syntax.parameters, owner.constructorScope, isActual);
  }

  get visibility(): Visibility {
    const { classKind, modality, flags } = this.owner;
    if (flags & Flag.Anonymous) return "public";
    if (classKind === "enum" || classKind === "object") return "private";
    return writtenVisibility(this.modifiers) ?? (modality === "sealed" ? "protected" : "public");
  }

  get returnType(): Type {
    return ownType(this.owner);
  }
}
