/** Build constraints. Every file is extracted, and these decide between names that are declared once a platform. */

/** A set of the platforms below, a bit for each. */
export type Platforms = number;

/** In order of preference. */
const PLATFORMS = [
  "linux amd64 unix",
  "darwin arm64 unix",
  "windows amd64",
  ..."arm64 386 arm loong64 mips mipsle mips64 mips64le ppc64 ppc64le riscv64 s390x".split(" ")
    .map((processor) => `linux ${processor} unix`),
  ..."android ios freebsd netbsd openbsd dragonfly solaris illumos aix".split(" ").map((name) => `${name} amd64 unix`),
  "plan9 amd64",
  "zos s390x",
  "js wasm",
  "wasip1 wasm",
].map((tags) => tags.split(" "));

/** Every platform. */
export const ALL_PLATFORMS: Platforms = 2 ** PLATFORMS.length - 1;
const MAX_CONSTRAINT_LENGTH = 2000;

/** The platforms that a file is built for, by its name and its `//go:build` line. */
export function platformsOf(fileName: string, text: string): Platforms {
  const suffixes = fileName.replace(/(_test)?\.go$/, "").split("_").slice(1).slice(-2);
  let platforms = ALL_PLATFORMS;
  for (const suffix of suffixes.reverse()) {
    if (suffix === "unix" || withTag(suffix) === 0) break;
    platforms &= withTag(suffix);
  }
  const constraint = /^\/\/go:build (.*)|^package\b/m.exec(text)?.[1];
  if (constraint === undefined || constraint.length > MAX_CONSTRAINT_LENGTH) return platforms;
  return platforms & evaluate(constraint.match(/[\w.]+|&&|\|\||[!()]/g) ?? []);
}

/** Of some alternatives, the one for the most preferred platform that its user is built for too. */
export function preferred<T extends { readonly platforms: Platforms }>(choices: readonly T[], user: Platforms): T {
  const rank = ({ platforms }: T) => {
    const shared = platforms & (user || ALL_PLATFORMS);
    return shared & -shared || Infinity;
  };
  return choices.reduce((best, choice) => rank(choice) < rank(best) ? choice : best);
}

function withTag(tag: string): Platforms {
  return PLATFORMS.reduce((set, tags, bit) => tags.includes(tag) ? set | 1 << bit : set, 0);
}

function evaluate(tokens: readonly string[]): Platforms {
  let at = 0;
  const take = (token: string) => tokens[at] === token && ++at;
  const either = (): Platforms => both() | (take("||") ? either() : 0);
  const both = (): Platforms => single() & (take("&&") ? both() : ALL_PLATFORMS);
  const single = (): Platforms => {
    if (take("!")) return ALL_PLATFORMS & ~single();
    if (take("(")) {
      const inner = either();
      take(")");
      return inner;
    }
    const tag = tokens[at++] ?? "";
    return /^(gc|cgo|go1\.\d+)$/.test(tag) ? ALL_PLATFORMS : withTag(tag);
  };
  return either();
}
