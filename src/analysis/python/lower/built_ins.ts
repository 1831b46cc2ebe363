/** The functions and methods of strings and collections. They go by name, as a receiver's type is seldom known. */
import { NO_VALUE, type Value } from "../../flow/ir/instructions.ts";
import { ELEMENT, MAP_KEY, MAP_VALUE } from "../../flow/ir/program.ts";
import { namesSecret } from "../../rules/secret_names.ts";
import { argumentAt } from "../invocation.ts";
import { known, lastName } from "../syntax.ts";
import type { Body } from "./body.ts";
import type { CallSite } from "./calls.ts";
import {
  addEntries,
  anyValue,
  concatenate,
  iterate,
  keyOf,
  listOf,
  loadItem,
  loadItemAt,
  storeItem,
  tupleOf,
} from "./collections.ts";
import { printed } from "./expressions.ts";
import { readAttribute, writeAttribute } from "./places.ts";
import { CONCEALED } from "./secrets.ts";

type Rule = (body: Body, at: CallSite) => Value | void;

const first = ({ args }: CallSite) => args[0]?.result ?? NO_VALUE;
const nothing: Rule = () => {};

const text = (body: Body, { name, receiver, args, site }: CallSite) =>
  body.code.derive([receiver, ...args.map(({ value, result }) => printed(body, value, result))], site, name);

/** Only the receiver's text is kept, and not that of a separator or a width. */
const ownText: Rule = (body, { name, receiver, site }) => body.code.derive([receiver], site, name);

/** What is replaced is gone from the result, which matters if it is the secret. */
const replace: Rule = (body, at) => {
  const result = text(body, { ...at, args: at.args.slice(1) });
  return namesSecret(lastName(at.args[0]?.value)) ? body.code.barrier(result, CONCEALED, at.site) : result;
};

const lookUp: Rule = (body, at) => {
  const { code } = body;
  const { name, receiver, args, site } = at;
  if (args.some(({ keyword, value }) => keyword === "type" && /^(int|float|bool)$/.test(lastName(value)))) return;
  if (name === "setdefault") {
    storeItem(body, receiver, keyOf(body, args[0]?.value), args[1]?.result ?? NO_VALUE, site, true);
  }
  const key = keyOf(body, args[0]?.value);
  const item = loadItemAt(body, receiver, name === "pop" && typeof key === "number" ? undefined : args[0]?.value, site);
  const found = code.merge([item, args[1]?.result ?? NO_VALUE], site);
  if (name === "pop" && typeof key === "string") storeItem(body, receiver, key, NO_VALUE, site);
  // `config.get("database", "password")`
  const option = name === "get" &&
    /conf|cfg|parser|ini/i.test(at.callee.is === "AttributeExpr" ? lastName(at.callee.object) : "");
  if (option) code.nameResult(found, body.project.base.textOf(args[1]?.value) ?? "", site);
  return found;
};

const putAll: Rule = (body, { receiver, args, site }) => {
  for (const { keyword, result } of args) {
    if (keyword !== undefined) storeItem(body, receiver, keyword, result, site);
    else addEntries(body, receiver, result, site);
  }
};

const dictionary: Rule = (body, at) => {
  if (at.args.length === 1 && at.args[0].keyword === undefined) {
    const pairs = body.code.load(first(at), ELEMENT, at.site);
    const made = body.code.unknown(at.site);
    body.code.add(made, MAP_VALUE, loadItem(body, pairs, 1, at.site), at.site);
    return body.code.merge([first(at), made], at.site);
  }
  const receiver = body.code.unknown(at.site);
  putAll(body, { ...at, receiver });
  return receiver;
};

const attribute: Rule = (body, { name, args: [object, key, value], site }) => {
  if (key === undefined) return;
  const place = { id: site, object: object.value, name: body.project.base.textOf(key.value) ?? "an attribute" };
  if (name === "setattr") return writeAttribute(body, place, object.result, value?.result ?? NO_VALUE);
  return body.code.merge([readAttribute(body, place, object.result), value?.result ?? NO_VALUE], site);
};

const environmentVariable: Rule = (body, at) => lookUp(body, { ...at, receiver: body.code.unknown(at.site) });

const FUNCTIONS = rules([
  ["str repr ascii format bytes bytearray", text],
  [
    "int float complex bool len hash id ord abs round sum type isinstance issubclass hasattr callable any all range",
    nothing,
  ],
  ["list tuple", (body, at) => concatenate(body, first(at), NO_VALUE, at.site)],
  [
    "set frozenset sorted reversed iter deque",
    (body, at) => listOf(body, [iterate(body, first(at), at.site)], at.site),
  ],
  ["filter", (body, { args, site }) => listOf(body, [iterate(body, args[1]?.result ?? NO_VALUE, site)], site)],
  [
    "next min max",
    (body, { args, site }) =>
      body.code.merge(args.map(({ result }, i) => i === 0 ? iterate(body, result, site) : result), site),
  ],
  [
    "enumerate",
    (body, at) => listOf(body, [tupleOf(body, [NO_VALUE, iterate(body, first(at), at.site)], at.site)], at.site),
  ],
  [
    "zip",
    (body, { args, site }) =>
      listOf(body, [tupleOf(body, args.map(({ result }) => iterate(body, result, site)), site)], site),
  ],
  ["dict OrderedDict", dictionary],
  ["getattr setattr", attribute],
  ["getenv", environmentVariable],
]);

const METHODS = rules([
  ["format format_map join substitute safe_substitute", text],
  ["replace", replace],
  [
    "strip lstrip rstrip lower upper casefold title capitalize swapcase encode decode split rsplit splitlines " +
    "partition rpartition removeprefix removesuffix ljust rjust center zfill expandtabs translate hex read readline " +
    "readlines getvalue group groups groupdict get_secret_value to_dict dict",
    ownText,
  ],
  [
    "startswith endswith find rfind index rindex count isalnum isalpha isdigit isdecimal isnumeric isidentifier " +
    "isspace islower isupper isascii exists is_valid remove discard close",
    nothing,
  ],
  ["get getlist getfirst pop popleft get_nowait setdefault", lookUp],
  ["getenv", environmentVariable],
  ["append appendleft add put put_nowait", (body, at) => body.code.add(at.receiver, ELEMENT, first(at), at.site)],
  ["insert", (body, { receiver, args, site }) => {
    const value = args[1]?.result ?? NO_VALUE;
    body.code.add(receiver, ELEMENT, value, site);
    if (keyOf(body, args[0]?.value) === 0) body.code.add(receiver, body.project.contents.program, value, site);
  }],
  ["extend", (body, at) => body.code.add(at.receiver, ELEMENT, iterate(body, first(at), at.site), at.site)],
  ["sort reverse", (body, { receiver, site }) => body.code.add(receiver, ELEMENT, iterate(body, receiver, site), site)],
  ["write writelines", (body, at) => body.code.absorb(at.receiver, first(at), at.site, at.name)],
  ["update", putAll],
  ["clear", (body, { receiver, site }) => body.code.clear(receiver, site)],
  ["copy", (_, { receiver }) => receiver],
  ["keys", (body, { receiver, site }) => listOf(body, [body.code.load(receiver, MAP_KEY, site)], site)],
  ["values", (body, { receiver, site }) => listOf(body, [anyValue(body, receiver, site)], site)],
  [
    "items",
    (body, { receiver, site }) =>
      listOf(
        body,
        [tupleOf(body, [body.code.load(receiver, MAP_KEY, site), anyValue(body, receiver, site)], site)],
        site,
      ),
  ],
]);

function rules(entries: readonly (readonly [names: string, Rule])[]): ReadonlyMap<string, Rule> {
  return new Map(entries.flatMap(([names, rule]) => names.split(" ").map((name) => [name, rule] as const)));
}

/** Makes an object of a class that `namedtuple` made, if that is what is called. */
function namedTuple(body: Body, { callee, args, site }: CallSite): Value | undefined {
  const { base, contents } = body.project;
  const maker = base.definitionOf(callee);
  const listed = maker.is === "CallExpr" && lastName(maker) === "namedtuple"
    ? known(maker.arguments[1])?.value
    : undefined;
  if (listed === undefined || args.some(({ mode }) => mode)) return undefined;
  const fields = (listed.is === "SequenceExpr" ? listed.elements : [listed]).flatMap((names) =>
    base.textOf(names)?.match(/\w+/g) ?? []
  );
  if (fields.length === 0) return undefined;
  const values = fields.map((field, position) => argumentAt(args, position, field)?.result ?? NO_VALUE);
  const tuple = tupleOf(body, values, site);
  fields.forEach((field, position) => body.code.add(tuple, contents.attribute(field), values[position], site));
  return tuple;
}

/** The result of a call, if its name is known. */
export function builtInCall(body: Body, at: CallSite): Value | undefined {
  const rule = (at.callee.is === "AttributeExpr" ? METHODS : FUNCTIONS).get(at.name);
  return rule ? rule(body, at) ?? body.code.unknown(at.site) : namedTuple(body, at);
}
