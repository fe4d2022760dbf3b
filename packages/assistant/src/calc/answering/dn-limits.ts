import { sizingTable } from "@raceway/catalog";
import type { Citation, Lang } from "@raceway/core";
import type { Statement } from "../../answer/compose.ts";
import type { Problem } from "../solving/route.ts";
import { figure } from "./figures.ts";
import { localWord, say } from "./wording.ts";

interface DnRow {
  dnCategory: string;
  dnLimit: number;
  dnLimitUpper?: number | null;
}

/** Each edition's limit for the stated process, strictest first. NEFF states none. */
export function dnLimitsFor({ facts, maker = "hiwin" }: Problem): { value: number; citation: Citation }[] {
  const process = facts.get("process")?.value;
  const category = process && (process === "rolled" ? "rolled" : "peeled-ground");
  return sizingTable<DnRow>("dn-limit")
    .filter((row) => row.maker === maker && row.dnCategory === category)
    .map(({ dnLimit, citation }) => ({ value: dnLimit, citation }))
    .sort((first, second) => first.value - second.value)
    .filter(({ value }, index, limits) => value !== limits[index - 1]?.value);
}

export function dnLimitStatements(problem: Problem, lang: Lang): Statement[] {
  const limits = dnLimitsFor(problem);
  const diameterMm = Number((problem.facts.get("nominalDiameterMm") ?? problem.facts.get("diameterMm"))?.value);
  if (limits.length === 0 || !(diameterMm > 0)) return [];
  const list = limits
    .map(({ value }, index) => `${figure(value, "", lang)} (${figure(value / diameterMm, "rpm", lang)}) [${index + 1}]`)
    .join("; ");
  const process = localWord(String(problem.facts.get("process")?.value), lang);
  return [{ text: say("dnLimits", lang, { process, list }), citations: limits.map(({ citation }) => citation) }];
}
