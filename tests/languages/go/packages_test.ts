import { assertEquals } from "@std/assert";
import { walkSync } from "@std/fs";
import { basename } from "@std/path";
import { extract } from "../../../mod.ts";
import { parseGoMod } from "../../../src/languages/go/project/go_mod.ts";
import type { Shard } from "../../../src/trap/database_folder.ts";
import { extractedSources } from "../../support/extracted_sources.ts";
import { TempFolder } from "../../support/temp_folder.ts";

const PROJECT = {
  "app/go.mod": `module example.com/app // the server\nreplace (\n\texample.com/old v1.0.0 => ../fork\n)`,
  "app/main.go": `package main
    import (
      "example.com/app/store"
      "example.com/old"
      "example.com/tools/v2/text"
      "github.com/a/go-cache"
      "gopkg.in/yaml.v3"
      "strings"
    )
    func main() {
      db.Open().Close(); old.Run(); text.Wrap(); cache.New().Get(); strings.Fields(""); yaml.NewDecoder().Decode()
    }`,
  "app/store/open.go": "package db\nfunc Open() *DB { return nil }",
  "app/store/db.go": "package db\ntype DB struct{}\nfunc (*DB) Close() {}",
  "app/store/a_generator.go": "//go:build ignore\npackage main\nfunc Open() {}",
  "app/store/db_test.go": 'package db_test\nimport "example.com/app/store"\nfunc Open() { db.Open() }',
  "app/vendor/github.com/a/go-cache/cache.go": "package cache\ntype C struct{}\nfunc New() C\nfunc (C) Get() {}",
  "fork/go.mod": "module example.com/fork",
  "fork/run.go": "package old\nfunc Run() {}",
  "tools/go.mod": 'module "example.com/tools/v2"',
  "tools/text/wrap.go": "package text\nfunc Wrap() {}",
};

Deno.test("Go imports are found through go.mod, vendor and the standard library", async () => {
  using project = await extractedSources("go", PROJECT);
  assertEquals(project.rows("SELECT path, package, origin FROM imports WHERE file LIKE '%main.go' ORDER BY line"), [
    "example.com/app/store db project",
    "example.com/old old project",
    "example.com/tools/v2/text text project",
    "github.com/a/go-cache cache vendor",
    "gopkg.in/yaml.v3 yaml absent",
    "strings strings standard",
  ]);
  const sql = "SELECT callee, d.file FROM calls c LEFT JOIN definitions d USING (symbol) ORDER BY 1, 2";
  assertEquals(project.rows(sql), [
    "example.com/app/store.DB.Close app/store/db.go",
    "example.com/app/store.Open app/store/open.go",
    "example.com/app/store.Open app/store/open.go",
    "example.com/fork.Run fork/run.go",
    "example.com/tools/v2/text.Wrap tools/text/wrap.go",
    "github.com/a/go-cache.C.Get null",
    "github.com/a/go-cache.New null",
    "gopkg.in/yaml.v3.?.Decode null",
    "gopkg.in/yaml.v3.NewDecoder null",
    "strings.Fields null",
  ]);
  assertEquals(project.rows("SELECT name FROM files WHERE name LIKE '%/vendor/%'"), []);
});

Deno.test("a go.mod without a module is reported, and folders are then known by their paths", async () => {
  using project = await extractedSources("go", {
    "go.mod": "go 1.22",
    "main.go": 'package main\nimport "example.com/x/util"\nfunc main() { util.Run() }',
    "util/run.go": "package util\nfunc Run() {}",
  });
  assertEquals(project.rows("SELECT file, severity, message FROM messages"), [
    "go.mod warning not used to find packages: it has no module line",
  ]);
  assertEquals(project.rows("SELECT callee FROM calls"), ["project/util.Run"]);
});

Deno.test("only replacements by folders are taken from go.mod", () => {
  const { path, replacements } = parseGoMod(`module (\n a/b\n)\nreplace c=>./c // d => ./d\nreplace e => f v1.0.0`);
  assertEquals([path, [...replacements]], ["a/b", [["c", "./c"]]]);
});

Deno.test("a Go name that each platform declares is bound to that of its user's platform", async () => {
  using project = await extractedSources("go", {
    "a_windows.go": "package p\nfunc open() {}",
    "b.go": "//go:build unix && !(linux || android)\n\npackage p\nfunc open() {}",
    "c_linux.go": "package p\nfunc open() {}",
    "use.go": "package p\nfunc f() { open() }",
    "use_darwin_arm64.go": "package p\nfunc g() { open() }",
    "use_other.go": "//go:build windows\n\npackage p\nfunc h() { open() }",
  });
  assertEquals(project.rows("SELECT c.file, d.file FROM calls c JOIN definitions d USING (symbol) ORDER BY 1"), [
    "use.go c_linux.go",
    "use_darwin_arm64.go b.go",
    "use_other.go a_windows.go",
  ]);
});

Deno.test("a Go type does not have the methods of its namesake on another platform", async () => {
  using project = await extractedSources("go", {
    "a_linux.go": "package p\ntype T struct{ mode int }\nvar onLinux = T{}.mode",
    "a_windows.go": "package p\ntype T struct{}\nfunc (T) mode() {}\nvar onWindows = T{}.mode",
  });
  assertEquals(project.rows("SELECT type FROM definitions WHERE kind = 'var' ORDER BY name"), ["int", "func()"]);
});

Deno.test("a Go file's TRAP does not depend on which files are extracted with it", async () => {
  using folder = new TempFolder(PROJECT);
  const trapOf = async (database: string, shards: (Shard | undefined)[]) => {
    for (const shard of shards) {
      await extract({ paths: [folder.path], database: folder.join(database), compression: "none", threads: 1, shard });
    }
    const files = [...walkSync(folder.join(database, "trap"), { exts: [".go.trap"], includeDirs: false })];
    return files.map(({ path }) => [basename(path), Deno.readTextFileSync(path)]).sort();
  };
  const whole = await trapOf("whole", [undefined]);
  assertEquals(whole.length, 7);
  assertEquals(await trapOf("sharded", [3, 2, 1].map((index) => ({ index, count: 3 }))), whole);
});
