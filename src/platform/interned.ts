/**
 * The engine's one copy of this text, which it makes for property names. Two such copies compare by address, where a
 * slice or a concatenation is compared by content, in every `===` and every lookup in a map.
 */
export function interned(text: string): string {
  return Object.keys({ __proto__: null, [text]: 0 })[0];
}
