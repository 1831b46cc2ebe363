import { assertEquals, assertRejects } from "@std/assert";
import { parseScript } from "../../../../src/languages/jvm/project/gradle/script.ts";
import { UserError } from "../../../../src/platform/user_error.ts";
import { Random } from "../../../support/random.ts";
import { empty, planned } from "./planned.ts";

Deno.test("a script is split into statements, whatever its comments and strings hold", () => {
  const script = `a { // }
      b 'x//y', /* { */
        "\${f("}")}"
      c(
        1
      )
        .d { e }; f = """{
      """ }`;
  assertEquals(parseScript(script).map(({ text, blocks }) => [...blocks, text].join(" > ")).slice(2), [
    "a > c(1).d",
    "a > c(1).d > e",
    `a > f = "{'      "`,
  ]);
});

Deno.test("each project's source sets are modules, named and linked as Gradle does it", async () => {
  const { files, dependsOn } = await planned({
    "settings.gradle.kts": `include(":app", ":libs:core-api", "bare")
      include(":old"); project(":old").name = "renamed"
      include(":moved"); project(":moved").projectDir = file("elsewhere")`,
    "app/build.gradle.kts": `dependencies {
        implementation(projects.libs.coreApi)
        // implementation(project(":bare"))
        testImplementation(project(path = ":renamed"))
        testImplementation(testFixtures(project(":moved")))
      }`,
    "libs/core-api/build.gradle": "sourceSets { main { kotlin.srcDirs += 'extra' } }",
    ...empty(
      "old/build.gradle",
      "elsewhere/build.gradle",
      "old/src/main/kotlin/Same.kt",
      "bare/src/main/kotlin/Same.kt",
    ),
    ...empty("app/src/main/kotlin/App.kt", "app/src/main/java/Old.java", "app/src/test/kotlin/AppTest.kt"),
    ...empty(
      "libs/core-api/extra/Api.kt",
      "elsewhere/src/testFixtures/kotlin/Fake.kt",
      "app/src/test/resources/Data.kt",
    ),
  });
  assertEquals(files, {
    "app": "Old.java App.kt",
    "app_test": "AppTest.kt",
    "bare": "Same.kt",
    "core-api": "Api.kt",
    "moved_testFixtures": "Fake.kt",
    "renamed": "Same.kt",
  });
  assertEquals([dependsOn.app, dependsOn.app_test], [["core-api"], [
    "app",
    "core-api",
    "renamed",
    "moved_testFixtures",
  ]]);
});

Deno.test("the module name follows the Kotlin version, the archive's name and the compiler's options", async () => {
  const kotlin = (version: string) => `plugins { kotlin("jvm") version "${version}" }\n`;
  const cases = {
    [kotlin("2.3.20")]: "core",
    [kotlin("2.3.20") + 'base { archivesName.set("acme-core") }']: "acme-core",
    [kotlin("2.4.0") + 'group = "com.acme"\ntasks.register("t") { group = "build" }']: "com.acme:core",
    [kotlin("2.4.0")]: "shop.libs:core",
    [kotlin("2.4.0") + "kotlin { compilerOptions { moduleName.set(project.name) } }"]: "core",
    'compileKotlin { kotlinOptions.freeCompilerArgs += ["-module-name", "given"] }': "given",
    'val moduleName = "jpms"\napplication { moduleName = "jpms" }': "core",
    'plugins { id("com.android.library") }': "core_debug",
  };
  for (const [script, name] of Object.entries(cases)) {
    const { modules } = await planned({
      "settings.gradle": "rootProject.name = 'shop'\ninclude ':libs:core'",
      "libs/core/build.gradle.kts": script,
      "libs/core/src/main/kotlin/A.kt": "",
    });
    assertEquals(modules.map((module) => module.name), [name], script);
  }
});

const MODES = {
  "settings.gradle": "include 'old', 'flag', 'typed', 'convention', 'shared'\nincludeBuild('logic')",
  "build.gradle": `buildscript { ext.kotlin_version = '1.9.24' }
    project(':shared') { compileKotlin.kotlinOptions.freeCompilerArgs = ['-Xjvm-default=all-compatibility'] }`,
  "flag/build.gradle": 'apply from: "$rootDir/gradle/flags.gradle"',
  "gradle/flags.gradle": "kotlin.compilerOptions.freeCompilerArgs.add('-Xjvm-default=all')",
  "typed/build.gradle.kts": "kotlin { compilerOptions { jvmDefault = JvmDefaultMode.NO_COMPATIBILITY } }",
  "convention/build.gradle.kts": 'plugins { id("acme.kotlin") }',
  "logic/src/main/kotlin/acme.kotlin.gradle.kts": 'kotlin.compilerOptions.freeCompilerArgs.add("-jvm-default=enable")',
  ...empty(...["old", "flag", "typed", "convention", "shared"].map((name) => `${name}/src/main/kotlin/A.kt`)),
};

Deno.test("the jvm-default mode comes from flags wherever they are set, or else from the Kotlin version", async () => {
  assertEquals((await planned(MODES)).jvmDefault, {
    old: "disable",
    flag: "no-compatibility",
    typed: "no-compatibility",
    convention: "enable",
    shared: "enable",
  });
});

Deno.test("the user's flags override the build files", async () => {
  const { modules } = await planned(MODES, { moduleName: "mine", jvmDefault: "all" });
  assertEquals(
    new Set(modules.map(({ name, jvmDefault }) => `${name} ${jvmDefault}`)),
    new Set(["mine no-compatibility"]),
  );
  await assertRejects(() => planned(MODES, { jvmDefault: "yes" }), UserError, "--jvm-default takes one of");
});

const NOTATIONS = {
  "settings.gradle.kts": `include("groovy", "kts")
    dependencyResolutionManagement { versionCatalogs { create("tools") { from(files("tools.toml")) } } }`,
  "gradle.properties": "# versions\nfromProperty = 4\n",
  "tools.toml": '[libraries]\nlint = "g:lint:9"',
  "gradle/libs.versions.toml": `[versions]
    kotlin = "2.1.0"
    rich = { strictly = "[1,3)", prefer = "2" }
    [libraries]
    by-ref = { module = "g:by-ref", version.ref = "rich" }
    split_up = { group = "g", name = "split", version = "3" }
    in-bundle = "g:bundled:5"
    for-plugin = "g:for-plugin:6"
    unused = "g:unused:1"
    [bundles]
    all = ["in-bundle"]`,
  "buildSrc/build.gradle.kts":
    'gradlePlugin { plugins { register("p") { id = "acme"; implementationClass = "a.Acme" } } }',
  "buildSrc/src/main/kotlin/Acme.kt": 'dependencies { add("api", libs.findLibrary("for-plugin").get()) }',
  "buildSrc/src/main/kotlin/Deps.kt":
    'object V { const val x = "7" }\nobject Deps { const val x = "g:constant:${V.x}" }',
  "build.gradle": `ext { versions = [a: '1'] }
    ext.deps = [nested: [one: "g:map:\${versions.a}"]]
    buildscript { dependencies { classpath 'g:plugin:1' } }
    subprojects { dependencies { testImplementation 'g:everywhere:8' } }`,
  "groovy/build.gradle": `dependencies {
      implementation deps.nested.one,
        "g:property:$fromProperty"
      compileOnly group: 'g', name: 'named', version: '2'
      api('g:closure:' + versions.a) { exclude group: 'x' }
      implementation fileTree(dir: 'libs', include: ['*.jar'])
      runtimeOnly 'g:runtime:1'
      constraints { implementation 'g:constrained:1' }
    }`,
  "kts/build.gradle.kts": `plugins { id("acme") }
    val fromProperty: String by project
    dependencies {
      implementation(libs.by.ref); api(libs.split.up)
      "implementation"(libs.bundles.all)
      implementation(tools.lint)
      implementation(Deps.x)
      implementation("g:delegated:\${property("fromProperty")}")
      implementation("g:computed:\${compute()}")
      implementation(kotlin("stdlib")); implementation(kotlin("reflect"))
      testImplementation("g:no-tests-here:1")
    }`,
  ...empty("groovy/libs/local.jar", "groovy/src/test/java/T.java", "kts/src/main/kotlin/A.kt"),
};

Deno.test("dependencies are read in every usual notation", async () => {
  const { listed, jars } = await planned(NOTATIONS);
  assertEquals(listed("missing-dependencies"), [
    ...["g:bundled:5", "g:by-ref:2", "g:closure:1", "g:computed", "g:constant:7", "g:delegated:4", "g:everywhere:8"],
    ...["g:for-plugin:6", "g:lint:9", "g:map:1", "g:named:2", "g:property:4", "g:split:3"],
    "org.jetbrains.kotlin:kotlin-reflect:2.1.0",
  ]);
  assertEquals(jars, ["local.jar"]);
});

Deno.test("a broken catalog is named, and costs only its entries", async () => {
  const { diagnostics, listed } = await planned({ ...NOTATIONS, "gradle/libs.versions.toml": "[libraries" });
  assertEquals([diagnostics[0].code, diagnostics[0].path?.endsWith("libs.versions.toml")], [
    "unreadable-build-file",
    true,
  ]);
  assertEquals(listed("missing-dependencies").includes("g:named:2"), true);
});

Deno.test("no damage to the build files loses a source", async () => {
  const random = new Random(4);
  const loop = {
    "kts/build.gradle.kts": 'val a = "$b$b"; val b = "$a$a"\ndependencies { api(a) }\napply(from = "build.gradle.kts")',
  };
  const trees = [{ ...NOTATIONS, ...loop }];
  for (let round = 0; round < 15; round++) {
    const damage = (text: string) =>
      text.replace(/[^]/g, (each) => random.chance(0.02) ? random.pick(`{}()"'$[\n`) : each);
    trees.push({
      ...NOTATIONS,
      ...Object.fromEntries(Object.entries(NOTATIONS).map(([name, text]) => [name, damage(text)])),
    });
  }
  for (const tree of trees) assertEquals((await planned(tree)).modules.flatMap(({ files }) => files).length, 4);
});
