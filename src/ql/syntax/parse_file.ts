import { QlError } from "../logic/position.ts";
import { parseExpression, parseFormula, parseLabelled, parseOrderBy } from "./parse_formula.ts";
import { Reader } from "./reader.ts";
import { type Token, tokenize } from "./tokens.ts";
import type * as Tree from "./tree.ts";
import { NO_ANNOTATIONS } from "./tree.ts";

const SIMPLE_ANNOTATIONS = new Set(
  ("abstract additional cached default deprecated extensible external final library override private query signature " +
    "transient").split(" "),
);
const BRACKETED_ANNOTATIONS = new Set(["bindingset", "language", "overlay", "pragma"]);

/** Parses a `.ql` or `.qll` file. Throws `QlError` at the first syntax error. */
export function parseFile(source: string, file: string): Tree.ModuleBody {
  const reader = new Reader(tokenize(source, file));
  const body = moduleBody(reader);
  return reader.peek().kind === "end" ? body : reader.fail("a declaration");
}

function moduleBody(reader: Reader): Tree.ModuleBody {
  const outer = reader.instantiations;
  const instantiations = reader.instantiations = [];
  const declarations = [];
  let select: Tree.Select | undefined;
  while (reader.peek().kind !== "end" && !reader.sees("}")) {
    if (!reader.sees("from") && !reader.sees("where") && !reader.sees("select")) {
      const annotations = annotationList(reader);
      // `module;` only carries the file's documentation and annotations.
      if (reader.sees(";", 1) && reader.take("module")) reader.next();
      else declarations.push(declaration(reader, annotations));
    } else if (select === undefined) select = selectClause(reader);
    else throw new QlError(reader.peek(), "a query has at most one select clause");
  }
  reader.instantiations = outer;
  return { declarations, instantiations, select };
}

function selectClause(reader: Reader): Tree.Select {
  const at = reader.peek();
  const variables = reader.take("from") ? reader.list(() => reader.variable()) : [];
  const where = reader.take("where") ? parseFormula(reader) : undefined;
  reader.expect("select");
  return { at, variables, where, columns: parseLabelled(reader), orderBy: parseOrderBy(reader) };
}

function declaration(reader: Reader, annotations: Tree.Annotations): Tree.Declaration {
  if (reader.take("import")) return importDirective(reader, annotations);
  if (reader.take("module")) return reader.nested(() => moduleDeclaration(reader, annotations));
  if (reader.take("class")) return classDeclaration(reader, annotations);
  if (reader.take("newtype")) return newtype(reader, annotations);
  if (reader.sees("predicate") && reader.sees("=", 2)) {
    reader.next();
    return alias(reader, "predicate", reader.name(), annotations);
  }
  return reader.sees("predicate") || reader.typeLength() > 0
    ? predicate(reader, annotations)
    : reader.fail("a declaration");
}

function annotationList(reader: Reader): Tree.Annotations {
  if (reader.peek().kind !== "lower") return NO_ANNOTATIONS;
  const words = new Set<string>();
  const bindingSets: Token[][] = [];
  while (reader.peek().kind === "lower" && !reader.sees("::", 1)) {
    const { text } = reader.peek();
    if (SIMPLE_ANNOTATIONS.has(text)) words.add(reader.next().text);
    else if (BRACKETED_ANNOTATIONS.has(text)) {
      reader.next();
      reader.expect("[");
      const names = reader.sees("]") ? [] : reader.list(() => reader.next());
      reader.expect("]");
      if (text === "bindingset") bindingSets.push(names);
      else for (const name of names) words.add(name.text);
    } else break;
  }
  return { words, bindingSets };
}

function importDirective(reader: Reader, annotations: Tree.Annotations): Tree.ImportDeclaration {
  const path = reader.list(() => reader.name(), ".");
  const target = reader.reference({ imported: { ...path[0], text: path.map(({ text }) => text).join(".") } });
  return { kind: "import", annotations, target, as: reader.take("as") ? reader.name() : undefined };
}

function alias(reader: Reader, of: "module" | "predicate", name: Token, annotations: Tree.Annotations) {
  reader.expect("=");
  const target = reader.reference();
  if (of === "predicate" && target.arity === undefined) reader.fail('"/" and the number of parameters');
  reader.expect(";");
  return { kind: "alias", of, name, annotations, target } satisfies Tree.AliasDeclaration;
}

function moduleDeclaration(reader: Reader, annotations: Tree.Annotations): Tree.Declaration {
  const name = reader.name();
  if (reader.sees("=")) return alias(reader, "module", name, annotations);

  // What a signature instantiates may depend on the parameters, and makes no module active.
  const outer = reader.instantiations;
  reader.instantiations = [];
  const signature = () => reader.reference({ isSignature: true });
  const parameters = reader.take("<") ? reader.list(() => ({ signature: signature(), name: reader.name() })) : [];
  if (parameters.length > 0) reader.expect(">");
  const signatures = reader.take("implements") ? reader.list(signature) : [];
  reader.instantiations = outer;

  reader.expect("{");
  const body = moduleBody(reader);
  if (body.select !== undefined) throw new QlError(body.select.at, "a select clause cannot stand inside a module");
  reader.expect("}");
  return { kind: "module", name, annotations, parameters, implements: signatures, body };
}

function classDeclaration(reader: Reader, annotations: Tree.Annotations): Tree.Declaration {
  const name = reader.upperName("a class name");
  if (reader.take("=")) {
    const members = reader.list(() => reader.type(), "or");
    reader.expect(";");
    return members.length > 1
      ? { kind: "union", name, annotations, members }
      : { kind: "alias", of: "type", name, annotations, target: members[0] };
  }
  const types = (keyword: string) => reader.take(keyword) ? reader.list(() => reader.type()) : [];
  const head = { name, annotations, extends: types("extends"), instanceof: types("instanceof") };
  return { kind: "class", ...head, ...reader.take(";") ? { fields: [], predicates: [] } : classBody(reader, name) };
}

function classBody(reader: Reader, className: Token) {
  const fields: Tree.FieldDeclaration[] = [];
  const predicates: Tree.PredicateDeclaration[] = [];
  let characteristic: Tree.PredicateDeclaration | undefined;
  reader.expect("{");
  while (!reader.take("}")) {
    const annotations = annotationList(reader);
    if (reader.peek().kind === "upper" && reader.sees("(", 1)) {
      const name = reader.expect(className.text);
      if (characteristic !== undefined) throw new QlError(name, "a class has at most one characteristic predicate");
      reader.expect("(");
      reader.expect(")");
      characteristic = { kind: "predicate", name, annotations, parameters: [], body: block(reader) };
    } else if (reader.seesVariable() && reader.sees(";", reader.typeLength() + 1)) {
      fields.push({ ...reader.variable(), annotations });
      reader.next();
    } else if (reader.sees("predicate") || reader.typeLength() > 0) predicates.push(predicate(reader, annotations));
    else reader.fail('a member or "}"');
  }
  return { fields, predicates, characteristic };
}

function newtype(reader: Reader, annotations: Tree.Annotations): Tree.NewtypeDeclaration {
  const name = reader.upperName("a type name");
  reader.expect("=");
  const branch = (): Tree.PredicateDeclaration => ({
    kind: "predicate",
    annotations: annotationList(reader),
    name: reader.upperName("a branch name"),
    parameters: reader.parenthesised(() => reader.variable()),
    body: reader.sees("{") ? block(reader) : undefined,
  });
  return { kind: "newtype", name, annotations, branches: reader.list(branch, "or") };
}

function predicate(reader: Reader, annotations: Tree.Annotations): Tree.PredicateDeclaration {
  const result = reader.take("predicate") ? undefined : reader.type();
  const name = reader.lowerName("a predicate name");
  const parameters = reader.parenthesised(() => reader.variable());
  const body = reader.take(";") ? undefined : reader.take("=") ? higherOrder(reader) : block(reader);
  return { kind: "predicate", name, annotations, result, parameters, body };
}

function higherOrder(reader: Reader): Tree.Node {
  return {
    kind: "higher-order",
    at: reader.name(),
    predicates: reader.parenthesised(() => reader.reference()),
    arguments: reader.parenthesised(() => parseExpression(reader)),
  };
}

function block(reader: Reader): Tree.Node {
  reader.expect("{");
  const body = parseFormula(reader);
  reader.expect("}");
  return body;
}
