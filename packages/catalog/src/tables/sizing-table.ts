import packedSizingTables from "../generated/sizing-tables.ts";
import { recordsOf } from "./packed.ts";
import type { TableRecord } from "./table.ts";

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
