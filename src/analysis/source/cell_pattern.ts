/** What a model's cell matches, where `*` is any text and `|` stands between alternatives. */
export function cellPattern(cell: string): RegExp {
  const alternatives = cell.split("|").map((text) => text.split("*").map(RegExp.escape).join(".*"));
  return new RegExp(`^(?:${alternatives.join("|")})$`);
}
