import type { Facts } from "../read/facts.ts";
import type { Reading } from "../read/reading.ts";

/** What titles and column words cannot say about a topic. A topic needs no hint to be found. */
export interface Hint {
  /** Further phrases that ask for the table, comma-separated. */
  says?: string;
  /** False where the question, despite its words, is about something else. */
  applies?: (reading: Reading, facts: Facts) => boolean;
  /** Conditions that go without saying. */
  implies?: (reading: Reading, facts: Facts) => Facts;
  /** A case that the table lacks may still be worked out or explained elsewhere. */
  isPartial?: boolean;
  /** Its rows say all there is to say, so it may outrank a note even without a size. */
  isComplete?: boolean;
  /** The id of a disagreement that holds further printings of its figures. */
  disagreement?: (applied: Facts, asked: string[]) => string | undefined;
}

const says = ({ wording }: Reading, ...concepts: string[]): boolean =>
  wording.terms.some(({ concept }) => concepts.includes(concept));
const mentions = ({ wording }: Reading, pattern: RegExp): boolean => pattern.test(wording.lower);
const PER_300 = /(?<!\d)300(?!\d)|\bv2|revolu|vuelta|giro|turn/;
const asksFit = (reading: Reading): boolean =>
  says(reading, "shaft", "housing") || mentions(reading, /\bfits?\b|ajuste|accoppia/);

const givesTravel = ({ loose }: Reading, facts: Facts): boolean =>
  Boolean(facts.usefulTravelMm ?? facts.lengthMm) || loose.some((size) => size > 125);
const asksPer300 = (reading: Reading, facts: Facts): boolean =>
  mentions(reading, PER_300) || !givesTravel(reading, facts);

function diameterMeant(reading: Reading, facts: Facts): Facts {
  const inner = says(reading, "inner", "bore", "id", "hole");
  const outer = says(reading, "outer", "od");
  const bandOf = inner === outer ? undefined : [inner ? "boreMm" : "outerDiameterMm"];
  return { ...(bandOf && { bandOf }), ringClasses: facts.ringClasses ?? ["0"] };
}

function threadCase({ lengthMm, nominalDiameterMm }: Facts): Facts {
  const [length, diameter] = [Number(lengthMm?.[0]), Number(nominalDiameterMm?.[0])];
  if (length > 4000) return { threadCase: ["long"] };
  return length > 0 && diameter > 0 ? { threadCase: [length / diameter <= 40 ? "stocky" : "slender"] } : {};
}

export const HINTS: Record<string, Hint> = {
  "lead-tolerance": {
    says: "error,tolerance,accuracy",
    isPartial: true,
    applies: (reading, facts) =>
      !facts.process?.includes("rolled") &&
      !mentions(reading, /v ?300|(?:per|in|en|cada|su|ogni|over|every|\/) ?300(?!\d)/) &&
      (givesTravel(reading, facts) || mentions(reading, /\b(?:ep|vup)\b/)),
  },
  "lead-variation": {
    says: "error,accuracy,tolerance",
    applies: asksPer300,
  },
  "lead-grade": {
    says: "error,accuracy,tolerance",
    applies: (reading, facts) => !says(reading, "preload", "torque") && asksPer300(reading, facts),
  },
  "geometric-tolerance": {
    applies: (reading, facts) =>
      Boolean(facts.toleranceFeature) || !mentions(reading, /toler|toller/) || says(reading, "runout"),
  },
  "drag-torque-variation": { says: "preload tolerance,preload variation", implies: (_, facts) => threadCase(facts) },
  materials: {
    applies: ({ subjects }) =>
      subjects.every(({ parts }) => parts.every(({ family }) => /^(?:ball-screw|shaft)$/.test(family))),
  },
  "max-length": {
    says: "rosca una pieza,thread one piece,filetto pezzo unico,filetto un pezzo",
    applies: (reading) => !says(reading, "nut") || says(reading, "screw", "shaft", "max"),
  },
  "dn-limit": { says: "diameter rpm limit,diameter x speed", isComplete: true },
  "process-range": {
    isComplete: true,
    disagreement: ({ process }, asked) =>
      asked.some((key) => key.includes("Diameter")) ? `diameter-range-${process}` : undefined,
    applies: (reading, facts) =>
      !facts.nominalDiameterMm && reading.loose.length === 0 && reading.subjects.length === 0,
  },
  "heavy-load-length": { applies: (_, facts) => Boolean(facts.nutRole?.includes("heavy-load")) },
  "rolled-axial-play": { applies: (_, facts) => Boolean(facts.ballDiameterMm) },
  "grease-amount": {
    isPartial: true,
    implies: (_, facts) => ({ nutArrangement: facts.nutArrangement ?? ["single"] }),
    applies: (reading) =>
      !says(reading, "oil") &&
      !mentions(
        reading,
        /semi.?flu|fluid|(?:which|what|que|quale|che) (?:\w+ )?(?:grease|grasa|grasso)\b(?! amount| quantity| interval)/,
      ),
  },
  "grease-interval": { applies: (reading, facts) => !says(reading, "oil") && !facts.nominalDiameterMm },
  "oil-amount": {
    says: "oil",
    applies: (reading) =>
      says(reading, "oil") &&
      !mentions(reading, /viscos|(?:which|what|que|quale|che) (?:oil|aceite|olio)\b(?! amount| quantity)/),
  },
  "oil-viscosity": { says: "oil", isPartial: true },
  "support-pairings": { says: "support,which bearing support" },
  "shaft-ends": {
    says: "shaft end size,shaft end dimensions,cotas extremo,quote terminale",
    applies: (_, facts) => Boolean(facts.shaftEndSize ?? facts.shaftEndSeries),
  },
  "shaft-end-types": { applies: (_, facts) => Boolean(facts.shaftEndType) && !facts.shaftEndSize },
  "generic-shaft-ends": {
    isPartial: true,
    applies: (reading, facts) =>
      !facts.shaftEndSeries &&
      reading.subjects.length === 0 &&
      !facts.accuracyClass &&
      !mentions(
        reading,
        /undercut|desahogo|garganta|scarico|gola|una (?:sola )?pieza|one piece|pezzo unico|un (?:solo )?pezzo/,
      ),
  },
  "rotating-nuts": { applies: (reading) => mentions(reading, /\br1\b|\ds2\b/) },
  "shrunk-rings": { applies: (reading) => mentions(reading, /itan|shrunk|zunch|calett/) },
  "bearing-tolerances": { applies: (reading) => mentions(reading, /bsb/) && !asksFit(reading) },
  "bearing-seat-tolerances": {
    says: "fit,ajuste,accoppiamento",
    applies: (reading) => mentions(reading, /bsb/) && asksFit(reading),
  },
  "bearing-load-factors": { applies: (reading) => mentions(reading, /bsb/) },
  "ring-fit": {
    says: "tolerance",
    // Other editions give a fit for C1 under impact, which a note explains.
    applies: (reading, facts) =>
      asksFit(reading) && !(facts.serviceCondition?.includes("impact") && facts.clearance?.includes("C1")),
    implies: (_, facts) => ({
      grade: facts.grade ?? ["standard"],
      ...(!facts.ringSeries && facts.clearance && { ringSeries: ["RB"] }),
    }),
  },
  "ring-clearance": { implies: (_, facts) => ({ grade: facts.grade ?? ["standard"] }) },
  "ring-diameter-tolerance": {
    says: "diameter tolerance,bore tolerance,od tolerance,outer tolerance,inner tolerance,hole tolerance",
    applies: (reading) => !asksFit(reading) && !says(reading, "width", "thickness", "runout", "height"),
    implies: diameterMeant,
  },
  "ring-width-tolerance": {
    says: "tolerance,width tolerance,thickness tolerance,height tolerance",
    applies: (reading) => says(reading, "width", "thickness", "height"),
  },
  "ring-runout": { says: "accuracy,runout tolerance" },
  "ring-flange-bolts": {
    says: "flange bolts,viti flangia",
    applies: (reading, facts) => !facts.boltSize || (says(reading, "count") && !says(reading, "torque")),
  },
  "ring-bolt-torque": { applies: (reading) => !mentions(reading, /start|breakaway|arranque|spunto|avviamento/) },
};
