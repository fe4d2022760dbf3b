import packedDisagreements from "./generated/disagreements.ts";
import packedNuts from "./generated/nuts.ts";
import packedRings from "./generated/rings.ts";
import packedSizingTables from "./generated/sizing-tables.ts";
import { once } from "./once.ts";
import { designationKey } from "./parts/designation.ts";
import type { Nut, Part, Ring } from "./parts/part.ts";
import { indexParts, type PartIndex, type PartScope } from "./parts/part-index.ts";
import { recordsOf } from "./tables/packed.ts";
import type { Disagreement, TableRecord } from "./tables/table.ts";

export const nuts: () => readonly Nut[] = /* @__PURE__ */ once(() => packedNuts().flatMap(recordsOf) as Nut[]);
export const rings: () => readonly Ring[] = /* @__PURE__ */ once(() => packedRings().flatMap(recordsOf) as Ring[]);

const nutIndex: () => PartIndex<Nut> = /* @__PURE__ */ once(() => indexParts(nuts()));
const ringIndex: () => PartIndex<Ring> = /* @__PURE__ */ once(() => indexParts(rings()));

/** The nut with this id or designation; throws `UnknownPartError` or `AmbiguousPartError`. */
export function findNut(name: string, scope?: PartScope): Nut {
  return nutIndex().find(name, scope);
}

/** The ring with this id or designation; throws `UnknownPartError` or `AmbiguousPartError`. */
export function findRing(name: string, scope?: PartScope): Ring {
  return ringIndex().find(name, scope);
}

/** Every nut and ring with this id or designation; empty where there is none. */
export function matchParts(name: string, scope?: PartScope): (Nut | Ring)[] {
  return [...nutIndex().match(name, scope), ...ringIndex().match(name, scope)];
}

const recordsByTopic = new Map<string, TableRecord[]>();

/** The rows of every edition's table on a topic listed in catalog/sizing-topics.json. */
export function sizingTable<Columns = unknown>(topic: string): readonly (TableRecord & Columns)[] {
  let records = recordsByTopic.get(topic);
  if (!records) {
    records = packedSizingTables()
      .filter((table) => table.topic === topic)
      .flatMap(recordsOf);
    if (records.length === 0) throw new Error(`No sizing table has the topic "${topic}".`);
    recordsByTopic.set(topic, records);
  }
  return records as (TableRecord & Columns)[];
}

export const disagreements: () => readonly Disagreement[] = packedDisagreements;

const disagreementsByPart: () => Map<string, Disagreement[]> = /* @__PURE__ */ once(() => {
  const byPart = new Map<string, Disagreement[]>();
  for (const entry of disagreements()) {
    for (const key of new Set(entry.parts?.map(designationKey))) byPart.set(key, [...(byPart.get(key) ?? []), entry]);
  }
  return byPart;
});

/** Where another edition prints something else for this part. */
export function disagreementsFor(part: Pick<Part, "designation">): readonly Disagreement[] {
  return disagreementsByPart().get(designationKey(part.designation)) ?? [];
}
