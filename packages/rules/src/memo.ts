/** Enough for the parts of one selection; a full memo starts again, so memory stays flat. */
const MAX_ENTRIES = 64;

/** Remembers results by the inputs that decide them. */
export class Memo<T> {
  private readonly entries = new Map<string, T>();

  get(key: string): T | undefined {
    return this.entries.get(key);
  }

  set(key: string, value: T): T {
    if (this.entries.size >= MAX_ENTRIES) this.entries.clear();
    this.entries.set(key, value);
    return value;
  }
}
