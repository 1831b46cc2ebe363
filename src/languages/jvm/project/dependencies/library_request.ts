/** A published library's name. */
export interface Coordinates {
  readonly group: string;
  readonly artifact: string;
  /** Absent where a BOM gives it, or where the build computes it. */
  readonly version?: string;
}

/** A declared dependency on a published library. */
export interface LibraryRequest extends Coordinates {
  readonly classifier?: string;
  /** A BOM or platform: it gives versions to other libraries, and no classes. */
  readonly isBom?: boolean;
  /** Maven's way: this version stands, though a more distant dependency may ask for a later one. */
  readonly isPinned?: boolean;
  /** Used if it is at hand, and not missed otherwise. */
  readonly isOptional?: boolean;
  /** Libraries not to bring in with it, as `group:artifact`, either of which may be `*`. */
  readonly exclusions?: readonly string[];
}

/** `group:artifact`: a library, whatever its version. */
export function libraryKey({ group, artifact }: Coordinates): string {
  return `${group}:${artifact}`;
}

/** Reads `group:artifact[:version[:classifier]][@type]`. */
export function parseLibraryNotation(notation: string): LibraryRequest | undefined {
  const [group, artifact, version, classifier] = notation.replace(/@\w+$/, "").split(":");
  if (![group, artifact].every((part) => /^[\w.-]+$/.test(part ?? ""))) return undefined;
  return { group, artifact, version: knownVersion(version?.replace(/!!.*/, "")), classifier };
}

/** A version, unless a part of it could not be worked out. */
export function knownVersion(version: string | undefined): string | undefined {
  return version && !version.includes("$") ? version : undefined;
}
