/** Assigns sources to modules. Manifests are read as text and never run. */
import { basename, dirname } from "@std/path";
import type { Planned, PlanRequest } from "../../extract/language.ts";
import { decodeText } from "../../platform/decode_text.ts";
import { childPath, isWithin, portablePath, tryStat } from "../../platform/paths.ts";
import { readProjectFile } from "../../platform/read_file.ts";
import { causeOf } from "../../platform/user_error.ts";
import { pairBrackets, skeletonOf } from "./syntax/skeleton.ts";

/** The sources that are compiled together. Two may share a name. */
export interface Target {
  readonly name: string;
  readonly folder: string;
  readonly sources: string[];
}

const MANIFEST = /^Package(@swift-[\d.]+)?\.swift$/;
const TARGET_CALL = /\.\s*(?:target|executableTarget|testTarget|macro|plugin)\s*\(/g;
/** Where SwiftPM looks for a target that has no `path`. */
const USUAL_FOLDER = /^(?:Sources?|srcs?|Tests|Plugins)\/([^/]+)(?=\/)/;

/** One module for each SwiftPM target. What belongs to no target is one module for each folder that was named. */
export function planTargets({ roots, sources, options, report }: PlanRequest): Planned<Target[]> {
  const manifests = new Map<string, Omit<Target, "sources">[] | undefined>();
  const targetsOf = (folder: string) => {
    if (manifests.has(folder)) return manifests.get(folder);
    const path = childPath(folder, "Package.swift");
    try {
      const text = tryStat(path)?.isFile ? decodeText(readProjectFile(path)).text : undefined;
      manifests.set(folder, text === undefined ? undefined : relocatedTargets(text, folder));
    } catch (thrown) {
      report({ severity: "warning", code: "unreadable-manifest", path, message: `cannot read it: ${causeOf(thrown)}` });
      manifests.set(folder, []);
    }
    return manifests.get(folder);
  };
  const homeOf = (source: string) => {
    if (MANIFEST.test(basename(source))) return { name: "Package", folder: source };
    let folder = dirname(source);
    while (targetsOf(folder) === undefined && dirname(folder) !== folder) folder = dirname(folder);
    const relocated = targetsOf(folder)?.find((target) => isWithin(source, target.folder));
    const usual = targetsOf(folder) && USUAL_FOLDER.exec(source.slice(childPath(folder, "").length));
    const root = roots.find((root) => root !== source && isWithin(source, root)) ?? dirname(source);
    return relocated ?? (usual ? { name: usual[1], folder: childPath(folder, usual[0]) } : undefined) ??
      { name: options.moduleName ?? (basename(root) || "main"), folder: root };
  };
  const targets = new Map<string, Target>();
  for (const source of sources) {
    const { name, folder } = homeOf(source);
    const key = `${folder}\0${name}`;
    if (!targets.has(key)) targets.set(key, { name: name.replace(/[^\p{L}\p{N}_]/gu, "_"), folder, sources: [] });
    targets.get(key)!.sources.push(source);
  }
  return { sources, plan: [...targets.values()] };
}

/** The targets that have a literal `path`, the deepest first. */
function relocatedTargets(manifest: string, folder: string): Omit<Target, "sources">[] {
  const skeleton = skeletonOf(manifest);
  const { closing } = pairBrackets(skeleton);
  return Array.from(skeleton.matchAll(TARGET_CALL)).flatMap(({ 0: call, index }) => {
    const opening = index + call.length - 1;
    const values = new Map<string, string>();
    for (let at = opening + 1; at < (closing.get(opening) ?? 0); at = (closing.get(at) ?? at) + 1) {
      if (skeleton[at] !== ":") continue;
      const [label, value] = [/\w*$/.exec(skeleton.slice(at - 8, at))!, /^:\s*"([^"\\]*)"/.exec(manifest.slice(at))];
      if (value) values.set(label[0], value[1]);
    }
    const [name, path] = [values.get("name"), values.get("path")];
    return name === undefined || path === undefined ? [] : [{ name, folder: portablePath(folder, path) }];
  }).sort((a, b) => b.folder.length - a.folder.length);
}
