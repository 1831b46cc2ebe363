import type { Annotated } from "../../jvm/model/annotations.ts";
import { ownType } from "../../jvm/model/substitution.ts";
import { Flag, type PropertySymbol } from "../../jvm/model/symbols.ts";
import { type ClassType, NONE } from "../../jvm/model/types.ts";
import type { EnumEntryDecl } from "../syntax/ast.ts";
import type { SourceClass } from "./source_class.ts";
import { SourceDeclaration } from "./source_declaration.ts";

export class SourceEnumEntry extends SourceDeclaration<EnumEntryDecl> implements PropertySymbol {
  declare readonly owner: SourceClass;
  readonly kind = "property";
  readonly flags = Flag.Static | Flag.EnumEntry | Flag.HasField;
  readonly visibility = "public";
  readonly modality = "final";
  readonly typeParameters = NONE;
  readonly contexts = NONE;
  readonly receiver = undefined;
  readonly javaType = undefined;
  readonly getter = undefined;
  readonly setter = undefined;
  readonly constant = undefined;
  readonly jvmSignature = undefined;

  constructor(syntax: EnumEntryDecl, owner: SourceClass) {
    super(syntax.name, syntax, owner, owner.staticScope);
  }

  get type(): ClassType {
    return ownType(this.owner);
  }

  /** An entry is its field. */
  get field(): Annotated {
    return this;
  }
}
