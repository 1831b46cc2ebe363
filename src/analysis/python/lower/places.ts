/** Reads and writes of variables, attributes and items. */
import { NO_VALUE, type Site, type Value } from "../../flow/ir/instructions.ts";
import { MAP_KEY } from "../../flow/ir/program.ts";
import type * as py from "../generated/elements.ts";
import { isNamespace } from "../library/library.ts";
import type { Meaning } from "../meaning/meaning.ts";
import { type Expr, isLiteral, known, type MethodKind, methodKind } from "../syntax.ts";
import type { Body } from "./body.ts";
import { iterate, keyOf, listOf, loadItem, MAX_INDEX, storeItem } from "./collections.ts";
import { expression } from "./expressions.ts";
import { CONCEALED, isSecretAttribute } from "./secrets.ts";

/** `object.name`, or the same by `getattr` or `setattr`. */
export type Attribute = Pick<py.AttributeExpr, "id" | "object" | "name">;

/** A module's attributes are globals, so its value is only the text that it prints as. */
export function moduleValue(body: Body, module: py.Module, site: Site): Value {
  return body.code.constant(`<module ${module.name}>`, site);
}

/** Reads a variable. */
export function readName(body: Body, expr: py.NameExpr): Value {
  const { code, project } = body;
  const variable = known(expr.variable);
  if (variable === undefined) return code.loadGlobal(project.globals.undeclared(body.module, expr.name), expr.id);
  if (variable.scope.is === "Module" && variable.scope.kind === "external") return code.unknown(expr.id);
  const [meaning, other] = body.meaningsOf(expr);
  const isModule = meaning?.is === "Module" && !other && variable.scope.is === "Module" &&
    project.base.assignedTo(variable).length <= 1;
  return isModule ? moduleValue(body, meaning, expr.id) : body.read(variable, expr.id);
}

/** Reads an attribute of a module. */
export function readMember(body: Body, module: py.Module, name: string, site: Site): Value {
  const { base: { meanings }, globals } = body.project;
  const variable = meanings.classes.variablesOf(module).get(name);
  if (variable !== undefined) return body.read(variable, site);
  const [meaning] = meanings.settled(meanings.heap.attribute(module, name));
  return meaning?.is === "Module"
    ? moduleValue(body, meaning, site)
    : body.code.loadGlobal(globals.undeclared(module, name), site);
}

/** Reads an attribute of an object that has been evaluated. */
export function readAttribute(body: Body, attribute: Attribute, object: Value): Value {
  const { code, project, project: { contents, base: { meanings } } } = body;
  const { id: site, name } = attribute;
  const owners = body.meaningsOf(attribute.object);
  const values = sourcesAt(body, owners, name, site);
  const getters = accessors(body, owners, name, "getter");
  if (getters.length > 0) values.push(code.call({ name, receiver: object, args: [], site, targets: getters }));
  const shared = new Set<number>();
  for (const owner of owners) {
    if (owner.is === "Module") values.push(readMember(body, owner, name, site));
    if (isNamespace(owner)) shared.add(project.globals.undeclared(owner, name));
    const definition = classOf(owner);
    if (definition === undefined) continue;
    // A bound method is represented by its object.
    if (project.methodsOf(definition, name).length > 0) values.push(getters.length > 0 ? NO_VALUE : object);
    else if (owner.is === "ClassDef" || meanings.classes.member(definition, name)) {
      shared.add(project.classAttribute(definition, name));
    }
  }
  for (const content of shared) values.push(code.loadGlobal(content, site));
  if (owners.length > 0 && owners.every(({ is }) => is === "Module" || is === "ClassDef")) {
    return code.merge(values, site);
  }

  values.push(code.load(object, contents.attribute(name), site));
  if (owners.length === 0 || !owners.every((owner) => owner.is === "instance" && !meanings.classes.isOpen(owner.of))) {
    const inherited = code.load(object, contents.whole, site);
    values.push(isSecretAttribute(name) ? inherited : code.barrier(inherited, CONCEALED, site));
  }
  return code.merge(values, site);
}

/** Sets an attribute of an object that has been evaluated. */
export function writeAttribute(body: Body, attribute: Attribute, object: Value, value: Value): void {
  const { code, project, project: { base: { meanings }, globals } } = body;
  const { id: site, name } = attribute;
  const owners = body.meaningsOf(attribute.object);
  body.tested.forget();
  const setters = accessors(body, owners, name, "setter");
  if (setters.length > 0) return void code.call({ name, receiver: object, args: [value], site, targets: setters });
  for (const owner of owners) {
    const variable = owner.is === "Module" ? meanings.classes.variablesOf(owner).get(name) : undefined;
    if (variable) body.write(variable, value, site);
    else if (owner.is === "Module" || isNamespace(owner)) {
      code.storeGlobal(globals.undeclared(owner, name), value, site);
    } else if (owner.is === "ClassDef") code.storeGlobal(project.classAttribute(owner, name), value, site);
  }
  code.store(object, project.contents.attribute(name), value, site);
}

/** Assigns to any target. `written` is the expression that gave the value, if there is one. */
export function assign(body: Body, target: Expr, value: Value, written?: Expr): void {
  const { code } = body;
  const site = target.id;
  if (target.is === "NameExpr") body.write(target.variable, value, site, written);
  else if (target.is === "AttributeExpr") writeAttribute(body, target, expression(body, target.object), value);
  else if (target.is === "SubscriptExpr") {
    const object = expression(body, target.object);
    if (!isLiteral(target.key)) code.add(object, MAP_KEY, expression(body, target.key), site);
    storeItem(body, object, keyOf(body, target.key), value, site);
  } else if (target.is === "SequenceExpr") {
    let isPlaced = true;
    target.elements.forEach((element, index) => {
      isPlaced &&= element.is !== "StarredExpr" && index < MAX_INDEX;
      const item = isPlaced ? loadItem(body, value, index, site) : iterate(body, value, site);
      body.nested(() =>
        element.is === "StarredExpr"
          ? assign(body, element.value, listOf(body, [item], site))
          : assign(body, element, item)
      );
    });
  }
}

function classOf(meaning: Meaning): py.ClassDef | undefined {
  const object = meaning.is === "super" ? meaning.self : meaning;
  return object.is === "instance" ? object.of : object.is === "ClassDef" ? object : undefined;
}

function accessors({ project }: Body, owners: readonly Meaning[], name: string, kind: MethodKind): number[] {
  const methods = owners.flatMap((owner) => {
    const definition = owner.is === "ClassDef" ? undefined : classOf(owner);
    return definition ? project.methodsOf(definition, name, owner.is === "super" ? owner.after : undefined) : [];
  });
  return [...new Set(methods)].filter((method) => methodKind(method) === kind).map((method) =>
    project.functionId(method)
  );
}

/** The attributes that models call sources. */
function sourcesAt({ code, project }: Body, owners: readonly Meaning[], name: string, site: Site): Value[] {
  const { meanings } = project.base;
  const effects = owners.flatMap((owner) => meanings.settled(meanings.heap.attribute(owner, name)))
    .flatMap((found) =>
      found.is === "library" && found.path.endsWith(`.${name}`) ? meanings.library.behaviourOf(found).effects : []
    );
  const kinds = new Set(
    effects.flatMap((effect) => effect.role === "source" && effect.output.length === 0 ? [effect.kind] : []),
  );
  return Array.from(kinds, (kind) => code.source(kind, name, site));
}
