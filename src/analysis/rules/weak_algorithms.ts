const WEAK_PRIMITIVE = /^(DES|DESede|TripleDES|3DES|RC2|RC4|RC5|ARC4|ARCFOUR|Blowfish)(Wrap)?(\/|$)/i;
const WEAK_HASH = /^(MD[245]|SHA-?1?)(with\w+)?$/i;
const WEAK_PASSWORD_CIPHER = /^PBEWith\w+And(\d+Bit)?(DES|DESede|TripleDES|RC2|RC4)/i;
/** RSA's transformations say `ECB` too, but encrypt one block. */
const ELECTRONIC_CODEBOOK = /^(?!RSA\/)\w+\/ECB(\/|$)/i;

/** Whether a name in the Java Cryptography Architecture is that of a broken cipher, mode or hash function. */
export function isWeakAlgorithm(name: string): boolean {
  return [WEAK_PRIMITIVE, WEAK_HASH, WEAK_PASSWORD_CIPHER, ELECTRONIC_CODEBOOK].some((weak) => weak.test(name));
}

/** Whether a cipher is named with no mode, so that it gets ECB. The name is fine for a key. */
export function defaultsToCodebook(name: string): boolean {
  return /^AES(_\d+)?$/i.test(name);
}
