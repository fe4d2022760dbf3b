import type { BallScrewFacts } from "@raceway/rules";
import { isListed } from "../reply/bill.ts";
import type { Design } from "./design.ts";
import type { Screw } from "./screw.ts";
import type { Sizing } from "./sizing.ts";

/** What the rules can be told without knowing the part's size. */
export function kindFacts({ part }: Screw, { installation, preloadPercent, loadFactor }: Design): BallScrewFacts {
  const maker = part.maker as BallScrewFacts["maker"];
  return { maker, nutArrangement: part.nutArrangement, preloadPercent, loadFactor, ...installation };
}

export function factsOf(
  screw: Screw,
  design: Design,
  { life, maxSpeedRpm, lengths, supports }: Sizing,
): BallScrewFacts {
  const facts = kindFacts(screw, design);
  // NEFF bases its advice on the pooled load, which holds no preload.
  facts.meanLoadN = life && (life.pooledLoadN ?? life.meanLoadN) / design.loadFactor;
  facts.maxLoadN = design.duty.maxForceN;
  facts.maxSpeedRpm = maxSpeedRpm;
  facts.dnLimit = design.application.dnLimit;
  facts.shaftLengthMm = lengths.totalLengthMm;
  facts.fixedSupport = isListed(supports.fixed?.part) ? supports.fixed.part.designation : undefined;
  if (screw.nut) return Object.assign(facts, { part: screw.nut.id });
  const { process, nominalDiameterMm, leadMm, rootDiameterMm, nutLengthMm, dynamicRatingN, staticRatingN } = screw.part;
  return Object.assign(facts, {
    process,
    nominalDiameterMm,
    leadMm,
    rootDiameterMm,
    nutLengthMm,
    dynamicRatingN,
    staticRatingN,
  });
}
