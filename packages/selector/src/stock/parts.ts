import { designationKey, matchParts, type Part, sizingTable } from "@raceway/catalog";

const ACCESSORY_TOPICS = ["supports", "bearings", "housings", "covers"];

let accessories: Map<string, Part[]> | undefined;

function indexAccessories(): Map<string, Part[]> {
  const index = new Map<string, Part[]>();
  for (const part of ACCESSORY_TOPICS.flatMap((topic) => sizingTable<Part>(topic))) {
    for (const key of [designationKey(part.id), designationKey(part.designation)])
      index.set(key, [...(index.get(key) ?? []), part]);
  }
  return index;
}

/** The nuts, rings or accessories with this id or designation, in one edition if `source` names it. */
export function partsNamed(name: string, source: string): Part[] {
  accessories ??= indexAccessories();
  // In lower case, so that an id is found however it is typed.
  const found = [...matchParts(name.toLowerCase()), ...(accessories.get(designationKey(name)) ?? [])];
  return source ? found.filter((part) => part.source === source.toLowerCase()) : found;
}

/**
 * Editions that print one product share its price and stock. A designation that one edition uses twice, or that
 * is rolled here and ground there, names different products, and a price must not land on the wrong one.
 */
export function areOneProduct(parts: Part[]): boolean {
  const editions = new Set(parts.map(({ source }) => source));
  const kinds = new Set(parts.map((part) => `${part.maker} ${"process" in part ? part.process : ""}`));
  return editions.size === parts.length && kinds.size === 1;
}
