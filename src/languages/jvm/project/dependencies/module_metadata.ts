/** Gradle's `.module` files, which say which of a library's variants is for the JVM. */
import type { LibraryRequest } from "./library_request.ts";

/** The variant of a release that one compiles against. */
export interface Variant {
  /** Each file under its name in Gradle's cache and its name in a Maven repository. */
  readonly fileNames: readonly string[];
  readonly dependencies: readonly LibraryRequest[];
}

type Attributes = Readonly<Record<string, unknown>>;

interface Published {
  readonly attributes?: Attributes;
  readonly capabilities?: readonly { name: string }[];
  readonly "available-at"?: { group: string; module: string; version: string };
  readonly files?: readonly { name: string; url: string }[];
  readonly dependencies?: readonly {
    group: string;
    module: string;
    version?: { strictly?: string; requires?: string; prefers?: string };
    attributes?: Attributes;
    excludes?: readonly { group: string; module: string }[];
  }[];
}

/** The best variant for the JVM or for Android; undefined if the library is only for other platforms. */
export function jvmVariantIn(text: string, artifact: string, forAndroid: boolean): Variant | undefined {
  const variants: readonly Published[] = JSON.parse(text).variants ?? [];
  const [best] = variants.filter(isForJvm).sort((a, b) =>
    merit(b, artifact, forAndroid) - merit(a, artifact, forAndroid)
  );
  if (best === undefined) return undefined;
  const moved = best["available-at"];
  if (moved !== undefined) {
    return {
      fileNames: [],
      dependencies: [{ group: String(moved.group), artifact: String(moved.module), version: String(moved.version) }],
    };
  }
  return {
    fileNames: (best.files ?? []).flatMap(({ name, url }) => [name, url]).filter((name) => /\.[ja]ar$/.test(name)),
    dependencies: (best.dependencies ?? []).map(({ group, module, version, attributes, excludes }) => ({
      group: String(group),
      artifact: String(module),
      version: (version?.strictly ?? version?.requires ?? version?.prefers)?.toString(),
      isBom: String(attributes?.["org.gradle.category"]).endsWith("platform"),
      exclusions: excludes?.map((excluded) => `${excluded.group}:${excluded.module}`),
    })),
  };
}

function isForJvm({ attributes = {} }: Published): boolean {
  return /^java-(api|runtime)/.test(String(attributes["org.gradle.usage"])) &&
    attributes["org.gradle.category"] !== "documentation";
}

function merit({ attributes = {}, capabilities }: Published, artifact: string, forAndroid: boolean): number {
  const isAndroid = attributes["org.jetbrains.kotlin.platform.type"] === "androidJvm" ||
    attributes["org.gradle.jvm.environment"] === "android";
  // A variant with other capabilities is a feature, such as test fixtures.
  const isLibraryItself = capabilities?.some(({ name }) => name === artifact) ?? true;
  const isApi = String(attributes["org.gradle.usage"]).startsWith("java-api");
  return 4 * Number(isLibraryItself) + 2 * Number(isAndroid === forAndroid) + Number(isApi);
}
