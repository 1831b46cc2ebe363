# yaml-language-server: $schema=trapline.schema.json
# What the Swift, Python and Go schemas share. src/extract/tree/ writes these classes.
classes:
  Element:
    doc: Anything that the database holds.

  File:
    extends: Element
    doc: A source file.
    pragmas: qltest.skip
    properties:
      name: { type: string, doc: absolute path of this file }

  Location:
    extends: Element
    doc: A range of a file. Lines and columns count from 1, and both ends are included.
    pragmas: qltest.skip
    properties: { file: File, start_line: int, start_column: int, end_line: int, end_column: int }

  Locatable:
    extends: Element
    doc: An element that stands somewhere in a source file.
    pragmas: qltest.skip
    properties: { location: Location }

  Comment:
    extends: Locatable
    doc: A comment.
    properties:
      text: { type: string, doc: "text of this comment, with its delimiters" }

  UnspecifiedElement:
    extends: Locatable
    doc: Code that could not be translated. It may stand wherever an element is expected, and a diagnostic says why.
    use_for_null: true
    test_with: Comment
    properties:
      node_type: { type: string, doc: name that the grammar gives to this code }

  Diagnostic:
    extends: Locatable
    doc: A message from the extractor.
    test_with: Comment
    properties:
      severity: {
        type: string,
        desc: "A `warning` means that the code was extracted anyway, an `error` that some was not.",
      }
      tag: { type: string, doc: "kind of problem, such as `syntax-error`" }
      message: string
