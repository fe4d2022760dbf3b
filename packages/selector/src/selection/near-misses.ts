import type { Part } from "@raceway/catalog";
import type { CheckReply, NearMiss } from "../reply/types.ts";
import type { Check } from "../schemas/reply.ts";
import { say } from "../wording/say.ts";
import type { Wording } from "../wording/wording.ts";
import type { Found, Search } from "./search.ts";

const MAX_NEAR_MISSES = 5;
/** Rules give no margin to rank by, and one rule tends to stop many parts alike. */
const MAX_RULED_OUT = 2;

/** A designation that several editions print is named once, where it comes closest. */
function closest<Miss extends { item: { part: Part }; reserve: number }>(
  missed: readonly Miss[],
  count: number,
): Miss[] {
  const best: Miss[] = [];
  for (const miss of missed) {
    if (miss.reserve <= (best[count - 1]?.reserve ?? -1)) continue;
    const namesake = best.find(({ item }) => item.part.designation === miss.item.part.designation);
    if (namesake && namesake.reserve >= miss.reserve) continue;
    best[namesake ? best.indexOf(namesake) : best.length] = miss;
    best.sort((first, second) => second.reserve - first.reserve).splice(count);
  }
  return best;
}

/** Whole numbers from 100, and three figures below. */
function rounded(value: number, round: (value: number) => number): number {
  if (value <= 0) return value;
  const scale = 10 ** Math.max(0, 2 - Math.floor(Math.log10(value)));
  return round(Number((value * scale).toPrecision(12))) / scale;
}

/** The value and its limit are rounded apart, so that a narrow miss never reads as a tie. */
function describe({ label, value, limit, bound, unit, message }: Check, words: Wording): string {
  if (value === null || limit === null) return `${label}: ${message}`;
  return say(words.missed[bound], words.lang, {
    label,
    value: rounded(value, bound === "min" ? Math.floor : Math.ceil),
    limit: rounded(limit, bound === "min" ? Math.ceil : Math.floor),
    unit: unit && ` ${unit}`,
  });
}

/** Of the parts passed over on the way to the candidates, those that came closest. */
export function nearMisses<Item extends { part: Part }, Reply extends CheckReply>(
  search: Search<Item, Reply>,
  found: Found<Item, Reply>,
  words: Wording,
): NearMiss<Item["part"]>[] {
  const ruledOut = found.ruledOut.slice(0, MAX_RULED_OUT);
  const byLimit = closest(found.missed, MAX_NEAR_MISSES - ruledOut.length).map(({ item }) => {
    const checks = search
      .checks(item)
      .filter(({ status }) => status === "fail")
      .sort((first, second) => (first.margin ?? 0) - (second.margin ?? 0));
    const stopper = checks[0] as Check;
    return { part: item.part, stoppedBy: stopper.id, message: describe(stopper, words), checks };
  });
  return [...byLimit, ...ruledOut];
}
