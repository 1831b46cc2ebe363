/** Finds the faults in a module's declarations, also in those that no query reaches. */
import { QlError } from "../logic/position.ts";
import type { ClassType } from "../names/classes.ts";
import { lookUpExport } from "../names/look_up.ts";
import { type Callable, columnsOf, DeclaredPredicate, keyOf, type Member, signatureOf } from "../names/predicates.ts";
import { parameterSignature, resolveModule, resolveType } from "../names/resolve.ts";
import type { Entity, Scope } from "../names/scope.ts";
import { isNumeric, isSubtype, PRIMITIVES, type Type } from "../names/types.ts";
import type { Token } from "../syntax/tokens.ts";
import type { ClassDeclaration, PredicateDeclaration, Reference } from "../syntax/tree.ts";
import { findBuiltin, findMember } from "./members.ts";
import type { Program } from "./program.ts";

/** Throws `QlError` at the first fault. Nested modules are checked by themselves. */
export function checkModule(scope: Scope, program: Program): void {
  for (const signature of scope.signatures) checkImplements(signature, scope.surroundings.declaration!.name);
  for (const reference of scope.body.instantiations) checkArguments(reference, scope);
  for (const { entity, name } of scope.declared.values()) {
    if (!("declaration" in entity) || entity.declaration.name !== name) continue;
    const misplaced = entity.kind === "predicate" && ["abstract", "override"].find((word) => entity.is(word));
    if (misplaced) throw new QlError(name, `only a member predicate can be annotated ${misplaced}`);
    if (entity.kind === "class") checkClass(entity, program);
    else if (
      entity.kind === "branch" || entity.kind === "predicate" && !entity.is("extensible") && !entity.is("external")
    ) {
      program.predicateOf(entity).definition();
    }
  }
}

function checkClass(type: ClassType, program: Program): void {
  const { predicates } = type.declaration;
  const repeated = predicates.find((one) => type.declared.get(keyOf(one))!.declaration !== one);
  if (repeated !== undefined) throw new QlError(repeated.name, `predicate ${keyOf(repeated)} is declared twice`);
  if (!type.isAbstract) checkImplemented(type);
  program.extents.characteristic(type).definition();
  for (const member of type.declared.values()) {
    checkOverride(member);
    if (!member.is("abstract")) program.predicateOf(member).definition();
    else if (member.declaration.body) throw new QlError(member.declaration.name, "an abstract predicate has no body");
  }
}

function checkImplemented(type: ClassType): void {
  const keys = [...type.supertypes].flatMap((above) => above.kind === "class" ? [...above.declared.keys()] : []);
  for (const key of keys.filter((key) => !type.declared.has(key))) {
    const inherited = type.inherited(key);
    if (inherited.length === 0 || inherited.some(({ member, isFinal }) => isFinal || !member.is("abstract"))) continue;
    const abstract = `predicate ${key} of ${inherited[0].member.owner.name}`;
    throw new QlError(type.declaration.name, `class ${type.name} must override the abstract ${abstract}`);
  }
}

function checkOverride(member: Member): void {
  const { name } = member.declaration;
  const key = keyOf(member.declaration);
  const [inherited] = member.owner.inherited(key).filter(({ isFinal }) => !isFinal);
  if (member.is("override") && inherited === undefined) {
    throw new QlError(name, `predicate ${key} is marked override, but overrides nothing`);
  }
  if (!member.is("override") && inherited !== undefined && !inherited.member.is("final")) {
    throw new QlError(
      name,
      `predicate ${key} overrides that of ${inherited.member.owner.name}, so it must be marked override`,
    );
  }
  for (const other of member.overridden) {
    const where = `predicate ${key} of ${other.owner.name}`;
    if (other.is("final")) throw new QlError(name, `${where} is final`);
    const resultFits = member.result && other.result
      ? fits(member.result, other.result)
      : member.result === other.result;
    if (!resultFits) throw new QlError(name, `the result must fit that of ${where}`);
    if (!areSame(member.parameters, other.parameters)) {
      throw new QlError(name, `the parameters must have the same types as those of ${where}`);
    }
  }
}

function checkArguments(reference: Reference, scope: Scope): void {
  const instance = resolveModule(reference, scope) as Scope;
  const { heading, surroundings } = instance;
  const given = [...surroundings.arguments!.values()];
  surroundings.declaration!.parameters.forEach(({ signature: written }, index) => {
    const { entity } = given[index];
    const { name } = reference.arguments![index];
    const signature = parameterSignature(written, heading);
    if (entity.kind === "argument") checkImplements(entity.signature, name);
    else if (signature.kind === "signature") checkFits(entity, signature.declaration, signature.scope, name);
  });
}

function checkImplements(signature: Scope, at: Token): void {
  for (const [key, binding] of signature.declared) {
    const implemented = lookUpExport(signature.surroundings.implementer!, key, at);
    const { entity } = binding;
    if (implemented === undefined) {
      if (binding.annotations.words.has("default")) continue;
      throw new QlError(
        at,
        `module ${at.text} lacks ${key}, which signature ${signature.surroundings.declaration!.name.text} requires`,
      );
    }
    if (entity.kind === "class" || entity.kind === "predicate") {
      checkFits(implemented.entity, entity.declaration, signature, at);
    }
  }
}

function checkFits(entity: Entity, wanted: ClassDeclaration | PredicateDeclaration, scope: Scope, at: Token): void {
  const { text } = wanted.name;
  if (wanted.kind === "predicate") {
    const signature = new DeclaredPredicate(wanted, scope);
    const callable = entity as Callable;
    const isSame = areSame(columnsOf(callable), columnsOf(signature)) &&
      !signatureOf(callable).result === !signature.result;
    if (!isSame) {
      throw new QlError(at, `predicate ${callable.name} does not have the types that signature ${text} requires`);
    }
    return;
  }
  const type = entity.kind === "final" ? entity.type : entity as Type;
  const missed = wanted.extends.map((base) => resolveType(base, scope)).find((base) => !fits(type, base));
  if (missed !== undefined) {
    throw new QlError(at, `type ${type.name} must extend ${missed.name} to fit signature ${text}`);
  }
  const lacking = wanted.predicates.find((one) => {
    return !findMember(type, keyOf(one), at) && !findBuiltin(type, one.name.text, one.parameters.map(() => undefined));
  });
  if (lacking !== undefined) {
    throw new QlError(at, `type ${type.name} lacks predicate ${keyOf(lacking)}, which signature ${text} requires`);
  }
}

function fits(type: Type, other: Type): boolean {
  return isSubtype(type, other) || other === PRIMITIVES.float && isNumeric(type);
}

function areSame(types: readonly Type[], others: readonly Type[]): boolean {
  return types.length === others.length &&
    types.every((type, index) => isSubtype(type, others[index]) && isSubtype(others[index], type));
}
