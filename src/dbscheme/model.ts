/** A relational schema, as a `.dbscheme` file declares it. Entity type names keep their `@`. */
export interface Dbscheme {
  readonly tables: readonly Table[];
  readonly unions: readonly Union[];
  readonly cases: readonly CaseSplit[];
}

export interface Table {
  readonly name: string;
  readonly columns: readonly Column[];
  /** Each keyset lists columns whose values together identify a row. */
  readonly keysets: readonly (readonly string[])[];
}

export interface Column {
  readonly name: string;
  /** `int`, `float`, `string`, `boolean`, `date` or an entity type such as `@expr`. */
  readonly type: string;
  readonly unique: boolean;
  /** False for the column that defines the entities of its type. */
  readonly ref: boolean;
}

/** `@name = @a | @b` */
export interface Union {
  readonly name: string;
  readonly members: readonly string[];
}

/** `case @type.column of 1 = @a | 2 = @b` */
export interface CaseSplit {
  readonly type: string;
  readonly column: string;
  readonly kinds: readonly { readonly value: number; readonly name: string }[];
}
