/** `deno task frameworks` writes what the analysis needs to know of the frameworks' types when their jars are absent. */
import type { OutlineData } from "../../../src/analysis/jvm/absent/outline.ts";
import { Access, type Member } from "../../../src/languages/jvm/classfile/class_file.ts";
import { openLibrary } from "../../../src/languages/jvm/library/library.ts";
import { repositoryPath } from "../../support/trapline.ts";
import { Classes, dotted, embeddedModels, frameworkJars, typesOf } from "./frameworks.ts";

export const OUTLINE_PATH = repositoryPath("src/analysis/jvm/absent/generated/outline.json");

/** No model names these, but code passes through them on its way to classes that models do name. */
const WAYS = [
  "android.content.ContentResolver",
  "android.content.Context",
  "android.content.Intent",
  "android.database.sqlite.SQLiteOpenHelper",
  "android.widget.TextView",
  "io.ktor.http.Headers",
  "io.ktor.http.Parameters",
  "io.ktor.server.application.Application",
  "io.ktor.server.application.ApplicationEnvironment",
  "io.ktor.server.routing.Route",
  "io.ktor.server.routing.RoutingContext",
  "io.ktor.client.statement.HttpResponse",
  "io.github.oshai.kotlinlogging.KotlinLogging",
  "java.net.URI",
  "java.nio.file.Paths",
  "java.util.Base64",
  "javax.sql.DataSource",
  "java.sql.DriverManager",
  "mu.KotlinLogging",
  "okhttp3.HttpUrl",
  "org.apache.commons.logging.LogFactory",
  "org.apache.logging.log4j.LogManager",
  "org.ktorm.database.Database",
  "org.slf4j.LoggerFactory",
];
/** Subclasses of these run to hundreds, and the names of the members that matter are enough to go by. */
const TOO_GENERAL = /^(java\.(lang|io|util)\.|android\.(app|content)\.|kotlin\.)/;
const HIDDEN = /^(com\.android|sun|jdk)\.|\.internal\.|\$\d|Kt(__|$)|^org\.hibernate\..*\.spi\./;

/** The outline of the classes that the embedded models name, of their subclasses, and of the ways between them. */
export function outlineText(classes: Classes): string {
  const receivers = receiversOfFunctions(classes);
  const owners = embeddedModels().filter(({ isAnnotated, type }) => !isAnnotated && !type.endsWith("Kt"))
    .map(({ namespace, type }) => `${namespace}.${type}`);
  const named = new Set([...owners, ...Object.values(receivers).flat(), ...WAYS].filter((name) => classes.get(name)));
  for (const name of ["java.lang.Object", "java.lang.String"]) named.delete(name);
  const isPublic = (name: string) => !HIDDEN.test(name) && (classes.get(name)!.access & Access.Public) !== 0;
  const inherits = (name: string) =>
    classes.ancestorsOf(name).some((each) => named.has(each) && !TOO_GENERAL.test(each));
  const kept = new Set([...named, ...classes.names().filter((name) => isPublic(name) && inherits(name))].sort());

  const data: OutlineData = { classes: {}, functions: {}, receivers };
  for (const name of kept) {
    const parents = classes.ancestorsOf(name).slice(1).filter((each) => kept.has(each));
    const isImplied = (parent: string) => parents.some((each) => classes.ancestorsOf(each).indexOf(parent) > 0);
    const methods = classes.methodsOf(name).filter(({ file }) =>
      dotted(file.name) === name ||
      !kept.has(dotted(file.name)) && !parents.some((parent) => classes.ancestorsOf(parent).includes(dotted(file.name)))
    );
    data.classes[name] = [parents.filter((parent) => !isImplied(parent)), membersOf(methods, kept)];
  }
  const facades = classes.names().filter((name) => /Kt$/.test(name) && !/^kotlin\.|\.internal\./.test(name)).sort();
  for (const [packageName, names] of Map.groupBy(facades, (name) => name.replace(/\.\w+$/, ""))) {
    const members = membersOf(names.flatMap((name) => classes.get(name)!.methods), kept);
    if (Object.keys(members).length > 0) data.functions[packageName] = members;
  }
  const section = (entries: object) =>
    Object.entries(entries).map(([key, value]) => `${JSON.stringify(key)}:${JSON.stringify(value)}`).join(",\n");
  return `{${Object.entries(data).map(([name, entries]) => `"${name}":{\n${section(entries)}\n}`).join(",")}}\n`;
}

/** The methods that give a kept class, or that give one to their last lambda. */
function membersOf(methods: readonly Member[], kept: ReadonlySet<string>): OutlineData["functions"][string] {
  const members: OutlineData["functions"][string] = {};
  const visible = methods.filter(({ name, access }) =>
    /^\w+$/.test(name) && access & (Access.Public | Access.Protected) && !(access & Access.Bridge)
  );
  for (const [name, overloads] of Map.groupBy(visible, ({ name }) => name)) {
    const first = (types: (string | undefined)[]) => types.find((type) => type !== undefined && kept.has(type)) ?? "";
    const [result, given] = [
      first(overloads.map((method) => typesOf(method).at(-1))),
      first(overloads.map(lambdaParameterOf)),
    ];
    if (result !== "" || given !== "") members[name] = given === "" ? [result] : [result, given];
  }
  return members;
}

function lambdaParameterOf({ signature, descriptor }: Member): string | undefined {
  const lambdas = [...(signature ?? descriptor).matchAll(/Lkotlin\/jvm\/functions\/Function\d<-?L([^;<]+)/g)];
  return lambdas.length > 0 ? dotted(lambdas.at(-1)![1]) : undefined;
}

/** Only Kotlin's metadata tells an extension from a function that takes the same first argument. */
function receiversOfFunctions(classes: Classes): OutlineData["receivers"] {
  const libraries = frameworkJars().map((jar) => openLibrary({ classpath: [jar], onProblem: () => {} }));
  const receivers: OutlineData["receivers"] = {};
  for (const { namespace, type, name } of embeddedModels().filter(({ type }) => type.endsWith("Kt"))) {
    const [folder, property] = [
      namespace.replaceAll(".", "/"),
      name.replace(/^[gs]et(.)/, (_, first) => first.toLowerCase()),
    ];
    const isExtension = libraries.some((library) =>
      [...library.findFunctions(folder, name), ...library.findProperties(folder, property)].some(({ receiver }) =>
        receiver
      )
    );
    const overloads = isExtension
      ? classes.methodsOf(`${namespace}.${type}`).filter((method) => method.name === name)
      : [];
    receivers[`${namespace}.${type}.${name}`] = [...new Set(overloads.map((method) => typesOf(method)[0]))].sort();
  }
  return receivers;
}

if (import.meta.main) Deno.writeTextFileSync(OUTLINE_PATH, outlineText(new Classes(frameworkJars())));
