/** Stands in for jsonpath-plus, which json-rules-engine imports for a feature that our rules never use. */
export function JSONPath(): never {
  throw new Error('Rules cannot use "path".');
}
