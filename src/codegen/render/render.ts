import { UserError } from "../../platform/user_error.ts";
import type { OutputFile } from "../output_file.ts";
import type { OutputFolder } from "./output_folder.ts";
import { type Plan, planChanges, type PlanOptions } from "./plan.ts";
import { fingerprintOf, hashOf, parseRegistry, printRegistry, type Registry, REGISTRY_NAME } from "./registry.ts";

/** How to treat the output folder. */
export interface RenderOptions extends PlanOptions {
  /** Only report what would change. */
  readonly check?: boolean;
  /** Formats, in place, the files just written. */
  readonly format?: (paths: readonly string[]) => Promise<void>;
}

/** What a run changed or, with `check`, would change. Paths are relative to the output folder. */
export interface Changes {
  /** Includes `.generated.list` when that changes. */
  readonly written: readonly string[];
  readonly removed: readonly string[];
  /** Files with changes made by hand, which only `force` overwrites or removes. */
  readonly edited: readonly string[];
}

/** Brings a folder in line with `files`, touching only what differs and never losing an edit. */
export async function render(
  files: readonly OutputFile[],
  folder: OutputFolder,
  options: RenderOptions,
): Promise<Changes> {
  const recorded = folder.read(REGISTRY_NAME) ?? "";
  const registry = parseRegistry(recorded, folder.locate(REGISTRY_NAME), options.force ?? false);
  const plan = planChanges(files, folder, registry, { ...options, force: options.force && !options.check });
  const isCurrent = plan.write.length === 0 && printRegistry(plan.kept) === recorded;
  if (!isCurrent && !options.check) {
    if (plan.edited.length > 0 && !options.force) throw editedError(plan.edited.map((path) => folder.locate(path)));
    await apply(plan, folder, registry, options);
  }
  const written = isCurrent ? [] : [...plan.write.map((file) => file.path), REGISTRY_NAME];
  return { written, removed: plan.remove, edited: plan.edited };
}

async function apply(plan: Plan, folder: OutputFolder, before: Registry, { format }: RenderOptions): Promise<void> {
  const save = (registry: Registry) => folder.write(REGISTRY_NAME, printRegistry(registry));
  const without = (files: readonly OutputFile[]) => {
    const registry = new Map(before);
    for (const { path } of files) registry.delete(path);
    return registry;
  };
  // Files leave the registry before they change, so that not even a killed run makes them look edited or finished.
  if (plan.write.some(({ path }) => before.has(path))) save(without(plan.write));
  let written = 0;
  try {
    for (; written < plan.write.length; written++) folder.write(plan.write[written].path, plan.write[written].text);
  } catch (thrown) {
    if (before.size > 0) save(without(plan.write.slice(0, written)));
    throw thrown;
  }
  await format?.(plan.write.map((file) => file.path));

  const after = new Map(plan.kept);
  for (const { path, text } of plan.write) {
    after.set(path, { rendered: hashOf(text), formatted: fingerprintOf(format ? folder.read(path) ?? "" : text) });
  }
  for (const path of plan.remove) folder.remove(path);
  save(after);
}

function editedError(paths: readonly string[]): UserError {
  return new UserError([
    "these files were edited by hand, so nothing was written:",
    ...paths.map((path) => `  ${path}`),
    "To keep a stub, delete its `// generated` line. Undo other edits, or discard them with --force.",
  ].join("\n"));
}
