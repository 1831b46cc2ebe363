import { type DecodedText, decodeText } from "../../platform/decode_text.ts";
import { readProjectFile } from "../../platform/read_file.ts";
import { causeOf } from "../../platform/user_error.ts";
import { refuse } from "../schema/schema_error.ts";

/** The text of a schema or of a file that it names, without a byte-order mark and with `\n` for every line end. */
export function readSchemaFile(path: string, namedAt?: string): string {
  let decoded: DecodedText;
  try {
    decoded = decodeText(readProjectFile(path));
  } catch (thrown) {
    return namedAt ? refuse(namedAt, `cannot read ${path}: ${causeOf(thrown)}`) : refuse(path, causeOf(thrown));
  }
  if (decoded.flaw !== undefined) refuse(`${path}:${decoded.flaw.line}`, "it is not valid text; save it as UTF-8");
  return decoded.text;
}
