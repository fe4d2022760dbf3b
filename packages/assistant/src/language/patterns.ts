/** Matches any of the comma-separated patterns as whole words of a normalised text. `*` stands for any ending. */
export function anyWord(...lists: string[]): RegExp {
  const patterns = lists.flatMap((list) => list.split(", ")).map((pattern) => pattern.replaceAll("*", "[a-z]*"));
  return new RegExp(`\\b(?:${patterns.join("|")})(?![a-z])`);
}
