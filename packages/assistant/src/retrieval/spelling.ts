const MIN_LETTERS = 4;
const TWO_EDITS_FROM = 10;
/** Two words that begin alike for this long are taken as forms of one word. */
const SHARED_BEGINNING = 6;

function sharedLetters(a: string, b: string): number {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  return same;
}

/** Whether at most `edits` insertions, deletions, replacements or swaps of neighbours turn `a` into `b`. */
function within(a: string, b: string, edits: number): boolean {
  if (a === b) return true;
  if (edits === 0 || Math.abs(a.length - b.length) > edits) return false;
  const same = sharedLetters(a, b);
  const after = (skipA: number, skipB: number): boolean =>
    within(a.slice(same + skipA), b.slice(same + skipB), edits - 1);
  const swapped = a[same] === b[same + 1] && a[same + 1] === b[same];
  return after(1, 1) || after(1, 0) || after(0, 1) || (swapped && after(2, 2));
}

/** The first known word that is a typo away from `word`, else one that begins like it. The first letter is trusted, save a silent h. */
export function correctSpelling(word: string, byFirstLetter: Record<string, string[]>): string | undefined {
  if (word.length < MIN_LETTERS || /\d/.test(word)) return undefined;
  const candidates = [
    ...(byFirstLetter[word.charAt(0)] ?? []),
    ...(byFirstLetter.h ?? []).filter((known) => known[1] === word[0]),
  ];
  return (
    candidates.find((known) => known.length > MIN_LETTERS && within(word, known, 1)) ??
    candidates.find((known) => word.length >= TWO_EDITS_FROM && within(word, known, 2)) ??
    candidates.find((known) => sharedLetters(word, known) >= Math.max(SHARED_BEGINNING, known.length - 3))
  );
}
