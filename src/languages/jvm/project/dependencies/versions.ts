/** Words that rank a version against its release, which has rank 0. Any other word ranks as a late pre-release. */
const RANKS = new Map(
  Object.entries({
    dev: -7,
    alpha: -6,
    a: -6,
    beta: -5,
    b: -5,
    m: -4,
    rc: -3,
    snapshot: -1,
    final: 0,
    release: 0,
    ga: 0,
  }),
);
const OTHER_WORD = -2;

/** Orders versions much as Gradle and Maven do: `1.0-rc1` < `1.0` = `1.0.0` < `1.0.1` < `1.10`. */
export function compareVersions(a: string, b: string): number {
  const [left, right] = [a, b].map((version) =>
    (version.toLowerCase().match(/\d+|[a-z]+/g) ?? []).map((part) =>
      /\d/.test(part) ? Number(part) : RANKS.get(part) ?? OTHER_WORD
    )
  );
  for (let index = 0; index < Math.max(left.length, right.length); index++) {
    const difference = (left[index] ?? 0) - (right[index] ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}

/** Whether a version is the one wanted, which may be `1.+`, `latest.release` or a range such as `[1.0,2.0)`. */
export function satisfies(version: string, wanted: string): boolean {
  if (wanted.endsWith("+")) return version.startsWith(wanted.slice(0, -1));
  if (/^(latest\.|LATEST$|RELEASE$)/.test(wanted)) return true;
  const range = /^([[(\]])([^,]*)(?:,([^,]*))?([\])[])$/.exec(wanted.replaceAll(" ", ""));
  if (range === null) return version === wanted;
  const [, opening, low, high = low, closing] = range;
  const [fromLow, toHigh] = [low ? compareVersions(version, low) : 1, high ? compareVersions(high, version) : 1];
  return (fromLow > 0 || (fromLow === 0 && opening === "[")) && (toHigh > 0 || (toHigh === 0 && closing === "]"));
}

/** Of the versions at hand: the newest that is wanted, else the nearest later one, else the newest. */
export function chooseVersion(available: readonly string[], wanted: string | undefined): string | undefined {
  const sorted = available.toSorted(compareVersions);
  if (wanted === undefined) return sorted.at(-1);
  return sorted.findLast((version) => satisfies(version, wanted)) ??
    sorted.find((version) => compareVersions(version, wanted) >= 0) ?? sorted.at(-1);
}
