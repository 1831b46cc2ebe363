/** Real libraries and the tools that judge us, fetched once into `.cache/` by `mvn` and `npm`. */
import { ensureDirSync, existsSync, walkSync } from "@std/fs";
import { dirname, join } from "@std/path";
import { createHash } from "node:crypto";
import { runTool } from "../../packaging/run_tool.ts";

const CACHE = join(import.meta.dirname!, "..", "..", ".cache");
const KOTLIN_VERSION = "2.4.20";
const DEPENDENCY_PLUGIN = "org.apache.maven.plugins:maven-dependency-plugin:2.8";

const ALONE = "<exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>";

const ANIMAL_SNIFFER = "org.codehaus.mojo:animal-sniffer-annotations:1.23";

/** The open corpus, each library with what its sources import but its POM leaves out. */
const OPEN_CORPUS: Readonly<Record<string, readonly string[]>> = {
  "com.squareup.okhttp3:okhttp:4.12.0": [
    ANIMAL_SNIFFER,
    "org.robolectric:android-all:10-robolectric-5803371",
    "org.bouncycastle:bcprov-jdk15on:1.65",
    "org.bouncycastle:bctls-jdk15on:1.65",
    "org.conscrypt:conscrypt-openjdk-uber:2.5.1",
    "org.openjsse:openjsse:1.1.0",
  ],
  "com.squareup.okio:okio-jvm:3.16.0": [],
  "org.jetbrains.exposed:exposed-core:1.0.0": [],
  "org.jetbrains.kotlinx:kotlinx-coroutines-core-jvm:1.10.2": [
    ANIMAL_SNIFFER,
    "com.google.android:annotations:4.1.1.4",
    "org.jetbrains.kotlinx:atomicfu-jvm:0.26.1",
  ],
  "io.ktor:ktor-server-core-jvm:3.3.3": ["org.jetbrains.kotlinx:atomicfu-jvm:0.29.0"],
};

/** A release from Maven Central. All paths are absolute. */
export interface Library {
  /** The artifact's name, such as `okhttp`. */
  readonly name: string;
  /** The folder of its unpacked sources jar. */
  readonly sources: string;
  /** The jar built from those sources: the answer sheet, which is not among the dependencies. */
  readonly binary: string;
  /** The jars that the sources compile against. */
  readonly dependencies: readonly string[];
}

/** The libraries with these coordinates, or the open corpus if there are none. */
export function corpus(coordinates: readonly string[] = []): Library[] {
  return (coordinates.length > 0 ? coordinates : Object.keys(OPEN_CORPUS)).map(library);
}

/** The library at `group:artifact:version`. */
export function library(coordinates: string): Library {
  if (!/^\w[\w.-]*:\w[\w.-]*:\w[\w.+-]*$/.test(coordinates)) {
    throw new Error(`"${coordinates}" is not of the form GROUP:ARTIFACT:VERSION`);
  }
  const folder = cached(join("corpus", coordinates.replaceAll(":", "_")), (into) => download(coordinates, into));
  return {
    name: coordinates.split(":")[1],
    sources: join(folder, "src"),
    binary: join(folder, "binary.jar"),
    dependencies: filesUnder(join(folder, "deps"), ".jar"),
  };
}

/** The jars at these coordinates, without their dependencies. */
export function jars(coordinates: readonly string[]): string[] {
  const name = join("jars", createHash("sha256").update(coordinates.join()).digest("hex").slice(0, 16));
  const folder = cached(name, (into) => copyWithMaven(into, coordinates.map((each) => dependencyXml(each, ALONE))));
  return filesUnder(join(folder, "deps"), ".jar");
}

/** The folder of an npm package, given as `name@version`, without its dependencies or install scripts. */
export function npmPackage(specifier: string): string {
  const folder = cached(join("npm", specifier.replace("/", "_")), (into) => {
    const archive = runTool("npm", ["pack", "--silent", specifier], { cwd: into }).trim();
    runTool("tar", ["-xzf", archive], { cwd: into });
    Deno.removeSync(join(into, archive));
  });
  return join(folder, "package");
}

/** The Kotlin compiler: its launcher, and the folder of its jars. */
export function kotlinCompiler(): { kotlinc: string; lib: string } {
  const home = npmPackage(`kotlin-compiler@${KOTLIN_VERSION}`);
  const kotlinc = join(home, "bin", "kotlinc");
  Deno.chmodSync(kotlinc, 0o755);
  return { kotlinc, lib: join(home, "lib") };
}

/** The folder of the Kotlin standard library's sources. */
export function stdlibSources(): string {
  const jar = join(kotlinCompiler().lib, "kotlin-stdlib-sources.jar");
  return cached(`kotlin-stdlib-sources-${KOTLIN_VERSION}`, (into) => unpack(jar, into));
}

/** The files under a folder that have one of the extensions, sorted. */
export function filesUnder(folder: string, ...extensions: string[]): string[] {
  return [...walkSync(folder, { includeDirs: false, exts: extensions })].map((entry) => entry.path).sort();
}

/** A folder of the cache. It is filled elsewhere and renamed, so no run can leave or see half of it. */
function cached(name: string, fill: (folder: string) => void): string {
  const folder = join(CACHE, name);
  if (existsSync(folder)) return folder;
  console.error(`Fetching ${name}`);
  ensureDirSync(dirname(folder));
  const draft = Deno.makeTempDirSync({ dir: CACHE, prefix: "draft-" });
  try {
    fill(draft);
    if (!existsSync(folder)) Deno.renameSync(draft, folder);
  } finally {
    if (existsSync(draft)) Deno.removeSync(draft, { recursive: true });
  }
  return folder;
}

function download(coordinates: string, folder: string): void {
  const [, artifact, version] = coordinates.split(":");
  const own = join(folder, "deps", `${artifact}-${version}`);
  copyWithMaven(folder, [
    dependencyXml(coordinates),
    dependencyXml(coordinates, "<classifier>sources</classifier>"),
    dependencyXml(coordinates, "<type>pom</type>"),
  ]);
  const compileOnly = OPEN_CORPUS[coordinates] ?? compileOnlyDependencies(Deno.readTextFileSync(`${own}.pom`));
  if (compileOnly.length > 0) copyWithMaven(folder, compileOnly.map((extra) => dependencyXml(extra, ALONE)));
  Deno.renameSync(`${own}.jar`, join(folder, "binary.jar"));
  unpack(`${own}-sources.jar`, join(folder, "src"));
  Deno.removeSync(`${own}-sources.jar`);
}

/** The provided and optional jars of a POM, which Maven does not pass on. Those of inherited version are missed. */
function compileOnlyDependencies(pom: string): string[] {
  const valueOf = (xml: string, tag: string) => xml.split(`<${tag}>`)[1]?.split("<")[0].trim();
  const declared = pom.replace(/<!--[^]*?-->|<(dependencyManagement|build|profiles|exclusions)>[^]*?<\/\1>/g, "");
  return [...declared.matchAll(/<dependency>[^]*?<\/dependency>/g)]
    .map(([xml]) => xml.replace(/\$\{([^}]+)\}/g, (written, property) => valueOf(pom, property) ?? written))
    .filter((xml) => valueOf(xml, "scope") === "provided" || valueOf(xml, "optional") === "true")
    .filter((xml) => valueOf(xml, "scope") !== "test" && (valueOf(xml, "type") ?? "jar") === "jar")
    .map((xml) => ["groupId", "artifactId", "version"].map((tag) => valueOf(xml, tag) ?? "$").join(":"))
    .filter((coordinates) => !coordinates.includes("$"));
}

function dependencyXml(coordinates: string, more = ""): string {
  const [group, artifact, version] = coordinates.split(":");
  return `<dependency><groupId>${group}</groupId><artifactId>${artifact}</artifactId>` +
    `<version>${version}</version>${more}</dependency>`;
}

/** Copies the dependencies, and theirs, into the folder's `deps`. */
function copyWithMaven(folder: string, dependencies: string[]): void {
  Deno.writeTextFileSync(
    join(folder, "pom.xml"),
    `<project><modelVersion>4.0.0</modelVersion><groupId>corpus</groupId><artifactId>corpus</artifactId>` +
      `<version>1</version><dependencies>${dependencies.join("")}</dependencies></project>`,
  );
  const args = ["--batch-mode", "--quiet", `${DEPENDENCY_PLUGIN}:copy-dependencies`, "-DoutputDirectory=deps"];
  // Maven explains a failure on standard output.
  const { success, stdout } = new Deno.Command("mvn", { args, cwd: folder, stderr: "inherit" }).outputSync();
  if (!success) throw new Error(`mvn failed:\n${new TextDecoder().decode(stdout)}`);
  // It would be taken for the sources' build file, and put their own binary on the classpath.
  Deno.removeSync(join(folder, "pom.xml"));
}

function unpack(jar: string, folder: string): void {
  ensureDirSync(folder);
  runTool("jar", ["xf", jar], { cwd: folder });
}
