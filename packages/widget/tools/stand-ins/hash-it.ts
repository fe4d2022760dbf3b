/** Stands in for hash-it, with which json-rules-engine keys the cache of facts that are functions; ours are values. */
export default function hash(value: unknown): string {
  return JSON.stringify(value);
}
