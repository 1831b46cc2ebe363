/**
 * An integer literal without a suffix can be of any integer type that holds it. Until its place decides, its type is
 * `Int` or `UInt` with flags that say what else it could be.
 */
import { type ClassType, type Type, withAttributes } from "../../../jvm/model/types.ts";

const FITS_LONG = 1 << 12, FITS_SHORT = 1 << 13, FITS_BYTE = 1 << 14;
export const LITERAL_FLAGS = FITS_LONG | FITS_SHORT | FITS_BYTE;

export function isLiteralType(type: Type): boolean {
  return (type.flags & LITERAL_FLAGS) !== 0;
}

/** `base` is `Int` or `UInt`. Without a value it is the result of arithmetic on literals, which can only widen. */
export function literalType(base: ClassType, value?: bigint): ClassType {
  const fits = (bits: number) =>
    value !== undefined && (isUnsigned(base) ? BigInt.asUintN(bits, value) : BigInt.asIntN(bits, value)) === value;
  return withAttributes(base, base.nullability, FITS_LONG | (fits(16) ? FITS_SHORT : 0) | (fits(8) ? FITS_BYTE : 0));
}

function isUnsigned(type: ClassType): boolean {
  return type.symbol.id === "kotlin/UInt";
}

/** The ids of the classes other than its own that a literal of this type could have, in order of preference. */
export function otherLiteralClasses(type: ClassType): string[] {
  const prefix = isUnsigned(type) ? "kotlin/U" : "kotlin/";
  const ids = [`${prefix}Long`];
  if (type.flags & FITS_SHORT) ids.push(`${prefix}Short`);
  if (type.flags & FITS_BYTE) ids.push(`${prefix}Byte`);
  return ids;
}

export function withoutLiteral<T extends Type>(type: T): T {
  return withAttributes(type, type.nullability, type.flags & ~LITERAL_FLAGS);
}
