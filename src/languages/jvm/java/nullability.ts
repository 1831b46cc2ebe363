/** The annotations by which Java code tells Kotlin about null. */
import { Nullability } from "../model/types.ts";

const PACKAGES = [
  "android/annotation",
  "android/support/annotation",
  "androidx/annotation",
  "com/android/annotations",
  "edu/umd/cs/findbugs/annotations",
  "io/reactivex/annotations",
  "io/reactivex/rxjava3/annotations",
  "io/vertx/codegen/annotations",
  "jakarta/annotation",
  "javax/annotation",
  "lombok",
  "org/checkerframework/checker/nullness/compatqual",
  "org/checkerframework/checker/nullness/qual",
  "org/eclipse/jdt/annotation",
  "org/jetbrains/annotations",
  "org/jspecify/annotations",
  "org/jspecify/nullness",
];

const BY_SIMPLE_NAME = new Map([
  ...["NotNull", "NonNull", "Nonnull", "NonNullDecl"].map((name) => [name, Nullability.NotNull] as const),
  ...["Nullable", "CheckForNull", "PossiblyNull", "NullableDecl"].map((name) => [name, Nullability.Nullable] as const),
]);

/** What the first well-known annotation among these says. */
export function statedNullability(annotationIds: readonly string[] | undefined): Nullability | undefined {
  for (const id of annotationIds ?? []) {
    const slash = id.lastIndexOf("/");
    const stated = BY_SIMPLE_NAME.get(id.slice(slash + 1));
    if (stated !== undefined && PACKAGES.includes(id.slice(0, slash))) return stated;
  }
  return undefined;
}
