/** The part of `@std/yaml` that we use, over npm's `yaml`. */
import { parseDocument } from "yaml";

/** Parses one YAML document. Throws a `SyntaxError` that gives the line and column. */
export function parse(content: string): unknown {
  const document = parseDocument(content, { merge: true });
  if (document.errors.length > 0) throw new SyntaxError(document.errors[0].message);
  return document.toJS();
}
