import type { Lang } from "@raceway/core";
import type { Statement } from "../../answer/compose.ts";
import type { Request } from "../conversation.ts";
import type { Fact } from "../reading/facts.ts";
import type { Reading } from "../reading/readings.ts";
import { findRole } from "../reading/roles.ts";
import { dimensionOf } from "../reading/units.ts";
import { findTerm } from "../solving/terms.ts";
import { figure } from "./figures.ts";
import { say } from "./wording.ts";

const LOADS =
  "forceN averageLoadN radialN axialN momentNm massKg processForceN guideResistanceN forwardLoadN backwardLoadN phases masses".split(
    " ",
  );

const HOTTEST_SHOP_C = 60;

function unusedIn({ facts, strays, optional = [] }: Request, used: Set<Fact>): Reading[] {
  const spent = new Set([...used, ...optional].flatMap(({ readings }) => readings));
  // "Class 5" is read both as HIWIN's T5 and as NEFF's grade 5; one of them is enough.
  if ([...used].some(({ key }) => key === "toleranceClass"))
    for (const reading of facts.get("accuracyGrade")?.readings ?? []) spent.add(reading);
  const stated = [...[...facts.values()].flatMap(({ readings }) => readings), ...strays];
  return [...new Set(stated)].filter((reading) => !spent.has(reading));
}

/** A stated figure that would change the result if it were understood: a second value, or a load left over. */
export function unplacedIn(request: Request, used: Set<Fact>): Reading | undefined {
  const keys = new Set([...used].map(({ key }) => key));
  const restsOnLoads = LOADS.some((key) => keys.has(key));
  const usesShare = [...used].some(({ readings }) => readings.some(({ quantity }) => quantity.unit === "%"));
  const isRival = ({ key, quantity }: Reading): boolean =>
    key === undefined ? usesShare && quantity.unit === "%" : keys.has(key);
  const isLoad = ({ key, quantity }: Reading): boolean =>
    key === undefined ? dimensionOf(quantity.unit) === "force" : LOADS.includes(key);
  // Degrees that no word calls a rise may be one end of it, and a bare number the other.
  const isLoneTemperature = [...used].some(
    ({ key, readings: [only, other] }) =>
      key === "temperatureRiseK" && !other && only && !only.cue && only.quantity.unit !== "K",
  );
  const isOtherEnd = ({ key, quantity, value }: Reading): boolean =>
    key === "temperatureC" || (key === undefined && quantity.unit === "" && Math.abs(value) <= HOTTEST_SHOP_C);
  return (
    request.unplaced ??
    (isLoneTemperature ? unusedIn(request, used).find(isOtherEnd) : undefined) ??
    request.strays.find(isRival) ??
    (restsOnLoads ? unusedIn(request, used).find(isLoad) : undefined)
  );
}

/** Says how doubtful digits were read and which figures played no part. */
export function readingNotes(request: Request, used: Set<Fact>, lang: Lang): Statement[] {
  const shown = ({ key = "", value, typed }: Reading): string => {
    const role = findRole(key);
    return role ? figure(value, role.unit, lang, 6) : typed;
  };
  const named = (reading: Reading): string =>
    `${findTerm(reading.key ?? "")?.label[lang] ?? ""} ${shown(reading)}`.trim();
  const doubtful = [...used].flatMap(({ readings }) => readings.filter(({ isDoubtful }) => isDoubtful));
  const unused = unusedIn(request, used).filter(({ key, quantity }) => key !== undefined || quantity.unit !== "");
  return [
    ...doubtful.map((reading) => ({
      text: say("readAs", lang, { typed: reading.typed.replace(/[^\d.,]/g, ""), value: shown(reading) }),
    })),
    ...(unused.length > 0 ? [{ text: say("unused", lang, { list: unused.slice(0, 5).map(named).join("; ") }) }] : []),
  ];
}
