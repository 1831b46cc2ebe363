/** Where class files are said to be. No path names a jar or a JDK, so each is the same on every machine. */
import PACKAGES_BY_MODULE from "../library/generated/jdk_modules.json" with { type: "json" };
import { type ClassSymbol, Flag, type Unit } from "../model/symbols.ts";
import { binaryName, holderOf, isLocalClass } from "../view/names.ts";

const MODULES = new Map(
  Object.entries(PACKAGES_BY_MODULE).flatMap(([module, packages]) => packages.map((name) => [name, module])),
);

/** Only a class of the JDK has a known place: its module. */
export function classFilePath(owner: ClassSymbol | Unit): string {
  const { language, isSource, packageName } = owner.kind === "unit" ? owner : owner.unit;
  const id = owner.kind === "unit" ? owner.facadeName : idOf(owner);

  const module = language === "java" && !isSource ? MODULES.get(packageName) : undefined;
  return `${module ? `/modules/${module}` : "/!unknown-binary-location"}/${binaryName(id)}.class`;
}

/** A local class is named after the classes around it. */
function idOf(symbol: ClassSymbol): string {
  if (!isLocalClass(symbol)) return symbol.id;
  const holder = holderOf(symbol);
  const name = symbol.flags & Flag.Anonymous ? "<no name provided>" : symbol.name;
  if (holder.kind === "class") return `${idOf(holder)}.${name}`;
  return holder.packageName ? `${holder.packageName}/${name}` : name;
}
