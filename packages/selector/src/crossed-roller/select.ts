import { type Ring, rings } from "@raceway/catalog";
import { review } from "@raceway/rules";
import { cached } from "../cached.ts";
import { parse } from "../input/parse.ts";
import { DEFAULT_LIFE_H } from "../input/requirements.ts";
import type { CrossedRollerCheckReply, CrossedRollerSelectReply, SelectorOptions } from "../reply/types.ts";
import { type CrossedRollerSelectRequest, crossedRollerSelectRequest } from "../schemas/crossed-roller-request.ts";
import { partFilter } from "../selection/filter.ts";
import type { Search } from "../selection/search.ts";
import { select } from "../selection/select.ts";
import { type Change, dropping, lowering } from "../selection/suggest.ts";
import type { Wording } from "../wording/wording.ts";
import { ringDesignOf } from "./design.ts";
import { reportRing, sharedFacts } from "./report.ts";
import { ringChecks, sizeRing } from "./sizing.ts";

const SIZES = { BoreMm: "boreMm", OuterDiameterMm: "outerDiameterMm", WidthMm: "widthMm" };

const smallestFirst: (all: readonly Ring[]) => { part: Ring }[] = /* @__PURE__ */ cached((all) =>
  [...all]
    .sort(
      (a, b) =>
        a.outerDiameterMm - b.outerDiameterMm ||
        a.widthMm - b.widthMm ||
        Number(a.grade === "USP") - Number(b.grade === "USP") ||
        a.dynamicRatingN - b.dynamicRatingN,
    )
    .map((part) => ({ part })),
);

function searchOf(
  request: CrossedRollerSelectRequest,
  words: Wording,
  options: SelectorOptions,
): Search<{ part: Ring }, CrossedRollerCheckReply> {
  const design = ringDesignOf(request, words);
  const matches = partFilter(rings(), request.filter ?? {}, SIZES, options.makers);
  return {
    pool: smallestFirst(rings()).filter(({ part }) => matches(part)),
    sizeMm: ({ part }) => part.outerDiameterMm,
    screen: ({ part }) => sizeRing(part, design).limits,
    checks: ({ part }) => ringChecks(part, sizeRing(part, design), design),
    report: ({ part }) => reportRing(part, design, options),
    kind: ({ part }) => part.maker,
    kindFindings: async () => (await review({ crossedRoller: sharedFacts(design) }, options)).findings,
  };
}

function changesFor({ application, filter = {} }: CrossedRollerSelectRequest): Change[] {
  const { radialN = 0, axialN = 0, momentNm = 0, requiredLifeH = DEFAULT_LIFE_H } = application;
  return [
    ...Object.entries(filter).flatMap(([key, value]) => (value === undefined ? [] : dropping(`filter.${key}`))),
    ...(application.accuracyGrade ? [dropping("application.accuracyGrade")] : []),
    { field: "application.requiredLifeH", kind: "life", steps: lowering(requiredLifeH) },
    { field: "application.momentNm", kind: "moment", steps: lowering(momentNm) },
    { field: "application.radialN", kind: "radial", steps: lowering(radialN) },
    { field: "application.axialN", kind: "axial", steps: lowering(axialN) },
  ];
}

/** The smallest rings that suit an application, with near misses and, when none does, what to change. */
export async function selectCrossedRollers(
  request: CrossedRollerSelectRequest,
  options: SelectorOptions = {},
): Promise<CrossedRollerSelectReply> {
  return select(
    parse(crossedRollerSelectRequest, request),
    (each, words) => searchOf(each, words, options),
    changesFor,
  );
}
