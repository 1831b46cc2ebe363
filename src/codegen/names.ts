/** `file_class` and `fileClass` become `FileClass`. */
export function pascalCase(name: string): string {
  return name.replace(/(?:^|_+)(.)/g, (_, first: string) => first.toUpperCase());
}

/** `file_class` and `FileClass` become `fileClass`. */
export function camelCase(name: string): string {
  return pascalCase(name).replace(/^./, (first) => first.toLowerCase());
}
