import { type Nut, nuts } from "@raceway/catalog";
import { classVariationUm } from "@raceway/core";
import { review } from "@raceway/rules";
import { cached } from "../cached.ts";
import { parse } from "../input/parse.ts";
import type { BallScrewCheckReply, BallScrewSelectReply, SelectorOptions } from "../reply/types.ts";
import type { AccuracyClass, BallScrewApplication } from "../schemas/ball-screw-application.ts";
import { type BallScrewSelectRequest, ballScrewSelectRequest } from "../schemas/ball-screw-request.ts";
import { partFilter } from "../selection/filter.ts";
import type { Search } from "../selection/search.ts";
import { select } from "../selection/select.ts";
import type { Wording } from "../wording/wording.ts";
import { classesOf } from "./accuracy.ts";
import { changesFor } from "./changes.ts";
import { designOf } from "./design.ts";
import { kindFacts } from "./facts.ts";
import { report } from "./report.ts";
import { type CatalogScrew, catalogScrew } from "./screw.ts";
import { checksOf, screen, size } from "./sizing.ts";

const SIZES = { DiameterMm: "nominalDiameterMm", LeadMm: "leadMm" };

/** Left-hand, rotating, safety and heavy-load nuts are rarely what is meant, so they come last in their size. */
const isSpecial = (nut: Nut): number => Number(nut.threadHand === "left" || nut.nutRole !== "standard");

const isMultiStart = (nut: Nut): boolean => Number(nut.threadStarts ?? 1) > 1;

/** From the screw that is usually stocked to the one made to order. */
const PROCESSES: Nut["process"][] = ["rolled", "peeled", "ground"];

/** Within a diameter the plainest nut comes first: a buyer pays for grinding, a second nut or a second start only at need. */
const smallestFirst: (all: readonly Nut[]) => CatalogScrew[] = /* @__PURE__ */ cached((all) =>
  [...all]
    .sort(
      (a, b) =>
        a.nominalDiameterMm - b.nominalDiameterMm ||
        isSpecial(a) - isSpecial(b) ||
        PROCESSES.indexOf(a.process) - PROCESSES.indexOf(b.process) ||
        Number(a.nutArrangement === "double") - Number(b.nutArrangement === "double") ||
        Number(isMultiStart(a)) - Number(isMultiStart(b)) ||
        (a.dynamicRatingN ?? 0) - (b.dynamicRatingN ?? 0) ||
        (a.nutLengthMm ?? 0) - (b.nutLengthMm ?? 0),
    )
    .map(catalogScrew),
);

const variationUm = (toleranceClass: AccuracyClass): number => classVariationUm({ toleranceClass });

/** A filter on class or motor speed is also a demand on the parts that it lets through; the stricter demand holds. */
function withDemands(
  application: BallScrewApplication,
  accuracyClass?: AccuracyClass,
  maxMotorSpeedRpm?: number,
): BallScrewApplication {
  const demanding = { ...application };
  const askedUm = application.accuracyClass ? variationUm(application.accuracyClass) : Infinity;
  if (accuracyClass && variationUm(accuracyClass) < askedUm) demanding.accuracyClass = accuracyClass;
  if (maxMotorSpeedRpm)
    demanding.drive = {
      ...application.drive,
      maxMotorSpeedRpm: Math.min(maxMotorSpeedRpm, application.drive?.maxMotorSpeedRpm ?? Infinity),
    };
  return demanding;
}

function searchOf(
  request: BallScrewSelectRequest,
  words: Wording,
  options: SelectorOptions,
): Search<CatalogScrew, BallScrewCheckReply> {
  const { accuracyClass, maxMotorSpeedRpm, threadHand, ...columns } = request.filter ?? {};
  const design = designOf(
    {
      ...request,
      application: withDemands(request.application, accuracyClass, maxMotorSpeedRpm),
    },
    words,
  );
  const matches = partFilter(nuts(), columns, SIZES, options.makers);
  const madeInClass = (screw: CatalogScrew): boolean =>
    !accuracyClass || classesOf(screw).some(({ variation300Um }) => variation300Um <= variationUm(accuracyClass));
  const handed = ({ nut }: CatalogScrew): boolean => !threadHand || (nut.threadHand ?? "right") === threadHand;
  return {
    pool: smallestFirst(nuts()).filter((screw) => matches(screw.nut) && handed(screw) && madeInClass(screw)),
    sizeMm: ({ nut }) => nut.nominalDiameterMm,
    screen: (screw) => screen(screw, design),
    checks: (screw) => checksOf(screw, size(screw, design), design.sheet.forPart(screw.edition)),
    report: (screw) => report(screw, design, options),
    kind: ({ nut }) => `${nut.maker} ${nut.nutArrangement}`,
    kindFindings: async (screw) => (await review({ ballScrew: kindFacts(screw, design) }, options)).findings,
  };
}

/** The smallest ball screws that suit an application, with near misses and, when none does, what to change. */
export async function selectBallScrews(
  request: BallScrewSelectRequest,
  options: SelectorOptions = {},
): Promise<BallScrewSelectReply> {
  return select(parse(ballScrewSelectRequest, request), (each, words) => searchOf(each, words, options), changesFor);
}
