import { type SourceSet, sourceSetNamed } from "../build_project.ts";
import { dependenciesIn, type NotationContext } from "./dependency_notation.ts";
import { type Statement, stringsIn } from "./script.ts";
import { pathIn } from "./settings.ts";

/** The configurations that a compiler sees. What comes before them names the source set. */
const CONFIGURATION = /^(\w*?)(?:[iI]mplementation|[aA]pi|[cC]ompileOnly(?:Api)?|[cC]ompile|[pP]rovided)$/;
const SPRING_BOOT = /^id[ (]"org\.springframework\.boot"\)?[ .]version[ (]?([^ )]+)/;

/** Collects the folders, refinements and dependencies that statements give to each source set. */
export function readSourceSets(statements: readonly Statement[], context: NotationContext): Map<string, SourceSet> {
  const sourceSets = new Map<string, SourceSet>();
  const named = (name: string) => sourceSetNamed(sourceSets, name);
  for (const statement of statements) {
    const { text, blocks } = statement;
    if (blocks.some((head) => /^(buildscript|constraints|pluginManagement)$/.test(head))) continue;
    const owner = sourceSetIn(blocks);

    const [, target, refined] = /^(?:(.+)\.)?dependsOn[ (](.+)/.exec(text) ?? [];
    const refiner = nameIn(target) ?? owner, base = nameIn(refined);
    // Tasks have a `dependsOn` too.
    const isOfSourceSet = [...blocks, text].some((each) => each.includes("sourceSets"));
    if (refiner && base && isOfSourceSet) named(refiner).refines.push(base);

    const [, prefix, folders] = /^(.*?)\b(?:srcDirs?|setSrcDirs)\b(.*)/.exec(text) ?? [];
    if (folders !== undefined && !/\b(resources|res|assets)\b/.test(`${blocks.at(-1)} ${prefix}`)) {
      const paths = stringsIn(folders).map((path) => pathIn(context.folder, path, context.build.folder));
      named(sourceSetIn([...blocks, prefix]) ?? "main").folders.push(...paths);
    }

    const declaration = declarationIn(statement, context);
    if (declaration !== undefined) {
      named(declaration.sourceSet || owner || "main").dependencies.push(
        ...dependenciesIn(declaration.notation, context),
      );
    }
  }
  return sourceSets;
}

function declarationIn({ text, blocks }: Statement, context: NotationContext) {
  const boot = context.variables.known(SPRING_BOOT.exec(text)?.[1]);
  if (boot) {
    return { sourceSet: "main", notation: `platform("org.springframework.boot:spring-boot-dependencies:${boot}")` };
  }

  const call = /^add\("(\w+)", ?(.*)\)$/.exec(text) ?? /^"?(\w+)"?(?: ?\((.*)\)| (.*))$/.exec(text);
  if (call === null) return undefined;
  const [name, notation] = [call[1], call[2] ?? call[3]];
  if (name === "mavenBom") return { sourceSet: "main", notation: `platform(${notation})` };
  const sourceSet = CONFIGURATION.exec(name)?.[1];
  return sourceSet !== undefined && blocks.some((head) => /\bdependencies$/.test(head))
    ? { sourceSet, notation }
    : undefined;
}

/** The source set that nested blocks, or a chain such as `sourceSets.test.kotlin`, configure. */
function sourceSetIn(heads: readonly string[]): string | undefined {
  const chain = heads.filter((head) => !/^(if|else|when|for)\b/.test(head)).join("\n");
  const [, after] = /\bsourceSets\b(?:\.apply|\.run)?\W*([^]*)/.exec(chain) ?? [];
  const name = nameIn(after?.split("\n")[0]);
  return name === "all" || name === "configureEach" ? undefined : name;
}

/** The source set in `val x by getting`, `getByName("x")`, `x.get()` and the like. */
function nameIn(text: string | undefined): string | undefined {
  if (text === undefined) return undefined;
  const match = /^\w+\("(\w+)"/.exec(text) ?? /^(?:val|def) (\w+)/.exec(text) ?? /^(?:sourceSets\W+)?(\w+)/.exec(text);
  return match?.[1];
}
