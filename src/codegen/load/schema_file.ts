import { causeOf } from "../../platform/user_error.ts";
import { refuse } from "../schema/schema_error.ts";

/** The text of a schema or of a file that it names, without a byte-order mark and with `\n` for every line end. */
export function readSchemaFile(path: string, namedAt?: string): string {
  const fail = (cause: string) => namedAt ? refuse(namedAt, `cannot read ${path}: ${cause}`) : refuse(path, cause);
  let bytes: Uint8Array;
  try {
    bytes = Deno.readFileSync(path);
  } catch (thrown) {
    return fail(causeOf(thrown));
  }
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/\r\n?/g, "\n");
  } catch {
    return fail("it is not valid text; save it as UTF-8");
  }
}
