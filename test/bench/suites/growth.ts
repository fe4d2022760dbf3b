import { join } from "node:path";
import { enlargedCatalogue } from "../enlarged-catalogue.ts";
import type { Figure } from "../figure.ts";
import { buildProbe, runProbe } from "../probe.ts";
import type { Cost } from "../probes/growth.ts";

const FACTOR = 10;

function ratios(what: string, work: string, small: Cost, large: Cost): Figure[] {
  if (large.count !== FACTOR * small.count) throw new Error(`${small.count} ${what} became ${large.count}.`);
  const name = `${small.count} to ${large.count} ${what}, ${work}`;
  return [
    { name: `${name}: time`, value: large.timeMs / small.timeMs, unit: "times", atMost: FACTOR },
    { name: `${name}: memory`, value: large.heapMb / small.heapMb, unit: "times", atMost: FACTOR },
  ];
}

export async function measure(folder: string): Promise<Figure[]> {
  const usual = await buildProbe("growth", join(folder, "usual"));
  const enlarged = await buildProbe("growth", join(folder, "enlarged"), [enlargedCatalogue(FACTOR)]);
  const cost = runProbe<Cost>;
  return [
    ...ratios("nuts", "ten results", await cost(usual, "select"), await cost(enlarged, "select")),
    ...ratios("nuts", "nothing fits", await cost(usual, "nothingFits"), await cost(enlarged, "nothingFits")),
    ...ratios("notes", "a question", await cost(usual, "ask"), await cost(enlarged, "ask")),
    ...ratios("phases", "ten results", await cost(usual, "phases", "100"), await cost(usual, "phases", "1000")),
  ];
}
