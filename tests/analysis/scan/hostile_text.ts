import type { Files } from "../../support/temp_folder.ts";

/** A source whose name, code and identifiers would be obeyed by a terminal, a browser or a SARIF viewer. */
export const HOSTILE_NAME = Deno.build.os === "windows" ? "a b#%.kt" : "<img src=x>\x1b[2J a#%.kt";

export const HOSTILE_FILES: Files = {
  [`src/${HOSTILE_NAME}`]: `fun \`{0}(x)\u202e\`(password: String) = password + "\x1b]0;title\x07"
fun f() = println("</script><script>document.title='run'</script><!--\x9b日本" + \`{0}(x)\u202e\`(""))
`,
};
