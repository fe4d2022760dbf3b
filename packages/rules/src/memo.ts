/** Enough for the parts of one selection. With more, results that never recur live long enough to cost a full collection. */
const MAX_ENTRIES = 16;

function areSame(first: unknown[], second: unknown[]): boolean {
  for (let index = first.length - 1; index >= 0; index--) if (first[index] !== second[index]) return false;
  return true;
}

/** Remembers results by the inputs that decide them. Searching so short a list leaves no garbage, as keys would. */
export class Memo<T extends object> {
  private readonly entries: { inputs: unknown[]; result: T }[] = [];
  private next = 0;

  /** `inputs` has the same length on every call, and is kept. */
  recall(inputs: unknown[], work: () => T): T {
    for (const entry of this.entries) if (areSame(entry.inputs, inputs)) return entry.result;
    const result = work();
    this.entries[this.next] = { inputs, result };
    this.next = (this.next + 1) % MAX_ENTRIES;
    return result;
  }
}
