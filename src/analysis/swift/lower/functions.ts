/** Makes the engine's functions of a Swift database. */
import type { DatabaseFile } from "../../../db/database.ts";
import { NO_VALUE, type Value } from "../../flow/ir/instructions.ts";
import { type FunctionHeader, Program } from "../../flow/ir/program.ts";
import type { ModelSet } from "../../flow/models/model_set.ts";
import { placeFinder } from "../../source/places.ts";
import { readElements } from "../../source/read_elements.ts";
import { Declarations, type Home, type Member } from "../declarations.ts";
import * as swift from "../generated/elements.ts";
import { ModelIndex } from "../models/model_index.ts";
import { isHarmless } from "../secrets.ts";
import { allKnown, type Expr, hasCode, holdsFunctions, known, nominalOf, referenceOf, typeOf } from "../syntax.ts";
import { type Body, FUNCTION_SORT, Lowering, type Surroundings } from "./body.ts";
import { valueOf } from "./expressions.ts";
import { initialise, named } from "./places.ts";
import { originOf } from "./receivers.ts";
import { lowerItems, lowerReturn, lowerValuedBlock } from "./statements.ts";

/** The program that a Swift database holds. */
export function swiftProgram(database: DatabaseFile, models: ModelSet): Program {
  const declarations = new Declarations(readElements(database, swift.LAYOUT));
  const { elements, homes } = declarations;
  const lowering = new Lowering(new Program(placeFinder(database)), declarations, new ModelIndex(models.of("swift")));
  for (const effect of models.of("swift").flatMap(({ effects }) => effects)) {
    const path = [..."input" in effect ? effect.input : [], ..."output" in effect ? effect.output : []];
    for (const token of path) if (token.kind === "Field") lowering.field(token.name);
  }
  findMasked(lowering);
  findStoredFunctions(lowering);

  for (const unit of elements.all("SourceUnit")) {
    const header = { name: "the top level", parameters: [] };
    define(
      surroundingsOf(lowering, { unit, typeName: "", isInstance: false }),
      unit,
      header,
      (body) => lowerItems(body, unit.items),
    );
  }
  for (const [member, home] of homes) lowerMember(member, surroundingsOf(lowering, home), home);
  const called = new Set<unknown>(elements.all("CallExpr").map(({ target }) => target));
  for (const [nominal, members] of Map.groupBy(homes.keys(), (member) => homes.get(member)!.nominal)) {
    if (nominal === undefined) continue;
    lowerInitialValues(nominal, surroundingsOf(lowering, { ...homes.get(members[0])!, isInstance: true }));
    if (nominal.is === "ClassDecl" || nominal.is === "ActorDecl") lowerLifetime(nominal, lowering, called);
  }
  return lowering.program;
}

function surroundingsOf(lowering: Lowering, { unit, nominal, isInstance }: Home): Surroundings {
  return {
    lowering,
    unit,
    nominal,
    self: isInstance ? lowering.program.newVariable() : undefined,
    nesting: { depth: 0 },
  };
}

function findMasked({ declarations, masked }: Lowering): void {
  for (const { target, value } of declarations.elements.all("AssignExpr")) {
    const property = referenceOf(target)?.declaration;
    if (property?.is === "VarDecl" && isHarmless(value)) masked.add(property);
  }
  for (const call of declarations.elements.all("CallExpr")) {
    const nominal = nominalOf(typeOf(call));
    for (const { label, value } of nominal ? allKnown(call.arguments) : []) {
      const property = label !== undefined && isHarmless(value) ? declarations.memberOf(nominal!, label) : undefined;
      if (property?.is === "VarDecl") masked.add(property);
    }
  }
}

/** Marks the places where an element of a collection may be a function. */
function findStoredFunctions(lowering: Lowering): void {
  const { program, declarations: { elements } } = lowering;
  const mark = (site: Expr, collection: Expr | undefined) => {
    if (collection === undefined) return;
    if (holdsFunctions(collection) || holdsFunctions(originOf({ lowering }, collection))) {
      program.sorts.set(site.id, FUNCTION_SORT);
    }
  };
  for (const { sequence } of elements.all("ForStmt")) mark(sequence, sequence);
  for (const subscript of elements.all("SubscriptExpr")) mark(subscript, subscript.operand);
  for (const member of elements.all("MemberExpr")) mark(member, member.base);
  for (const call of elements.all("CallExpr")) {
    mark(call, call.operand.is === "MemberExpr" ? call.operand.base : undefined);
  }
}

function define(
  around: Surroundings,
  owner: { readonly id: number },
  header: FunctionHeader,
  build: (body: Body) => void,
  callable?: swift.Callable,
): void {
  const { lowering } = around;
  const id = lowering.functionOf(owner);
  // The body of a `defer` is lowered once for each way out, but its closures are the same.
  if (lowering.program.functions[id] !== undefined) return;
  lowering.program.define(id, header, (code) => build({ ...around, code, callable, jumps: [], masked: new Set() }));
}

function lowerMember(member: Member, around: Surroundings, home: Home): void {
  const { declarations } = around.lowering;
  const qualified = home.typeName === "" ? member.name : `${home.typeName}.${member.name}`;
  const accessors = member.is === "VarDecl"
    ? declarations.bindings.get(member)?.accessors
    : "accessors" in member
    ? member.accessors
    : [];
  for (const accessor of allKnown(accessors ?? [])) {
    const self = around.self && around.lowering.program.newVariable();
    lowerCallable(
      { ...around, self },
      accessor,
      { name: qualified, receiver: self },
      member.is === "VarDecl" ? [] : member.params,
    );
  }
  if (member.is !== "VarDecl") return lowerCallable(around, member, { name: qualified, receiver: around.self });
  // The top level of its file initialises a global.
  if (home.isInstance || home.typeName === "") return;
  define(around, member, { name: qualified, parameters: [] }, (body) => initialise(body, member));
}

/** Defines a function. One that has no `receiver` captures the `self` around it. */
export function lowerCallable(
  around: Surroundings,
  callable: swift.Callable,
  header: Pick<FunctionHeader, "name" | "receiver">,
  indices: swift.Callable["params"] = [],
): void {
  const block = known(callable.body);
  if (block === undefined) return;
  const params = allKnown([...indices, ...callable.params]);
  // The accessors of a subscript share its parameters, which each must declare.
  const parameters = params.map(({ id, name }) => ({ variable: id, name, site: id }));
  define(around, callable, { ...header, parameters }, (body) => {
    const { code } = body;
    for (const param of params) {
      const given = code.read(param.id, param.id);
      const value = code.merge([given, param.defaultValue ? valueOf(body, param.defaultValue) : NO_VALUE], param.id);
      const tagged = named(body, param, value, param.id);
      if (tagged !== given) code.write(param.id, tagged, param.id);
    }
    lowerValuedBlock(body, block, (value, site) => lowerReturn(body, value, site));
    lowerReturn(body, NO_VALUE, callable.id);
  }, callable);
}

function lowerInitialValues(nominal: swift.NominalDecl, around: Surroundings): void {
  const { declarations } = around.lowering;
  define(around, nominal, { name: `${nominal.name}.init`, receiver: around.self, parameters: [] }, (body) => {
    for (const member of declarations.membersOf(nominal)) {
      if (member.is === "VarDecl" && declarations.homes.get(member)!.isInstance) initialise(body, member);
    }
  });
}

/** A new instance, whose properties have their initial values. */
export function instantiate(
  { code, lowering }: Pick<Body, "code" | "lowering">,
  nominal: swift.NominalDecl,
  site: number,
): Value {
  const receiver = code.allocate(lowering.objectType(nominal), site);
  for (const type of lowering.declarations.ancestorsOf(nominal).toReversed()) {
    if (type.is !== "ProtocolDecl") {
      code.call({ name: "init", receiver, args: [], site, targets: [lowering.functionOf(type)] });
    }
  }
  return receiver;
}

/** The methods that no code calls, such as actions and delegate methods, run on one object in any order. */
function lowerLifetime(nominal: swift.NominalDecl, lowering: Lowering, called: ReadonlySet<unknown>): void {
  const { program, declarations } = lowering;
  const entries = declarations.membersOf(nominal).filter((member) =>
    member.is === "FuncDecl" || member.is === "InitDecl"
  )
    .filter((member) => !called.has(member) && hasCode(member) && declarations.homes.get(member)!.isInstance);
  if (entries.length === 0) return;
  program.define(program.declareFunction(), { name: nominal.name, parameters: [], isHidden: true }, (code) => {
    const receiver = instantiate({ code, lowering }, nominal, 0);
    code.repeat(() => {
      for (const entry of entries) {
        const args = entry.params.map(() => code.unknown(0));
        code.maybe(() =>
          code.call({ name: entry.name, receiver, args, site: 0, targets: [lowering.functionOf(entry)] })
        );
      }
    });
  });
}
