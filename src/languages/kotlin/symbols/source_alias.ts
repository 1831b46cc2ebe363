import type { Owner, TypeAliasSymbol, TypeParameterSymbol, Visibility } from "../../jvm/model/symbols.ts";
import { type Type, UNKNOWN } from "../../jvm/model/types.ts";
import type { TypeAliasDecl } from "../syntax/ast.ts";
import type { Scope } from "./scope.ts";
import { flagsOf, SourceDeclaration, writtenVisibility } from "./source_declaration.ts";
import { sourceTypeParameters } from "./source_parameters.ts";
import { resolveType } from "./type_resolver.ts";

export class SourceAlias extends SourceDeclaration<TypeAliasDecl> implements TypeAliasSymbol {
  readonly kind = "alias";
  readonly flags: number;
  readonly visibility: Visibility;
  readonly typeParameters: readonly TypeParameterSymbol[];
  readonly signatureScope: Scope;
  #expansion: Type | undefined;

  constructor(syntax: TypeAliasDecl, owner: Owner, scope: Scope) {
    super(syntax.name, syntax, owner, scope);
    this.flags = flagsOf(syntax.modifiers);
    this.visibility = writtenVisibility(syntax.modifiers) ?? "public";
    this.typeParameters = sourceTypeParameters(syntax.typeParameters, this);
    this.signatureScope = scope.withTypeParameters(this.typeParameters);
  }

  get expansion(): Type {
    if (this.#expansion) return this.#expansion;
    // An alias that mentions itself expands to the unknown type there.
    this.#expansion = UNKNOWN;
    return this.#expansion = resolveType(this.syntax.type, this.signatureScope);
  }
}
