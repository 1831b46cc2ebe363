#!/usr/bin/env node
// The command of the npm package: runs the bundle beside it on the Deno that npm installed.
import { spawn } from "node:child_process";
import { createRequire } from "node:module";
import { constants } from "node:os";
import process from "node:process";
import { fileURLToPath } from "node:url";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];

function findDeno() {
  const { platform, arch } = process;
  const binary = `@deno/${platform}-${arch}${platform === "linux" ? "-glibc" : ""}/deno`;
  const fromDeno = createRequire(createRequire(import.meta.url).resolve("deno/package.json"));
  return fromDeno.resolve(platform === "win32" ? `${binary}.exe` : binary);
}

function fail({ message }) {
  console.error(`trapline: cannot start Deno, which npm installs as an optional dependency: ${message.split("\n")[0]}`);
  process.exit(2);
}

function start() {
  const main = fileURLToPath(new URL("main.js", import.meta.url));
  const env = { ...process.env, TRAPLINE_LAUNCHER: process.argv[1], DENO_NO_UPDATE_CHECK: "1" };
  const child = spawn(findDeno(), [..."@ARGUMENTS@".split(" "), main, ...process.argv.slice(2)], {
    stdio: "inherit",
    env,
  });
  for (const signal of SIGNALS) process.on(signal, () => child.kill(signal));
  child.on("error", fail).on("exit", (code, signal) => {
    process.exitCode = code ?? 128 + constants.signals[signal];
    if (SIGNALS.includes(signal)) process.removeAllListeners(signal).kill(process.pid, signal);
  });
}

try {
  start();
} catch (thrown) {
  fail(thrown);
}
