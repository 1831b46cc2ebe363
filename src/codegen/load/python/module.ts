import { basename, dirname, isAbsolute, join } from "@std/path";
import { type Grammar, loadGrammar } from "../../../platform/tree_sitter.ts";
import type { ClassDeclaration, Declarations } from "../../schema/declarations.ts";
import { refuse, refuseUnknown } from "../../schema/schema_error.ts";
import { readSchemaFile } from "../schema_file.ts";
import { readClassBody } from "./class_body.ts";
import { applyDecorator } from "./markers.ts";
import { PythonNode } from "./syntax.ts";

/** The module that defines the dialect, under each name that it has had. */
const DIALECT_MODULE = /(^|\.)(schemadefs|defs)$/;
const TOP_LEVEL = "a schema holds only classes, include(...), imported(...) and `from .module import *`";

/** Reads CodeQL's `schema.py` spelling from its syntax alone. Nothing in it is run. */
export async function loadPython(path: string): Promise<Declarations> {
  const reader = new ModuleReader(await loadGrammar("python"), path);
  reader.read(path);
  const { classes, imports, includes } = reader;
  return {
    path,
    classes,
    imports,
    includes,
    relations: { tables: [], unions: [], cases: [] },
    relationDocs: new Map(),
  };
}

class ModuleReader {
  readonly classes: ClassDeclaration[] = [];
  readonly imports: Declarations["imports"][number][] = [];
  readonly includes: Declarations["includes"][number][] = [];
  readonly #modulesRead = new Set<string>();
  /** The folder that holds the schema, be that a file or a package. */
  readonly #home: string;

  constructor(readonly grammar: Grammar, path: string) {
    this.#home = basename(path) === "__init__.py" ? join(dirname(path), "..") : dirname(path);
  }

  read(path: string, importedAt?: string): void {
    if (this.#modulesRead.has(join(path))) return;
    this.#modulesRead.add(join(path));
    this.grammar.parse(readSchemaFile(path, importedAt), (root) => {
      const module = new PythonNode(root, path);
      module.checkSyntax();
      for (const statement of module.children) this.#statement(statement);
    });
  }

  #statement(statement: PythonNode): void {
    switch (statement.type) {
      case "class_definition":
        return this.#class(statement, []);
      case "decorated_definition": {
        const definition = statement.field("definition")!;
        if (definition.type !== "class_definition") definition.beyondDialect(TOP_LEVEL);
        return this.#class(definition, statement.children.slice(0, -1).map((decorator) => decorator.children[0]));
      }
      case "import_from_statement":
        return this.#import(statement);
      case "expression_statement":
        return this.#expression(statement.children[0]);
      case "future_import_statement":
        return;
      default:
        statement.beyondDialect(TOP_LEVEL);
    }
  }

  #import(statement: PythonNode): void {
    const [module, ...names] = statement.children;
    if (names.some((name) => name.type === "aliased_import")) statement.beyondDialect("drop the alias");
    if (DIALECT_MODULE.test(module.text)) return;
    if (!/^\.\w+$/.test(module.text)) statement.beyondDialect(TOP_LEVEL);
    this.read(join(dirname(statement.path), `${module.text.slice(1)}.py`), statement.where);
  }

  #expression(expression: PythonNode): void {
    if (expression.isString) return;
    const call = expression.type === "assignment" ? expression.field("right") : expression;
    const { name, positional = [] } = call?.type === "call" ? call.application() : expression.beyondDialect(TOP_LEVEL);
    if (name === "include" && call === expression) {
      const included = expression.onlyArgument().string();
      const path = isAbsolute(included) ? included : join(this.#home, included);
      this.includes.push({ path, text: readSchemaFile(path, expression.where) });
    } else if (name === "imported" && positional.length === 2) {
      const [name, module] = positional.map((argument) => argument.string());
      if (expression.field("left")?.text !== name) expression.beyondDialect(`assign it to ${name}`);
      this.imports.push({ name, module, where: `${expression.where}: import ${name}` });
    } else {
      expression.beyondDialect(TOP_LEVEL);
    }
  }

  #class(definition: PythonNode, decorators: readonly PythonNode[]): void {
    if (definition.field("type_parameters")) definition.beyondDialect("drop the type parameters");
    const annotate = decorators.find((decorator) => decorator.application().name === "annotate");
    const type = annotate ? this.#annotated(annotate) : this.#declared(definition);
    readClassBody(type, definition.field("body")!, annotate !== undefined);
    for (const decorator of decorators.toReversed()) if (decorator !== annotate) applyDecorator(type, decorator);
  }

  #declared(definition: PythonNode): ClassDeclaration {
    const name = definition.field("name")!.text;
    const bases = definition.field("superclasses")?.children.map((base) => base.typeName()) ?? [];
    const type = { name, where: `${definition.where}: class ${name}`, bases, properties: [], pragmas: [] };
    this.classes.push(type);
    return type;
  }

  /** The earlier class that `@annotate(Class, ...)` reopens, with its bases changed as asked. */
  #annotated(decorator: PythonNode): ClassDeclaration {
    const { where } = decorator;
    const { positional, keywords } = decorator.application();
    if (positional?.length !== 1) refuse(where, "name one class, as in annotate(Expr)");
    const name = positional[0].typeName();
    const type = this.classes.find((earlier) => earlier.name === name) ??
      refuseUnknown(where, "class", name, this.classes.map((known) => known.name), "declare it before annotating it");
    for (const [keyword, value] of keywords) {
      if (keyword === "add_bases") {
        if (value.type !== "tuple" && value.type !== "list") value.beyondDialect("write a list of classes");
        type.bases.push(...value.children.map((base) => base.typeName()));
      } else if (keyword === "replace_bases") {
        if (value.type !== "dictionary") value.beyondDialect("write {OldBase: NewBase}");
        const pairs = value.children.map((pair) => pair.children.map((base) => base.typeName()));
        type.bases = type.bases.map((base) => pairs.find(([old]) => old === base)?.[1] ?? base);
      } else if (keyword !== "cfg") {
        refuseUnknown(where, "argument", keyword, ["add_bases", "replace_bases", "cfg"]);
      }
    }
    return type;
  }
}
