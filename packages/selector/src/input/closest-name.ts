function editDistance(from: string, to: string): number {
  let previous = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let row = 1; row <= from.length; row++) {
    const current = [row];
    for (let column = 1; column <= to.length; column++) {
      const substitution = (previous[column - 1] ?? 0) + (from[row - 1] === to[column - 1] ? 0 : 1);
      current.push(Math.min(substitution, (previous[column] ?? 0) + 1, (current[column - 1] ?? 0) + 1));
    }
    previous = current;
  }
  return previous[to.length] ?? 0;
}

const LONGEST_NAME = 60;

/** The name that was probably meant: a slip of a few letters, or the name without its unit. */
export function closestName(typed: string, names: readonly string[]): string | undefined {
  if (typed.length > LONGEST_NAME) return undefined;
  const lower = typed.toLowerCase();
  let best: string | undefined;
  let bestDistance = Math.max(2, Math.floor(lower.length / 3)) + 1;
  for (const name of names) {
    const candidate = name.toLowerCase();
    const distance = lower.length > 3 && candidate.startsWith(lower) ? 1 : editDistance(lower, candidate);
    if (distance < bestDistance) [best, bestDistance] = [name, distance];
  }
  return best;
}
