type Tree = Record<string, unknown>;

export function valueAt(tree: unknown, path: string): unknown {
  return path.split(".").reduce((node, key) => (node as Tree | undefined)?.[key], tree);
}

/** Creates the objects on the way; `undefined` removes the value. */
export function setAt(tree: object, path: string, value: unknown): void {
  const keys = path.split(".");
  const last = keys.pop() ?? "";
  let node = tree as Tree;
  for (const key of keys) {
    if (value === undefined && node[key] === undefined) return;
    node[key] ??= {};
    node = node[key] as Tree;
  }
  if (value === undefined) delete node[last];
  else node[last] = value;
}

export function isWithin(path: string, parent: string): boolean {
  return path === parent || path.startsWith(`${parent}.`);
}

export function lastKey(path: string): string {
  return path.slice(path.lastIndexOf(".") + 1);
}

/** Every plain value, or list of plain values, with its path. */
export function leavesOf(tree: unknown, path: string): [path: string, value: unknown][] {
  const isList = Array.isArray(tree) && tree.every((item) => typeof item !== "object");
  if (typeof tree !== "object" || tree === null || isList) return tree === undefined ? [] : [[path, tree]];
  return Object.entries(tree).flatMap(([key, child]) => leavesOf(child, `${path}.${key}`));
}
