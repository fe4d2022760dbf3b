import type { Fact, Row, Value } from "../reading/facts.ts";
import { phasesHave, rowsOf } from "../solving/conditions.ts";
import { derive } from "../solving/derive.ts";
import type { Problem } from "../solving/route.ts";
import { termOf } from "../solving/terms.ts";
import { emptyWorking, type Working, work } from "../solving/work.ts";

type Fields = Record<string, unknown>;

/** A check or select request as far as the facts give it. */
export interface Application {
  application: Fields;
  filter: Fields;
  missing: string[];
  used: Set<Fact>;
  working: Working;
  remarks: "standing"[];
}

const defined = (fields: Fields): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));

/** Fetches values through the solver, and keeps count of what was used and what is lacking. */
class Supply {
  readonly missing: string[] = [];
  readonly used = new Set<Fact>();
  readonly working = emptyWorking();
  readonly remarks: Application["remarks"] = [];
  readonly problem: Problem;
  private readonly computes: boolean;

  constructor(problem: Problem, computes: boolean) {
    this.problem = problem;
    this.computes = computes;
  }

  has(...keys: string[]): boolean {
    return keys.some((key) => this.problem.facts.has(key));
  }

  optional(slot: string, isRequired: boolean = false): Value | undefined {
    const derivation = derive(slot, this.problem);
    if (derivation.missing.length > 0 || derivation.used.size === 0) {
      if (isRequired) this.missing.push(...derivation.missing);
      return undefined;
    }
    for (const fact of derivation.used) this.used.add(fact);
    return this.computes ? work(derivation, this.working, { key: slot, slot, term: termOf(slot) }) : 0;
  }

  required(slot: string): Value | undefined {
    return this.optional(slot, true);
  }

  /** Only what the user said, without deriving it from anything else or reading it off a part. */
  stated(key: string): Value | undefined {
    const fact = this.problem.facts.get(key);
    if (!fact || fact.origin === "part") return undefined;
    if (typeof fact.value === "number" || Array.isArray(fact.value)) return this.optional(key);
    this.used.add(fact);
    return fact.value;
  }
}

function requirements(supply: Supply): Fields {
  return {
    loadFactor: supply.optional("loadFactor"),
    reliabilityPercent: supply.stated("reliabilityPercent"),
    requiredLifeH: supply.stated("targetLifeH"),
    requiredStaticSafety: supply.stated("safetyFactor"),
    utilisationFactor: supply.optional("utilisationFactor"),
    temperatureC: supply.stated("temperatureC"),
  };
}

function duty(supply: Supply): Fields {
  const inclineDeg = supply.stated("inclineDeg");
  const orientation =
    inclineDeg === undefined
      ? undefined
      : inclineDeg === 0
        ? "horizontal"
        : inclineDeg === 90
          ? "vertical"
          : "inclined";
  if (supply.has("massKg")) {
    if (!orientation) supply.missing.push("orientation");
    const given = ["massKg", "speedMmS", "accelerationMmS2"].map((key) => [key, supply.required(key)]);
    const extras = ["frictionCoefficient", "guideResistanceN", "processForceN", "dwellS"].map((key) => [
      key,
      supply.stated(key),
    ]);
    // One bare length is the span, and the stroke has to be shorter than that.
    if (!supply.has("strokeMm", "unsupportedLengthMm")) supply.missing.push("strokeMm");
    const strokeMm = supply.required("strokeMm");
    const slope = orientation === "inclined" ? inclineDeg : undefined;
    return {
      motion: defined({ ...Object.fromEntries([...given, ...extras]), strokeMm, orientation, inclineDeg: slope }),
    };
  }
  const { problem } = supply;
  const rows: Row[] = supply.stated("phases") === undefined ? [{ timePercent: 100 }] : rowsOf(problem);
  const forceN = phasesHave("forceN")(problem) ? undefined : supply.required("forceN");
  const leadMm = phasesHave("speedRpm")(problem) ? Number(supply.required("leadMm")) : undefined;
  const speedMmS = phasesHave("speedMmS")(problem) || leadMm !== undefined ? undefined : supply.required("speedMmS");
  const phases = rows.map((row) => ({
    forceN: row.forceN ?? forceN,
    speedMmS: row.speedMmS ?? speedMmS ?? ((row.speedRpm ?? 0) * (leadMm ?? 0)) / 60,
    timePercent: row.timePercent,
  }));
  return { phases, orientation, strokeMm: supply.stated("strokeMm") };
}

function forScrew(supply: Supply): Pick<Application, "application" | "filter"> {
  const loads = duty(supply);
  const application = {
    ...loads,
    unsupportedLengthMm: supply.required("unsupportedLengthMm"),
    mounting: supply.required("mounting"),
    preloadPercent: supply.stated("preloadPercent"),
    accuracyClass: supply.stated("toleranceClass"),
    ...requirements(supply),
  };
  const filter = {
    leadMm: supply.stated("leadMm"),
    nominalDiameterMm: supply.stated("nominalDiameterMm") ?? supply.stated("diameterMm"),
    process: supply.stated("process"),
    nutArrangement: supply.stated("nutArrangement"),
    maxMotorSpeedRpm: supply.has("speedMmS") ? supply.stated("speedRpm") : undefined,
  };
  return { application, filter };
}

function forRing(supply: Supply): Pick<Application, "application" | "filter"> {
  const loads = ["radialN", "axialN", "momentNm"].map((key) => ({ key, value: supply.optional(key) }));
  if (loads.every(({ value }) => value === undefined)) supply.missing.push("ringLoad");
  for (const { key } of loads.filter(({ value }) => value === undefined)) {
    supply.working.assumed.push({ need: { key, slot: key, term: termOf(key) }, value: 0 });
  }
  const swings = supply.has("swingDeg", "swingsPerMin");
  const speedRpm = swings ? undefined : (supply.optional("speedRpm", supply.has("targetLifeH")) ?? 0);
  if (speedRpm === 0) supply.remarks.push("standing");
  const swing = swings && { swingDeg: supply.required("swingDeg"), swingsPerMin: supply.required("swingsPerMin") };
  const application = {
    ...Object.fromEntries(loads.map(({ key, value }) => [key, value ?? 0])),
    speedRpm,
    ...swing,
    ...requirements(supply),
  };
  return { application, filter: { minBoreMm: supply.stated("boreMm") } };
}

/** With `computes` false no arithmetic is done, so nothing can be out of range and only `missing` and `used` hold. */
export function applicationOf(problem: Problem, computes: boolean = true): Application {
  const supply = new Supply(problem, computes);
  const { application, filter } = problem.family === "crossed-roller" ? forRing(supply) : forScrew(supply);
  const { used, working, remarks } = supply;
  const missing = [...new Set(supply.missing)];
  return {
    application: defined(application),
    filter: defined({ ...filter, maker: problem.maker }),
    missing,
    used,
    working,
    remarks,
  };
}

export const missingForSizing = (problem: Problem): string[] => applicationOf(problem, false).missing;
