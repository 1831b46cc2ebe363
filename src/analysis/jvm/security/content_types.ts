/** Tells from the code around a response whether a browser will take it for a page. */
import { Kind } from "../database/kinds.ts";
import type { Node } from "../database/syntax.ts";
import type { Body } from "../lower/body.ts";

/** `html` if any of the content types that some code names is HTML. */
export type ContentType = "html" | "other" | undefined;

const MEDIA_TYPE = /^(text|application|image|audio|video)\/[\w.+-]+\s*(;|$)/i;
const HTML_CONSTANT = /^(get)?(Html|TEXT_HTML\w*|APPLICATION_XHTML\w*)$/;
const OTHER_CONSTANT = /^(get)?(Json|Plain|CSV|OctetStream|(APPLICATION|IMAGE)_\w+|TEXT_(PLAIN|CSV|EVENT)\w*)$/;

const ofFunctions = new WeakMap<Body, ContentType>();

/** What the statement that holds an expression names. */
export function contentTypeInStatement(body: Body, expression: Node): ContentType {
  const { syntax } = body;
  let top = expression;
  while (syntax.kind[syntax.parent[top]] !== 0 && syntax.kind[syntax.parent[top]] < Kind.Block) {
    top = syntax.parent[top];
  }
  return contentTypeIn(body, syntax.descendants(top));
}

/** What the function at hand names, or else its annotations, the functions around it, or its class's annotations. */
export function contentTypeInFunction(body: Body): ContentType {
  if (!ofFunctions.has(body)) ofFunctions.set(body, searchFunction(body));
  return ofFunctions.get(body);
}

function searchFunction(body: Body): ContentType {
  const { syntax, members, callable } = body;
  const annotationsOf = (owner: number) =>
    syntax.children(owner, -Infinity).filter((node) => syntax.kind[node] === Kind.Annotation);
  const outer = members.callable(syntax.holderOf(members.declaredAt.get(callable.owner) ?? 0));
  return [[callable.body], annotationsOf(callable.id), outer ? [outer.body] : [], annotationsOf(callable.owner)]
    .values()
    .map((roots) => contentTypeIn(body, roots.flatMap((root) => syntax.descendants(root)))).find(Boolean);
}

function contentTypeIn({ syntax, project: { texts } }: Body, nodes: readonly Node[]): ContentType {
  let found: ContentType;
  for (const node of nodes.map((each) => texts.origin(each))) {
    const [text, name] = [syntax.kind[node] === Kind.StringLiteral ? texts.of(node) : "", texts.nameOf(node)];
    if (HTML_CONSTANT.test(name) || MEDIA_TYPE.test(text) && /html|svg/i.test(text)) return "html";
    if (OTHER_CONSTANT.test(name) || MEDIA_TYPE.test(text)) found = "other";
  }
  return found;
}
