/** Enough for the parts of a few selections; a full memo starts again, so memory stays flat. */
const MAX_ENTRIES = 64;

type Branch = Map<unknown, unknown>;

/** Remembers results by the inputs that decide them. A tree of maps spares turning numbers into a text key. */
export class Memo<T extends object> {
  private root: Branch = new Map();
  private size = 0;

  /** `inputs` has the same length on every call. */
  recall(inputs: unknown[], work: () => T): T {
    if (this.size >= MAX_ENTRIES) {
      this.root = new Map();
      this.size = 0;
    }
    let branch = this.root;
    for (let index = 1; index < inputs.length; index++) {
      let next = branch.get(inputs[index]) as Branch | undefined;
      if (!next) {
        next = new Map();
        branch.set(inputs[index], next);
      }
      branch = next;
    }
    let result = branch.get(inputs[0]) as T | undefined;
    if (!result) {
      result = work();
      branch.set(inputs[0], result);
      this.size++;
    }
    return result;
  }
}
