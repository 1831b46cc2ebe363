import { assertEquals } from "@std/assert";
import { extractedKotlin } from "../../../../support/extracted_kotlin.ts";
import { NAMED, rows } from "./rows.ts";

const DOCUMENTED = `/** file */
package notes

/** class */
class Group(/** parameter */ val size: Int = 1) {
    /** property */
    // between
    var name = "a"
        /** setter */
        set(value) {}

    /** function */
    @Deprecated("no")
    fun add(count: Int = 1) {
        /** variable */
        val x = 1
        /** local */
        fun local() {}
    }
}

/* block */
enum class Level { /** entry */ LOW }

/** alias */
typealias Crowd = Group

fun make(): Any = object : /** object */ Any() {}
`;

const COUNTED = `
// stands apart

fun plain() {
    // inside

    return
}

/**
 * Leads from a distance.
 */

val led = "/* not a comment */" // trails

// leads
class Brief
`;

Deno.test("comments and line counts", async (t) => {
  using extracted = await extractedKotlin({ "Documented.kt": DOCUMENTED, "Counted.kt": COUNTED });
  const { database } = extracted;
  const inFile = (name: string) =>
    `(SELECT locatableid FROM hasLocation h JOIN locations_default l ON l.id = h.id JOIN files f ON f.id = l.file
      WHERE f.name LIKE '%/${name}')`;

  await t.step("each style of comment has its kind", () => {
    const sql = "SELECT kind, text FROM ktComments WHERE text IN ('// between', '/* block */', '/** file */')";
    assertEquals(rows(database, sql), ["1 // between", "2 /* block */", "3 /** file */"]);
  });

  await t.step("a documentation comment is owned by what was declared after it, not by what that derives", () => {
    const sql = `SELECT text, n.kind, name FROM ktComments c JOIN ktCommentOwners o USING (id)
      JOIN ${NAMED} n ON n.id = owner WHERE c.id IN ${inFile("Documented.kt")}`;
    assertEquals(rows(database, sql), [
      "/** alias */ alias Crowd",
      "/** class */ class Group",
      "/** file */ file",
      "/** function */ method add",
      "/** local */ method local",
      "/** object */ class",
      "/** object */ constructor",
      "/** parameter */ field size",
      "/** parameter */ method getSize",
      "/** parameter */ property size",
      "/** property */ field name",
      "/** property */ method getName",
      "/** property */ property name",
      "/** setter */ method setName",
    ]);
  });

  await t.step("lines are counted in all, with code and with comments, leading comments included", () => {
    const sql = `SELECT kind, name, num_lines, num_code, num_comment FROM numlines JOIN ${NAMED} ON id = element_id
      WHERE id IN ${inFile("Counted.kt")}`;
    assertEquals(rows(database, sql), [
      "class Brief 2 1 1",
      "constructor Brief 2 1 1",
      "file  18 5 7",
      "method getLed 5 1 4",
      "method plain 5 3 1",
    ]);
  });
});
