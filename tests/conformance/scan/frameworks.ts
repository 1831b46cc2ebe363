/** The real jars of everything that the embedded models name. */
import type { Model } from "../../../src/analysis/flow/models/model.ts";
import { ModelSet } from "../../../src/analysis/flow/models/model_set.ts";
import { EMBEDDED_MODELS } from "../../../src/analysis/jvm/frameworks/embedded_models.ts";
import { ClassFile, type Member } from "../../../src/languages/jvm/classfile/class_file.ts";
import { fileSource, Zip } from "../../../src/languages/jvm/classfile/zip.ts";
import { IndexArchive } from "../../../src/languages/jvm/library/index_archive.ts";
import { repositoryPath } from "../../support/trapline.ts";
import { jars } from "../corpus.ts";

const PRIMITIVES: Readonly<Record<string, string>> = {
  B: "byte",
  C: "char",
  D: "double",
  F: "float",
  I: "int",
  J: "long",
  S: "short",
  V: "void",
  Z: "boolean",
};

const each = (group: string, version: string, ...artifacts: string[]) =>
  artifacts.map((artifact) => `${group}:${artifact}:${version}`);

const CURRENT = [
  ...each("io.ktor", "3.3.3", "ktor-server-core-jvm", "ktor-client-core-jvm", "ktor-http-jvm", "ktor-utils-jvm"),
  ...each("io.ktor", "3.3.3", "ktor-websockets-jvm", "ktor-server-websockets-jvm", "ktor-io-jvm"),
  ...each(
    "org.springframework",
    "6.2.8",
    "spring-core",
    "spring-web",
    "spring-webmvc",
    "spring-webflux",
    "spring-jdbc",
  ),
  ...each("org.springframework", "6.2.8", "spring-r2dbc", "spring-messaging", "spring-beans"),
  "io.ktor:ktor-server-resources-jvm:2.3.12",
  "org.springframework.security:spring-security-crypto:6.5.1",
  "jakarta.servlet:jakarta.servlet-api:6.1.0",
  "jakarta.persistence:jakarta.persistence-api:3.2.0",
  "jakarta.ws.rs:jakarta.ws.rs-api:4.0.0",
  "org.hibernate.orm:hibernate-core:6.6.18.Final",
  ...each("org.jetbrains.exposed", "1.0.0", "exposed-core", "exposed-jdbc"),
  "org.ktorm:ktorm-core:4.1.1",
  "com.squareup.okhttp3:okhttp:4.12.0",
  "org.http4k:http4k-core:6.15.1.0",
  "org.jetbrains.kotlinx:kotlinx-html-jvm:0.12.0",
  "org.jetbrains.kotlinx:kotlinx-coroutines-core-jvm:1.10.2",
  "org.robolectric:android-all:10-robolectric-5803371",
  "org.slf4j:slf4j-api:2.0.17",
  "org.apache.logging.log4j:log4j-api:2.24.3",
  "commons-logging:commons-logging:1.3.5",
  "io.github.oshai:kotlin-logging-jvm:7.0.7",
  "commons-codec:commons-codec:1.18.0",
  "commons-io:commons-io:2.19.0",
  "org.apache.commons:commons-text:1.13.1",
  "com.google.guava:guava:33.4.8-jre",
  "org.owasp.encoder:encoder:1.3.1",
  "org.jsoup:jsoup:1.21.1",
  "com.thoughtworks.xstream:xstream:1.4.21",
];

/** Releases from before a library's packages were renamed, which many projects still use. */
const EARLIER = [
  "io.ktor:ktor-server-core:1.6.8",
  "javax.servlet:javax.servlet-api:4.0.1",
  "javax.persistence:javax.persistence-api:2.2",
  "javax.ws.rs:javax.ws.rs-api:2.1.1",
  "org.jetbrains.exposed:exposed-core:0.61.0",
  "io.github.microutils:kotlin-logging-jvm:3.0.5",
  "com.jakewharton.timber:timber:3.1.0",
];

/** The jars, the newer releases first. */
export function frameworkJars(): string[] {
  return [...jars(CURRENT), ...jars(EARLIER)];
}

/** Class files by a name such as `java.util.Map$Entry`: the JDK's and Kotlin's, then those of the jars. */
export class Classes {
  readonly #readers = new Map<string, () => ClassFile>();

  constructor(jarPaths: readonly string[]) {
    const index = new IndexArchive(
      Deno.readFileSync(repositoryPath("src/languages/jvm/library/generated/platform.index")),
    );
    // Android's jar has its own copies of some of the JDK's classes.
    for (const archive of [index, ...jarPaths.map((path) => new Zip(fileSource(path, Deno.statSync(path).size)))]) {
      for (const folder of archive.folders()) {
        for (const file of archive.names(folder)) {
          const name = `${folder.replaceAll("/", ".")}.${file.replace(/\.class$/, "")}`;
          if (!file.endsWith(".class") || this.#readers.has(name)) continue;
          let read: ClassFile | undefined;
          this.#readers.set(name, () => read ??= new ClassFile(archive.read(folder, file)!));
        }
      }
    }
  }

  names(): string[] {
    return [...this.#readers.keys()];
  }

  get(name: string): ClassFile | undefined {
    return this.#readers.get(name)?.();
  }

  /** A class and those of its supertypes that are here, nearest first. */
  ancestorsOf(name: string): string[] {
    const found = new Set([name]);
    for (const each of found) {
      const file = this.get(each);
      for (const parent of file ? [file.superName ?? [], file.interfaceNames].flat() : []) found.add(dotted(parent));
    }
    return [...found].filter((each) => this.#readers.has(each));
  }

  /** With those that it inherits, and for a facade those of its parts. */
  methodsOf(name: string): Member[] {
    const parts = name.endsWith("Kt")
      ? this.names().filter((part) => part.startsWith(`${name}__`) && !part.includes("$"))
      : [];
    return [...new Set([...this.ancestorsOf(name), ...parts])].flatMap((each) => this.get(each)!.methods)
      .filter((method) => method.name !== "<init>" || dotted(method.file.name) === name);
  }
}

/** The erased types of a method's parameters, without a suspending one's continuation, and then of its result. */
export function typesOf({ descriptor, signature }: Member): string[] {
  const types = Array.from(
    descriptor.matchAll(/(\[*)(?:L([^;]+);|([A-Z]))/g),
    ([, brackets, name, letter]) => (name ? dotted(name) : PRIMITIVES[letter]) + "[]".repeat(brackets.length),
  );
  if (types.at(-2) !== "kotlin.coroutines.Continuation") return types;
  const result = /.*Continuation<-L([^;<]+)[^)]*\)/.exec(signature ?? "")?.[1] ?? "java.lang.Object";
  return [...types.slice(0, -2), dotted(result)];
}

/** `java/util/Map` is `java.util.Map`. */
export function dotted(binaryName: string): string {
  return binaryName.replaceAll("/", ".");
}

/** The rows of the embedded models. */
export function embeddedModels(): readonly Model[] {
  const models = new ModelSet();
  for (const [name, text] of Object.entries(EMBEDDED_MODELS)) models.add(text, name);
  return models.of("java");
}
