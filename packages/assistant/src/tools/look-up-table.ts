import { InputError } from "@raceway/core";
import { z } from "zod";
import { CitationList } from "../answer/citation-list.ts";
import { factsOfParts } from "../lookup/parts/resolve.ts";
import { addFact, type Facts } from "../lookup/read/facts.ts";
import { casesOf, openConditions, resultKeys, stateRows } from "../lookup/tables/describe.ts";
import { conditionKeys, selectRows } from "../lookup/tables/rows.ts";
import { topics } from "../lookup/tables/topics.ts";
import { partsNamed } from "./look-up-part.ts";
import { defineTool } from "./tool.ts";

const MAX_CASES = 30;
const MAX_CHOICES = 30;

const condition = z.strictObject({ key: z.string().max(60), value: z.union([z.number(), z.string().max(60)]) });

export const lookUpTableTool = defineTool({
  name: "look_up_table",
  description:
    "Reads a reference table: lead and geometric tolerances, maximum lengths, grease and oil amounts, which support " +
    "and shaft end suit a screw, and the run-out, clearance, fits, flange bolts and bolt torques of crossed roller " +
    "rings. With no topic it lists the topics and their conditions. No rows means that the table omits that case.",
  input: z.strictObject({
    topic: z.string().max(60).optional().describe("Such as lead-tolerance, grease-amount, ring-clearance"),
    conditions: z
      .array(condition)
      .max(12)
      .optional()
      .describe('Such as {key: "usefulTravelMm", value: 1400}; a size finds its band'),
    part: z.string().max(100).optional().describe("A part whose series and sizes are the conditions"),
  }),
  async run(
    { topic: name, conditions = [], part },
    { lang, makers },
  ): Promise<{ data: object; citations: CitationList["citations"] }> {
    const offered = topics().flatMap((topic) => {
      const records = topic.records.filter(({ maker }) => !makers || makers.includes(maker));
      return records.length > 0 ? [{ ...topic, records }] : [];
    });
    if (name === undefined) {
      const list = offered.map((topic) => ({
        topic: topic.name,
        title: topic.tables[0]?.title[lang],
        conditions: conditionKeys(topic),
      }));
      return { data: { topics: list }, citations: [] };
    }
    const topic = offered.find((each) => each.name === name);
    if (!topic)
      throw new InputError([
        { path: "topic", message: `No such topic. Choose from: ${offered.map((each) => each.name).join(", ")}.` },
      ]);
    const known = conditionKeys(topic);
    const stated: Facts = {};
    conditions.forEach(({ key, value }, at) => {
      if (!known.includes(key))
        throw new InputError([
          { path: `conditions.${at}.key`, message: `Not a condition of ${name}. Choose from: ${known.join(", ")}.` },
        ]);
      addFact(stated, key, /^\d+(?:\.\d+)?$/.test(String(value)) ? Number(value) : value);
    });
    const parts = part ? partsNamed(part, lang, makers) : [];
    const records = topic.records.filter(({ maker }) => parts.every((each) => each.maker === maker));
    const { rows, applied } = selectRows(topic, records, { ...factsOfParts(parts), ...stated }, []);
    const keys = resultKeys({ topic, rows, asked: [] });
    const cases = casesOf(topic, rows, keys);
    if (cases.length > MAX_CASES) {
      const choices = (key: string): unknown[] =>
        [...new Set(rows.flatMap((row) => row[key] ?? []))].slice(0, MAX_CHOICES);
      return {
        data: { needs: openConditions(topic, rows, applied).map((key) => ({ key, choices: choices(key) })) },
        citations: [],
      };
    }
    const list = new CitationList();
    const lines = cases.length > 0 ? stateRows(topic, cases, keys, lang).map((statement) => list.mark(statement)) : [];
    return { data: { rows: lines }, citations: list.citations };
  },
});
