/** The declarations of a Java file as written, in plain data. It has no bodies, and no name in it is resolved. */
import type { Constant } from "../../model/annotations.ts";
import type { JavaPrimitiveName } from "../../model/java_types.ts";
import type { SourceSpan } from "../../model/symbols.ts";

export interface JavaFile {
  /** With slashes, and empty for the default package. */
  readonly packageName: string;
  /** Those on the package, in `package-info.java`. */
  readonly annotations: readonly AnnotationSyntax[];
  readonly imports: readonly ImportSyntax[];
  readonly classes: readonly ClassSyntax[];
  /** Every comment in order, those in bodies included. */
  readonly comments: readonly JavaComment[];
  /** Syntax errors outside bodies. */
  readonly problems: readonly JavaProblem[];
}

export interface JavaComment extends SourceSpan {
  readonly style: "line" | "block" | "doc";
}

export interface JavaProblem extends SourceSpan {
  readonly message: string;
}

export interface ImportSyntax {
  readonly path: readonly string[];
  readonly isStatic: boolean;
  readonly star: boolean;
}

/** What every declaration has. Its span is its name, as in CodeQL, but a parameter's is the whole of it. */
export interface DeclarationSyntax {
  readonly name: string;
  /** Keywords such as `public` and `non-sealed`. */
  readonly modifiers: readonly string[];
  readonly annotations: readonly AnnotationSyntax[];
  readonly span: SourceSpan;
}

export interface ClassSyntax extends DeclarationSyntax {
  readonly keyword: "class" | "interface" | "enum" | "record" | "annotation";
  readonly typeParameters: readonly TypeParameterSyntax[];
  /** Superclass first. */
  readonly supertypes: readonly NamedTypeSyntax[];
  readonly permits: readonly NamedTypeSyntax[];
  readonly components: readonly ParameterSyntax[];
  readonly entries: readonly DeclarationSyntax[];
  readonly fields: readonly FieldSyntax[];
  readonly methods: readonly MethodSyntax[];
  readonly classes: readonly ClassSyntax[];
}

export interface FieldSyntax extends DeclarationSyntax {
  readonly type: TypeSyntax;
  /** Read only where the type could be that of a constant. */
  readonly initializer: ValueSyntax | undefined;
}

/** A constructor is named `<init>` and returns `void`. A record's compact one has the components as parameters. */
export interface MethodSyntax extends DeclarationSyntax {
  readonly typeParameters: readonly TypeParameterSyntax[];
  readonly parameters: readonly ParameterSyntax[];
  readonly returnType: TypeSyntax;
  readonly throws: readonly TypeSyntax[];
  readonly annotationDefault: ValueSyntax | undefined;
}

export interface ParameterSyntax extends DeclarationSyntax {
  /** For `T...`, the array. */
  readonly type: TypeSyntax;
  readonly isVarargs: boolean;
}

export interface TypeParameterSyntax {
  readonly name: string;
  readonly bounds: readonly TypeSyntax[];
  readonly span: SourceSpan;
}

interface TypeUseSyntax {
  readonly annotations: readonly AnnotationSyntax[];
}

/** `a.B<X>.C<Y>` has three names, and a list of arguments for each. */
export interface NamedTypeSyntax extends TypeUseSyntax {
  readonly kind: "named";
  readonly path: readonly string[];
  readonly args: readonly (readonly ArgumentSyntax[])[];
  readonly span: SourceSpan;
}

export type TypeSyntax =
  | NamedTypeSyntax
  | TypeUseSyntax & { readonly kind: "primitive"; readonly name: JavaPrimitiveName }
  | TypeUseSyntax & { readonly kind: "array"; readonly component: TypeSyntax }
  | TypeUseSyntax & { readonly kind: "error" };

export type ArgumentSyntax =
  | TypeSyntax
  | { readonly kind: "wildcard"; readonly relation: "extends" | "super"; readonly bound: TypeSyntax | undefined };

export interface AnnotationSyntax {
  readonly path: readonly string[];
  readonly values: ReadonlyMap<string, ValueSyntax>;
  readonly span: SourceSpan;
}

/** An expression that may be constant, or an annotation's value. */
export type ValueSyntax =
  & { readonly span: SourceSpan }
  & (
    | { readonly kind: "literal"; readonly constant: Constant }
    | { readonly kind: "name"; readonly path: readonly string[] }
    | { readonly kind: "unary"; readonly operator: string; readonly operand: ValueSyntax }
    /** Binary operators applied from the left, kept flat so that a long concatenation costs no stack. */
    | { readonly kind: "chain"; readonly operands: readonly ValueSyntax[]; readonly operators: readonly string[] }
    | { readonly kind: "choice"; readonly parts: readonly [ValueSyntax, ValueSyntax, ValueSyntax] }
    | { readonly kind: "cast"; readonly type: TypeSyntax; readonly operand: ValueSyntax }
    | { readonly kind: "class"; readonly type: TypeSyntax }
    | { readonly kind: "annotation"; readonly annotation: AnnotationSyntax }
    | { readonly kind: "array"; readonly elements: readonly ValueSyntax[] }
    | { readonly kind: "other" }
  );
