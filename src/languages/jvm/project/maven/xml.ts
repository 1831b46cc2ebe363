import { parseXml, XmlElement } from "@rgrove/parse-xml";

export type { XmlElement };

/** The root element of a document. Old POMs use HTML's entities in people's names, which does no harm. */
export function parseRoot(text: string): XmlElement {
  const { root } = parseXml(text.trimStart(), { ignoreUndefinedEntities: true });
  if (root === null) throw new SyntaxError("it has no root element");
  return root;
}

/** The elements at a path such as `dependencies/dependency`. A step of `*` matches any name. */
export function select(from: readonly XmlElement[], path: string): XmlElement[] {
  return path.split("/").reduce(
    (parents, step) =>
      parents.flatMap(({ children }) => children)
        .filter((child): child is XmlElement => child instanceof XmlElement && (step === "*" || child.name === step)),
    [...from],
  );
}

/** The text of the first element at a path. */
export function textAt(from: readonly XmlElement[], path: string): string | undefined {
  return select(from, path)[0]?.text.trim();
}
