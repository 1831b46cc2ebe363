/** 128 bits of a SHA-256, in hexadecimal. */
export async function digest(content: string | Uint8Array): Promise<string> {
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content as Uint8Array<ArrayBuffer>;
  return new Uint8Array(await crypto.subtle.digest("SHA-256", bytes), 0, 16).toHex();
}

/** The digest of anything that `structuredClone` can copy. An object that is met again is known by its number. */
export function digestOfValue(value: unknown): Promise<string> {
  const numbers = new Map<object, number>();
  return digest(JSON.stringify(value, (_, part) => {
    if (typeof part !== "object" || part === null) return part;
    if (numbers.has(part)) return { again: numbers.get(part) };
    numbers.set(part, numbers.size);
    return part instanceof Map || part instanceof Set ? [...part] : part;
  }));
}
