const MIN_LETTERS = 5;
const TWO_EDITS_FROM = 10;

/** Whether at most `edits` insertions, deletions, replacements or swaps of neighbours turn `a` into `b`. */
function within(a: string, b: string, edits: number): boolean {
  if (Math.abs(a.length - b.length) > edits) return false;
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  if (same === a.length && same === b.length) return true;
  if (edits === 0) return false;
  const after = (skipA: number, skipB: number): boolean =>
    within(a.slice(same + skipA), b.slice(same + skipB), edits - 1);
  const swapped = a[same] === b[same + 1] && a[same + 1] === b[same];
  return after(1, 1) || after(1, 0) || after(0, 1) || (swapped && after(2, 2));
}

/** The commonest known word that is a typo away from `word`. The first letter is trusted, unless it is a silent h. */
export function correctSpelling(word: string, vocabulary: ReadonlyMap<string, number>): string | undefined {
  if (word.length < MIN_LETTERS || /\d/.test(word)) return undefined;
  for (const edits of word.length < TWO_EDITS_FROM ? [1] : [1, 2]) {
    let best: { known: string; count: number } | undefined;
    for (const [known, count] of vocabulary) {
      const plausible = known[0] === word[0] || known[0] === "h";
      if (plausible && count > (best?.count ?? 1) && within(word, known, edits)) best = { known, count };
    }
    if (best) return best.known;
  }
  return undefined;
}
