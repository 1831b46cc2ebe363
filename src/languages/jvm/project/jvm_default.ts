import { UserError } from "../../../platform/user_error.ts";
import type { JvmDefault } from "../model/module.ts";
import { compareVersions } from "./dependencies/versions.ts";

/** The spellings of `-jvm-default`, then those of the older `-Xjvm-default`. */
const MODES = new Map<string, JvmDefault>([
  ["enable", "enable"],
  ["no-compatibility", "no-compatibility"],
  ["disable", "disable"],
  ["all-compatibility", "enable"],
  ["all", "no-compatibility"],
]);

/** The mode that the user asked for. */
export function parseJvmDefault(spelling: string): JvmDefault {
  const mode = MODES.get(spelling);
  if (mode !== undefined) return mode;
  throw new UserError(`--jvm-default takes one of ${[...MODES.keys()].join(", ")}, not "${spelling}"`);
}

/** The last mode that a build's settings name, or else the default of its Kotlin version, which changed in 2.2. */
export function jvmDefaultOf(settings: readonly string[], kotlinVersion: string | undefined): JvmDefault {
  const named = settings.join("\n").matchAll(/(?:-X?jvm-default[=\s",]+|JvmDefaultMode\.)([\w-]+)/g);
  const modes = Array.from(named, ([, spelling]) => MODES.get(spelling.toLowerCase().replace("_", "-")));
  const isOld = kotlinVersion !== undefined && compareVersions(kotlinVersion, "2.2-alpha") < 0;
  return modes.findLast((mode) => mode !== undefined) ?? (isOld ? "disable" : "enable");
}
