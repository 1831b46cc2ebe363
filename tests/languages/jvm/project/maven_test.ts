import { assertEquals } from "@std/assert";
import { dependencies, empty, ids, inMavenCache, planned, pom } from "./planned.ts";

const managing = (...entries: string[]) => `<dependencyManagement>${dependencies(...entries)}</dependencyManagement>`;
const kotlinPlugin = (body: string) =>
  `<plugins><plugin>${ids("org.jetbrains.kotlin:kotlin-maven-plugin")}${body}</plugin></plugins>`;
const child = (name: string, body = "") => pom(`:${name}`, `<parent>${ids("acme:parent:1.0")}</parent>${body}`);

Deno.test("Maven modules inherit names, modes and versions from their parents and BOMs", async () => {
  const { files, dependsOn, jvmDefault, listed } = await planned({
    "pom.xml": pom(
      "acme:parent:1.0",
      `<name>J&oslash;rn's</name><parent>${ids("g:corporate:3")}</parent>
       <modules><module>core</module><module>apps/web</module></modules>
       <properties><kotlin.version>1.9.0</kotlin.version><v>1</v></properties>
       ${managing("g:managed:${v}", "g:bom:2 <type>pom</type><scope>import</scope>")}`,
    ),
    "core/pom.xml": child(
      "acme-core",
      `<properties><v>7</v></properties>${dependencies("g:managed", "g:from-bom", "g:inherited:${corporate}")}
       <build><sourceDirectory>\${project.basedir}/code</sourceDirectory></build>`,
    ),
    "apps/web/pom.xml": child(
      "acme-web",
      `${dependencies("${project.groupId}:acme-core:${project.version} <scope>test</scope>")}
       <build>${
        kotlinPlugin(
          "<configuration><moduleName>web</moduleName><args><arg>-Xjvm-default=all</arg></args></configuration>",
        )
      }</build>`,
    ),
    ...inMavenCache("g:corporate:3", "<properties><corporate>5</corporate></properties>"),
    ...inMavenCache("g:bom:2", managing("g:from-bom:${project.version}", "g:managed:99")),
    ...empty("core/code/Core.kt", "apps/web/src/main/kotlin/Web.kt", "apps/web/src/test/java/WebTest.java"),
  });
  assertEquals(files, { "web": "Web.kt", "acme-web-test": "WebTest.java", "acme-core": "Core.kt" });
  assertEquals([dependsOn.web, dependsOn["acme-web-test"]], [[], ["web", "acme-core"]]);
  assertEquals([jvmDefault.web, jvmDefault["acme-core"]], ["no-compatibility", "disable"]);
  assertEquals(listed("missing-dependencies"), ["g:from-bom:2", "g:inherited:5", "g:managed:7"]);
});

Deno.test("Maven's nearest version wins, and what a compiler would not see is not followed", async () => {
  const { jars, diagnostics } = await planned({
    "pom.xml": pom(
      "acme:app:1",
      dependencies(`g:a:1 <exclusions><exclusion>${ids("g:unwanted")}</exclusion></exclusions>`, "g:b:1.0"),
    ),
    "src/main/kotlin/A.kt": "",
    ...inMavenCache(
      "g:a:1",
      dependencies("g:b:1.5", "g:c:1", "g:t:1 <scope>test</scope>", "g:o:1 <optional>true</optional>"),
    ),
    ...inMavenCache("g:b:1.0"),
    ...inMavenCache("g:b:1.5"),
    ...inMavenCache("g:c:1", dependencies("g:unwanted:1", "g:a:1")),
  });
  assertEquals([jars, diagnostics], [["a-1.jar", "b-1.0.jar", "c-1.jar"], []]);
});

Deno.test("a malformed POM is named, a circular one ends, and their sources are still planned", async () => {
  const { files, diagnostics } = await planned({
    "bad/pom.xml": "<project><artifactId>bad</project>",
    "loop/pom.xml": pom(
      "g:loop:1",
      `<parent>${ids("g:loop:1")}</parent><properties><a>\${a}\${a}\${a}</a></properties>
       ${managing("g:loop:1 <scope>import</scope>", "g:x:${a}")}`,
    ),
    ...empty("bad/src/main/kotlin/A.kt", "loop/src/main/kotlin/B.kt"),
  });
  assertEquals(files, { main: "A.kt", loop: "B.kt" });
  assertEquals(diagnostics.map(({ code, path }) => [code, path?.endsWith("bad/pom.xml")]), [[
    "unreadable-build-file",
    true,
  ]]);
});
