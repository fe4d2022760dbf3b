import type { Lang } from "@raceway/core";
import type { Statement } from "../../answer/compose.ts";
import { casesOf, stateRows } from "../../lookup/tables/describe.ts";
import { selectRows } from "../../lookup/tables/rows.ts";
import { topics } from "../../lookup/tables/topics.ts";
import type { Problem } from "../solving/route.ts";
import type { Working } from "../solving/work.ts";

/** T5 is made by every process, and a peeled or ground screw follows a table where a rolled one follows a formula. */
export function precisionLeadStatements({ facts }: Problem, { inputs }: Working, lang: Lang): Statement[] {
  const accuracyClass = facts.get("toleranceClass")?.value;
  const travelMm = inputs.find(({ need }) => need.key === "travelMm")?.fact.value;
  const topic = topics().find(({ name }) => name === "lead-tolerance");
  if (!topic || facts.has("process") || typeof accuracyClass !== "string" || typeof travelMm !== "number") return [];
  const { rows } = selectRows(topic, topic.records, { accuracyClass: [accuracyClass], usefulTravelMm: [travelMm] }, []);
  const cases = casesOf(topic, rows, topic.results);
  return cases.length === 1 ? stateRows(topic, cases, topic.results, lang) : [];
}
