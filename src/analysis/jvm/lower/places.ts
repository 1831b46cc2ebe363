/** Reading and writing variables, fields and array elements. */
import { GLOBALS, NO_VALUE, type Value } from "../../flow/ir/instructions.ts";
import { ELEMENT } from "../../flow/ir/program.ts";
import { Kind } from "../database/kinds.ts";
import { type Field, Generated } from "../database/members.ts";
import type { Node } from "../database/syntax.ts";
import type { Body } from "./body.ts";
import { evaluate } from "./expressions.ts";
import { instanceOf } from "./receivers.ts";
import { unknownProperty } from "./unknown_calls.ts";

/** Something that can be assigned to, with its operands evaluated. */
export interface Place {
  read(): Value;
  write(value: Value, site: Node): void;
}

/** Evaluates the operands of an expression that names a place. */
export function placeOf(body: Body, target: Node): Place {
  const { code, syntax, members } = body;
  const node = syntax.bare(target);
  if (syntax.kind[node] === Kind.Error) return unknownProperty(body, node);
  if (syntax.kind[node] === Kind.ArrayAccess) {
    const [array] = syntax.children(node).map((operand) => evaluate(body, operand));
    code.mayThrow();
    return {
      read: () => code.load(array, ELEMENT, node),
      write: (value, site) => code.add(array, ELEMENT, value, site),
    };
  }
  if (syntax.kind[node] !== Kind.Variable) {
    const value = evaluate(body, node);
    return { read: () => value, write() {} };
  }
  const variable = syntax.binding[node];
  const field = members.fields.get(variable);
  if (!field) {
    return {
      read: () => code.read(variable, node),
      write: (value, site) => code.write(variable, value, site),
    };
  }
  const qualifier = syntax.child(node, -1);
  const isImplicit = qualifier === 0 && !members.has(field.id, "static");
  return fieldOf(body, isImplicit ? instanceOf(body, field.owner, node) : evaluate(body, qualifier), field, node);
}

/** A field of an object, which a static one ignores. */
export function fieldOf(body: Body, object: Value, field: Field, node: Node): Place {
  const { code, members, types, project, callable } = body;
  const holder = members.has(field.id, "static") ? GLOBALS : object;
  const content = project.fields.contentOf(field);
  const effects = project.models.ofField(field);
  return {
    read() {
      if (types.nameOf(field.type) === "kotlin.Unit") return NO_VALUE;
      const sources = effects.flatMap((effect) =>
        effect.role === "source" ? code.source(effect.kind, field.name, node) : []
      );
      return code.merge([code.load(holder, content, node), ...sources], node);
    },
    write(value, site) {
      for (const effect of effects) if (effect.role === "sink") code.sink(value, effect.kind, field.name, site);
      const isInitializer = callable.isConstructor ||
        members.generated.get(callable.id) === Generated.StaticInitializer;
      if (isInitializer && members.has(field.id, "final")) code.add(holder, content, value, site);
      else code.store(holder, content, value, site);
    },
  };
}
