/** Finds the functions that Flask, Django and WSGI servers call with parts of a request. */
import type * as py from "../generated/elements.ts";
import { argumentAt, invocationOf } from "../invocation.ts";
import type { CodeBase } from "../meaning/code_base.ts";
import { cached } from "../meaning/heap.ts";
import { type Expr, known, lastName, ownerOf, parametersOf } from "../syntax.ts";
import { DJANGO_REQUEST, DJANGO_VIEW, FLASK_VIEW, LIKELY_REQUEST } from "./types.ts";

/** An address that leads to a view. The rule is unknown if the view is only known to be one. */
interface Route {
  readonly framework: "flask" | "django";
  readonly rule?: string;
}

const HANDLERS = "get post put patch delete head options dispatch dispatch_request list create retrieve update destroy"
  .split(" ");
const ROUTE_DECORATOR = /^(route|get|post|put|patch|delete)$/;
const VIEW_DECORATOR = /^(api_view|action|csrf_exempt|csrf_protect|require_(GET|POST|safe|http_methods))$/;

/** Marks the parameters that are requests, and gives those that hold text from the address. */
export function findViews(base: CodeBase): Set<py.Parameter> {
  const { heap, library } = base.meanings;
  const usesDjango = base.modules.some(({ name, kind }) =>
    kind !== "source" && /^(django|rest_framework)\b/.test(name)
  );
  const routes = new Routes(base).find();
  const remote = new Set<py.Parameter>();
  for (const callable of new Set([...base.functions.keys(), ...routes.keys()])) {
    const parameters = parametersOf(callable).rest;
    const own = routes.get(callable) ?? [];
    const isDjango = own.some(({ framework }) => framework === "django");
    if (parameters.length > 0 && (isDjango || nameOf(parameters[0]) === "request")) {
      heap.cellOf(parameters[0].variable).add(library.named(isDjango || usesDjango ? DJANGO_REQUEST : LIKELY_REQUEST));
    }
    if (parameters.map(nameOf).join() === "environ,start_response") remote.add(parameters[0]);
    for (const parameter of parameters.slice(isDjango ? 1 : 0)) {
      if (own.some((route) => carriesText(route, parameter))) remote.add(parameter);
    }
  }
  return remote;
}

function nameOf({ variable }: py.Parameter): string {
  return known(variable)?.name ?? "";
}

function carriesText({ framework, rule }: Route, parameter: py.Parameter): boolean {
  if (rule === undefined) return true;
  const converted = rule.matchAll(/(?<!\?P)<(?:(\w+)(?:\([^>]*\))?:)?(\w+)>/g).map(([, converter = "", name]) => {
    return { name, isText: !/^(int|float|uuid|any|slug)$/.test(converter) };
  });
  const grouped = rule.matchAll(/\((?:\?P<(\w+)>|(?!\?))([^)]*)\)/g).map(([, name, pattern]) => {
    return { name, isText: !/^(\\d|\[0-9\])(\+|\{[\d,]+\})?$/.test(pattern) };
  });
  const parts = [...converted, ...grouped];
  const own = parts.find(({ name }) => name === nameOf(parameter));
  if (own !== undefined) return own.isText;
  // Django also passes the parts of the rules that include this one, which are not followed.
  const takesOthers = parameter.kind.startsWith("*") || parts.some(({ name }) => name === undefined);
  return takesOthers ? parts.some(({ isText }) => isText) : framework === "django" && !parameter.defaultValue;
}

class Routes {
  readonly #routes = new Map<py.Callable, Route[]>();

  constructor(private readonly base: CodeBase) {}

  find(): Map<py.Callable, Route[]> {
    const { base } = this;
    for (const call of base.calls) this.#register(call);
    const called = new Set(base.calls.flatMap(({ callee }) => base.meanings.of(callee)));
    for (const [definition, module] of base.functions) {
      for (const decorator of definition.decorators) {
        const rule = decorator.is === "CallExpr" ? argumentAt(invocationOf(decorator).args, 0, "rule") : undefined;
        const text = base.textOf(rule?.value);
        const name = lastName(decorator);
        if (name === "route" && rule || ROUTE_DECORATOR.test(name) && text?.startsWith("/")) {
          this.#add(definition, { framework: "flask", rule: text });
        }
      }
      const framework = this.#routes.has(definition)
        ? undefined
        : this.#likelyFramework(definition, module, called.has(definition));
      if (framework) this.#add(definition, { framework });
    }
    return this.#routes;
  }

  /** For a function that no route is seen to lead to. */
  #likelyFramework(definition: py.FunctionDef, module: py.Module, isCalled: boolean): Route["framework"] | undefined {
    const owner = ownerOf(definition);
    const bases = owner && HANDLERS.includes(definition.name) ? this.base.meanings.classes.libraryBasesOf(owner) : [];
    if (bases.some(({ path }) => path === FLASK_VIEW)) return "flask";
    if (bases.some(({ path }) => path === DJANGO_VIEW)) return "django";
    if (definition.decorators.some((decorator) => VIEW_DECORATOR.test(lastName(decorator)))) {
      return this.#takesRequest(definition);
    }
    const isInViews = !owner && !isCalled && !definition.name.startsWith("_") && /(^|\.)views(\.|$)/.test(module.name);
    return isInViews ? this.#takesRequest(definition) : undefined;
  }

  #takesRequest(definition: py.FunctionDef): "django" | undefined {
    const [first] = parametersOf(definition).rest;
    return first && /^_?req(uest)?$/.test(nameOf(first)) ? "django" : undefined;
  }

  #register(call: py.CallExpr): void {
    const name = lastName(call);
    if (!/^(path|re_path|url|add_url_rule|add_resource)$/.test(name)) return;
    const { args } = invocationOf(call);
    const route = (framework: Route["framework"], rule?: { value: Expr }, view?: { value: Expr }) => {
      if (rule && view) this.#lead(view.value, { framework, rule: this.base.textOf(rule.value) });
    };
    if (name === "add_url_rule") route("flask", argumentAt(args, 0, "rule"), argumentAt(args, 2, "view_func"));
    else if (name === "add_resource") {
      args.slice(1).filter(({ keyword }) => !keyword).forEach((rule) => route("flask", rule, args[0]));
    } else if (
      this.base.meanings.of(call.callee).some((callee) => callee.is === "library" && callee.path.startsWith("django."))
    ) {
      route("django", argumentAt(args, 0, "route", "regex"), argumentAt(args, 1, "view"));
    }
  }

  #lead(written: Expr, route: Route): void {
    const { meanings } = this.base;
    let view = this.base.definitionOf(written);
    // Past wrappers such as `login_required(view)`.
    while (view.is === "CallExpr") {
      const inner: Expr | undefined = view.callee.is === "AttributeExpr" && view.callee.name === "as_view"
        ? view.callee.object
        : known(view.arguments[0])?.value;
      if (inner === undefined) return;
      view = inner;
    }
    const handlers = meanings.of(view).flatMap((meaning) => {
      if (meaning.is !== "ClassDef") return [meaning];
      return HANDLERS.flatMap((name) =>
        meanings.settled(meanings.heap.attribute(meanings.heap.instanceOf(meaning), name))
      );
    });
    for (const handler of handlers) {
      if (handler.is === "method") this.#add(handler.callable, route);
      else if (handler.is === "FunctionDef" || handler.is === "LambdaExpr") this.#add(handler, route);
    }
  }

  #add(callable: py.Callable, route: Route): void {
    cached(this.#routes, callable, () => []).push(route);
  }
}
