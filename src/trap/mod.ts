/** What generated emitters import. */
export { TrapDomain } from "./domain.ts";
export type { Kind, Label } from "./label.ts";
export { RowHead } from "./writer.ts";
export { TrapClass } from "./trap_class.ts";
