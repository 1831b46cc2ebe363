import { assertEquals } from "@std/assert";
import { compareVersions, satisfies } from "../../../../src/languages/jvm/project/dependencies/versions.ts";
import { Random } from "../../../support/random.ts";
import { dependencies, empty, inGradleCache, inMavenCache, planned, pom } from "./planned.ts";

function project(notations: string[], plugin = "java") {
  const lines = notations.map((notation) => `implementation(${notation.includes("(") ? notation : `"${notation}"`})`);
  return { "build.gradle.kts": `plugins { id("${plugin}") }\ndependencies {\n${lines.join("\n")}\n}`, "A.kt": "" };
}

function variant(usage: string, platform: string, rest: object) {
  return { attributes: { "org.gradle.usage": usage, "org.jetbrains.kotlin.platform.type": platform }, ...rest };
}

const metadata = (...variants: object[]) => JSON.stringify({ formatVersion: "1.1", variants });
const at = (module: string) => ({ "available-at": { group: "g", module, version: "1" } });
const file = (name: string, url = name) => ({ files: [{ name, url }] });
const needs = (module: string) => ({ dependencies: [{ group: "g", module, version: { requires: "1" } }] });

Deno.test("versions are ordered and matched as build tools do", () => {
  const ordered = [
    "1.0-dev-1",
    "1.0-alpha2",
    "1.0-alpha10",
    "1.0-Beta1",
    "1.0-RC",
    "1.0-SNAPSHOT",
    "1.0",
    "1.0.1",
    "1.10",
  ];
  assertEquals(new Random(1).shuffled(ordered).sort(compareVersions), ordered);
  const matching = (wanted: string) => ["1.0", "1.5", "2.0"].filter((version) => satisfies(version, wanted)).join(" ");
  assertEquals(["1.+", "[1.0,2.0)", "(1.0,)", "[1.5]", "1"].map(matching), [
    "1.0 1.5",
    "1.0 1.5",
    "1.5 2.0",
    "1.5",
    "",
  ]);
});

Deno.test("a multiplatform library leads to its JVM or Android variant, and to that variant's API", async () => {
  const cache = {
    ...inGradleCache("g:mp:1", {
      ".jar": "",
      ".module": metadata(
        variant("kotlin-metadata", "common", file("mp-1.jar")),
        variant("kotlin-api", "js", at("mp-js")),
        variant("java-api", "androidJvm", at("mp-android")),
        variant("java-api", "jvm", at("mp-jvm")),
      ),
    }),
    ...inGradleCache("g:mp-jvm:1", {
      ".jar": "",
      ".module": metadata(
        variant("java-runtime", "jvm", { ...file("mp-jvm-1.jar"), ...needs("hidden") }),
        variant("java-api", "jvm", { ...file("mp-jvm-1.jar"), ...needs("exposed") }),
      ),
    }),
    ...inGradleCache("g:mp-android:1", {
      ".module": metadata(variant("java-api", "androidJvm", file("mp-release.aar", "mp-android-1.aar"))),
    }),
    ...empty("home/.gradle/caches/modules-2/files-2.1/g/mp-android/1/abc/mp-release.aar"),
    ...inMavenCache("g:exposed:1"),
  };
  const jvm = await planned({ ...project(["g:mp:1"]), ...cache });
  assertEquals([jvm.jars, jvm.diagnostics], [["mp-jvm-1.jar", "exposed-1.jar"], []]);
  assertEquals((await planned({ ...project(["g:mp:1"], "com.android.library"), ...cache })).jars, ["mp-release.aar"]);
});

Deno.test("without Gradle's metadata, a -jvm twin and an AAR are still found", async () => {
  const { jars } = await planned({
    ...project(["g:mp:1", "g:widget:2"]),
    ...inMavenCache("g:mp-jvm:1"),
    ...inGradleCache("g:widget:2", { ".aar": "", ".pom": pom("g:widget:2", "<packaging>aar</packaging>") }),
  });
  assertEquals(jars, ["widget-2.aar", "mp-jvm-1.jar"]);
});

Deno.test("Gradle's latest version wins, and a BOM gives the versions that are left out", async () => {
  const { jars, diagnostics } = await planned({
    ...project(["g:b:1.0", "g:a", 'platform("g:bom:1")']),
    ...inMavenCache(
      "g:bom:1",
      `<packaging>pom</packaging><dependencyManagement>${dependencies("g:a:1")}</dependencyManagement>`,
    ),
    ...inMavenCache("g:a:1", dependencies("g:b:1.5")),
    ...inMavenCache("g:a:2"),
    ...inMavenCache("g:b:1.0"),
    ...inMavenCache("g:b:1.5"),
  });
  assertEquals([jars, diagnostics], [["b-1.5.jar", "a-1.jar"], []]);
});

Deno.test("a near version stands in and is named, but another major version does not", async () => {
  const { jars, listed } = await planned({
    ...project(["g:near:1.1", "g:far:4.0"]),
    ...inGradleCache("g:near:1.1", { ".pom": pom("g:near:1.1") }),
    ...inMavenCache("g:near:1.2", dependencies("g:transitive:1")),
    ...inMavenCache("g:near:1.9"),
    ...inMavenCache("g:far:3.8"),
  });
  assertEquals(jars, ["near-1.2.jar"]);
  assertEquals(listed("substituted-dependencies"), ["1.2 for g:near:1.1"]);
  assertEquals(listed("missing-dependencies"), ["g:far:4.0", "g:transitive:1"]);
});

Deno.test("Maven's settings may move its repository", async () => {
  const { classpath } = await planned({
    ...project(["g:a:1"]),
    "home/.m2/settings.xml":
      "<!-- <localRepository>/no</localRepository> --><localRepository>${user.home}/r</localRepository>",
    "home/r/g/a/1/a-1.jar": "",
  });
  assertEquals(classpath, ["home/r/g/a/1/a-1.jar"]);
});

Deno.test("coordinates cannot lead out of a cache", async () => {
  const { jars } = await planned({
    ...project(["..:a:1"]),
    "home/.gradle/caches/modules-2/a/1/x/a-1.jar": "",
    "home/.gradle/caches/modules-2/files-2.1/x": "",
  });
  assertEquals(jars, []);
});
