import type { Figure } from "../figure.ts";
import { buildProbe, runProbe } from "../probe.ts";
import type { SelectionTimes } from "../probes/selection.ts";
import { median, percentile } from "../statistics.ts";

export async function measure(folder: string): Promise<Figure[]> {
  const times = await runProbe<SelectionTimes>(await buildProbe("selection", folder));
  const selectMs = median(times.selectMs);
  const checkEachMs = median(times.checkEachMs);
  return [
    { name: `Ten results of ${times.nutCount} nuts, median`, value: selectMs, unit: "ms", atMost: 10 },
    { name: "Ten results, 95th percentile", value: percentile(times.selectMs, 95), unit: "ms" },
    { name: "Checking each nut in turn, median", value: checkEachMs, unit: "ms" },
    { name: "Selection is faster by", value: checkEachMs / selectMs, unit: "times", atLeast: 50 },
    { name: "Nothing fits, with suggestions, median", value: median(times.nothingFitsMs), unit: "ms" },
  ];
}
