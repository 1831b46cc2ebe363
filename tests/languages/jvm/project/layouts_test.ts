import { assertEquals } from "@std/assert";
import { empty, planned } from "./planned.ts";

const sourceSets = (...names: string[]) => empty(...names.map((name) => `lib/src/${name}/kotlin/${name}.kt`));

Deno.test("loose sources are one module, as kotlinc would have it", async () => {
  const { files, jvmDefault, diagnostics } = await planned(empty("a/src/main/A.kt", "b/src/test/B.kt", "jsMain/C.kts"));
  assertEquals([files, jvmDefault, diagnostics], [{ main: "A.kt B.kt C.kts" }, { main: "enable" }, []]);
});

Deno.test("build scripts are extracted only when they are named", async () => {
  const tree = empty("lib/build.gradle.kts", "lib/src/main/kotlin/A.kt");
  assertEquals((await planned(tree)).files, { lib: "A.kt" });
  assertEquals((await planned(tree, { paths: ["lib/build.gradle.kts"] })).files, { main: "build.gradle.kts" });
});

Deno.test("a build file above the named folder counts for its own sources only", async () => {
  const tree = empty("lib/build.gradle", "lib/src/main/kotlin/A.kt", "lib/downloads/other/src/B.kt");
  assertEquals((await planned(tree, { paths: ["lib/src/main"] })).files, { lib: "A.kt" });
  assertEquals((await planned(tree, { paths: ["lib/downloads/other/src"] })).files, { main: "B.kt" });
});

Deno.test("a project kept as test data is left out unless it is named", async () => {
  const data = "lib/src/test/resources/data";
  const tree = empty("lib/build.gradle", "lib/src/main/A.kt", `${data}/build.gradle`, `${data}/src/main/B.kt`);
  assertEquals((await planned(tree)).files, { lib: "A.kt" });
  assertEquals((await planned(tree, { paths: [data] })).files, { data: "B.kt" });
});

Deno.test("a multiplatform project is seen as the JVM sees it", async () => {
  const { files, listed } = await planned({
    "lib/build.gradle.kts": `plugins { kotlin("multiplatform") }
      kotlin {
        jvm("server"); js("client")
        sourceSets {
          val zipMain by creating { dependsOn(commonMain.get()) }
          val nonAppleMain by creating
          val serverMain by getting { dependsOn(zipMain); dependencies { api("g:jvm:1") } }
          linuxMain { dependsOn(zipMain); dependsOn(nonAppleMain) }
          commonMain.dependencies { api("g:common:1") }
          getByName("clientMain").dependencies { api("g:js:1") }
        }
      }`,
    ...sourceSets("commonMain", "zipMain", "serverMain", "nonJsMain", "commonTest", "serverTest"),
    ...sourceSets("clientMain", "nonAppleMain", "nonJvmMain", "linuxMain", "wasmJsTest", "androidNativeArm64Main"),
  });
  assertEquals(files, {
    lib: "commonMain.kt nonJsMain.kt serverMain.kt zipMain.kt",
    lib_test: "commonTest.kt serverTest.kt",
  });
  assertEquals(listed("not-for-the-jvm").length, 6);
  assertEquals(listed("missing-dependencies"), ["g:common:1", "g:jvm:1"]);
});

Deno.test("Android's actual declarations are compiled apart only when the JVM has its own", async () => {
  const build = { "lib/build.gradle": "plugins { id 'org.jetbrains.kotlin.multiplatform' }" };
  const alone = await planned({ ...build, ...sourceSets("commonMain", "androidMain") });
  assertEquals(alone.files, { lib: "androidMain.kt commonMain.kt" });
  const [android, jvm] = (await planned({ ...build, ...sourceSets("commonMain", "androidMain", "jvmMain") })).modules;
  assertEquals([android.name, android.files.length, jvm.files.length, android.dependsOn], ["lib", 1, 2, [jvm]]);
});

Deno.test("a sources jar's source sets are one module, and another platform's is extracted if it is named", async () => {
  const tree = empty("commonMain/a/Common.kt", "concurrentMain/Shared.kt", "jvmMain/a/Jvm.kt", "jsMain/a/Js.kt");
  assertEquals((await planned(tree)).files, { main: "Common.kt Shared.kt Jvm.kt" });
  assertEquals((await planned(tree, { paths: ["jsMain"] })).files, { main: "Js.kt" });
});

Deno.test("source sets may be laid out a folder a platform", async () => {
  const sources = ["common/src/Common.kt", "jvm/src/Jvm.kt", "jvm/test/Test.kt", "native/src/Native.kt"];
  const { files } = await planned(empty("io/build.gradle.kts", ...sources.map((path) => `io/${path}`)));
  assertEquals(files, { io: "Common.kt Jvm.kt", io_test: "Test.kt" });
});

Deno.test("an Android project gets its debug variant and the android.jar that it compiles against", async () => {
  const project = {
    "lib/build.gradle": "apply plugin: 'com.android.library'\nandroid { compileSdkVersion 34 }",
    ...sourceSets("main", "debug", "release", "test"),
  };
  const jar = (level: number) => `sdk/platforms/android-${level}/android.jar`;
  const { files, classpath } = await planned({ ...project, ...empty(jar(9), jar(34), jar(35)) });
  assertEquals(files, { lib_debug: "debug.kt main.kt", lib_release: "release.kt", lib_debugUnitTest: "test.kt" });
  assertEquals(classpath, [jar(34)]);
  assertEquals((await planned(project)).diagnostics.map(({ code }) => code), ["missing-android-sdk"]);
});

Deno.test("a folder on the classpath gives its classes and its jars", async () => {
  const { classpath } = await planned(empty("A.kt", "libs/a.jar", "libs/b.aar"), { classpath: ["libs"] });
  assertEquals(classpath, ["libs", "libs/a.jar", "libs/b.aar"]);
});

Deno.test("the user's classpath comes first, with wildcards expanded and absent entries named", async () => {
  const { classpath, diagnostics } = await planned({
    "build.gradle": "dependencies { api files('own.jar'); api 'g:okio:3.0' }",
    ...empty("A.kt", "own.jar", "jars/okio-jvm-3.1.jar", "jars/notes.txt"),
  }, { classpath: ["typo.jar", "jars/*"] });
  assertEquals(classpath, ["jars/okio-jvm-3.1.jar", "own.jar"]);
  assertEquals(diagnostics.map(({ code, path }) => [code, path?.split("/").at(-1)]), [[
    "missing-classpath-entry",
    "typo.jar",
  ]]);
});
