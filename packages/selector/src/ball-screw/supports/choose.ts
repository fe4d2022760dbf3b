import { type Limit, worst } from "../../reply/limit.ts";
import type { AxisSupport } from "../../reply/types.ts";
import type { OwnSupport } from "../../schemas/ball-screw-application.ts";
import { figureOf, ofEdition } from "../../tables.ts";
import type { Design } from "../design.ts";
import type { Screw } from "../screw.ts";
import { boreLimit, lifeLimit, loadLimit, speedLimit } from "./limits.ts";
import { type Pairing, pairingOfUnit, pairingsFor, type Seated } from "./pairings.ts";
import { type Ratings, ratingsOf, reversingRatingsOf, type SupportPart } from "./units.ts";

export interface Supports {
  fixed: AxisSupport | null;
  floating: AxisSupport | null;
  limits: Limit[];
}

interface FixedChoice {
  seat: Omit<AxisSupport, "quantity"> | undefined;
  /** The floating unit that goes with it. */
  partner: Seated | undefined;
  limits: Limit[];
}

function thrustLimits(ratings: Ratings, screw: Screw, design: Design, speedRpm: number): Limit[] {
  return [
    loadLimit(ratings, design),
    speedLimit("support-speed", ratings, speedRpm),
    lifeLimit(ratings, screw, design),
  ];
}

function judged({ fixed, floating }: Pairing, screw: Screw, design: Design, speedRpm: number): FixedChoice {
  const ratings = design.reverses ? reversingRatingsOf(fixed.part) : ratingsOf(fixed.part);
  return { seat: fixed, partner: floating, limits: thrustLimits(ratings, screw, design, speedRpm) };
}

function ownSeat(ratings: OwnSupport, { sheet }: Design): Omit<AxisSupport, "quantity"> {
  return {
    part: { ...ratings, id: "own", source: "own", family: "support", designation: sheet.words.ownRatings, errata: [] },
    shaftEnd: null,
  };
}

/** The lightest paired unit that is enough. If none is, the screw is still sound, so the closest only warns. */
function lightestAdequate(screw: Screw, design: Design, speedRpm: number): FixedChoice {
  let closest: Limit[] = [];
  for (const pairing of pairingsFor(screw)) {
    const choice = judged(pairing, screw, design, speedRpm);
    const governing = worst(choice.limits);
    if (governing?.status === "pass") return choice;
    if (governing?.status === "fail" && governing.reserve > (worst(closest)?.reserve ?? -1)) closest = choice.limits;
  }
  const limits = closest.map(
    (limit): Limit => (limit.status === "fail" ? { ...limit, status: "warn", message: "no-support-suffices" } : limit),
  );
  return { seat: undefined, partner: undefined, limits };
}

function isPaired(part: SupportPart, screw: Screw): boolean {
  return pairingsFor(screw).some((pairing) => pairing[part.supportRole]?.part.designation === part.designation);
}

function chooseFixed(screw: Screw, design: Design, speedRpm: number): FixedChoice {
  const named = design.supports.fixed;
  if (!named) return lightestAdequate(screw, design, speedRpm);
  if (!Array.isArray(named)) {
    const limits = thrustLimits({ ...named, citations: [], speedCitations: [] }, screw, design, speedRpm);
    return { seat: ownSeat(named, design), partner: undefined, limits };
  }
  const part = ofEdition(named, screw.edition)[0] as SupportPart;
  const { seat, partner } = pairingOfUnit(part);
  const choice = judged({ fixed: seat, floating: partner }, screw, design, speedRpm);
  if (!isPaired(part, screw)) choice.limits.push(...boreLimit(part, screw));
  return choice;
}

/** A rotating nut carries the thrust in its own bearing, and the shaft is clamped. */
function nutBearing(screw: Screw, design: Design, speedRpm: number): Supports {
  const citations = screw.nut ? [screw.nut.citation] : [];
  const ratings: Ratings = {
    dynamicRatingN: figureOf(screw.nut, "nutBearingDynamicRatingN"),
    staticRatingN: figureOf(screw.nut, "nutBearingStaticRatingN"),
    maxSpeedRpm: figureOf(screw.nut, "maxSpeedRpm"),
    citations,
    speedCitations: citations,
  };
  const limits = [speedLimit("nut-speed", ratings, speedRpm)];
  if (ratings.staticRatingN !== undefined) limits.push(loadLimit(ratings, design));
  if (ratings.dynamicRatingN !== undefined) limits.push(lifeLimit(ratings, screw, design));
  return { fixed: null, floating: null, limits };
}

export function hasFloatingEnd({ application: { mounting } }: Design): boolean {
  return mounting === "fixed-supported" || mounting === "supported-supported";
}

/** One unit takes the whole thrust, also when both ends are fixed or both merely supported. */
export function chooseSupports(screw: Screw, design: Design, speedRpm: number): Supports {
  if (screw.rotating) return nutBearing(screw, design, speedRpm);
  const { seat, partner, limits } = chooseFixed(screw, design, speedRpm);
  const fixed = seat
    ? { part: seat.part, shaftEnd: seat.shaftEnd, quantity: design.application.mounting === "fixed-fixed" ? 2 : 1 }
    : null;
  if (!hasFloatingEnd(design)) return { fixed, floating: null, limits };

  const named = design.supports.floating;
  // Some fixed units have no floating partner in print, and borrow one paired with the same screw.
  let floating: FixedChoice["seat"] =
    partner ?? (seat && pairingsFor(screw).find((pairing) => pairing.floating)?.floating);
  if (Array.isArray(named)) {
    const part = ofEdition(named, screw.edition)[0] as SupportPart;
    floating = pairingOfUnit(part).seat;
    if (!isPaired(part, screw)) limits.push(...boreLimit(part, screw));
  } else if (named) {
    floating = ownSeat(named, design);
    if (named.maxSpeedRpm)
      limits.push(speedLimit("support-speed", { ...named, citations: [], speedCitations: [] }, speedRpm));
  }
  return {
    fixed,
    floating: floating ? { part: floating.part, shaftEnd: floating.shaftEnd, quantity: 1 } : null,
    limits: worstOfEach(limits),
  };
}

/** Both ends may yield the same check; the reply shows each id once. */
function worstOfEach(limits: Limit[]): Limit[] {
  return limits.filter((limit) => limit === worst(limits.filter(({ id }) => id === limit.id)));
}
