/** Reads what `javap` said of the compiled fixtures, into the notation of `members.ts`. */
import { type Mode, oraclePath } from "./fixtures.ts";

const MEMBER = /^(?:(<[^(]*?>) (?=[\w.]))?(?:([^(]+) )?([^\s(]+)(?:\((.*)\))?(?: throws .*)?;/;
const MODIFIER = /^(public|protected|private|static|final|abstract|default|volatile|transient|synchronized|native) /;

/** The members that are not private, less what kotlinc and javac make for their own use. */
export function compiledMembers(mode: Mode): string[] {
  const members: string[] = [];
  let owner = "";
  for (const line of Deno.readTextFileSync(oraclePath(`${mode}.javap`)).trimEnd().split("\n")) {
    if (!line.startsWith(" ")) owner = /(?:class|interface) ([\w.$]+)/.exec(line)![1];
    else if (!/\$DefaultImpls$|\$\d|__/.test(owner) && !isPlumbing(line)) {
      members.push(`${owner}: ${reworded(line, owner)}`);
    }
  }
  return members.sort();
}

function isPlumbing(line: string): boolean {
  if (/^ {2}(private |static \{\})/.test(line)) return true;
  // `$default` methods and their constructors are synthetic, but Kotlin code calls them.
  return line.includes("ACC_SYNTHETIC") &&
    !/\$default\(|int, kotlin.jvm.internal.DefaultConstructorMarker\)/.test(line);
}

function reworded(line: string, owner: string): string {
  let rest = line.trim();
  const modifiers: string[] = [];
  for (let match; (match = MODIFIER.exec(rest)); rest = rest.slice(match[0].length)) modifiers.push(match[1]);
  const [, variables, type, name, parameters] = MEMBER.exec(rest)!;
  const words = modifiers.filter((word) => ["public", "protected", "static"].includes(word));
  if (variables) words.push(simplified(variables.replace(/(?<=\w) extends java.lang.Object/g, "")));
  const list = parameters === undefined ? "" : `(${simplified(parameters)})`;
  return [...words, name === owner ? `new${list}` : `${name}${list}: ${simplified(type)}`].join(" ");
}

/** Types by their simple names, as the database has them. */
function simplified(types: string): string {
  return types.replaceAll("...", "[]").replace(/[\w.]+<[^<>]*>\./g, "").replace(/\w[\w.$]*[.$]/g, "").replaceAll(
    ", ",
    ",",
  );
}
