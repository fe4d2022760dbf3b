import { disagreementsFor } from "@raceway/catalog";
import { review } from "@raceway/rules";
import { isListed } from "../reply/bill.ts";
import { governingOf, nullUnbounded, verdictOf } from "../reply/checks.ts";
import type { BallScrewCheckReply, SelectorOptions } from "../reply/types.ts";
import type { Worksheet } from "../reply/worksheet.ts";
import type { BallScrewResults } from "../schemas/ball-screw-reply.ts";
import { axisOf, lacksEnds } from "./axis.ts";
import type { Design } from "./design.ts";
import { driveResults } from "./drive.ts";
import { factsOf } from "./facts.ts";
import { lifeResults, shaftResults } from "./nut-results.ts";
import { billOf, orderCodeOf } from "./order.ts";
import { isPreloadInDoubt } from "./preload.ts";
import type { Screw } from "./screw.ts";
import { checksOf, type Sizing, size } from "./sizing.ts";
import { positioningResults } from "./stiffness.ts";

type ResultName = keyof BallScrewResults;

const FROM_ROOT: ResultName[] = [
  "criticalSpeedRpm",
  "permissibleSpeedRpm",
  "bucklingLoadN",
  "permissibleBucklingN",
  "shaftStiffnessNPerUm",
  "totalStiffnessNPerUm",
];
const FROM_TOTAL_LENGTH: ResultName[] = ["totalLengthMm", "thermalGrowthMm", "loadInertiaKgM2"];

function estimatedResults(screw: Screw, design: Design, sizing: Sizing, results: BallScrewResults): ResultName[] {
  const names = screw.rootEstimated ? [...FROM_ROOT] : [];
  if (!screw.rootEstimated && (results.nutStiffnessNPerUm === null || results.supportStiffnessNPerUm === null))
    names.push("totalStiffnessNPerUm");
  return lacksEnds(design, sizing) ? [...names, ...FROM_TOTAL_LENGTH] : names;
}

function travelResults(
  { strokeMm, lengths: { threadLengthMm, totalLengthMm }, accuracy }: Sizing,
  sheet: Worksheet,
): Pick<BallScrewResults, "strokeMm" | "threadLengthMm" | "totalLengthMm" | "leadErrorUm"> {
  const { um = null, formula } = accuracy?.leadError ?? {};
  if (formula && um !== null) sheet.show(formula.id, formula.inputs, um, "leadErrorUm");
  return { strokeMm, threadLengthMm, totalLengthMm, leadErrorUm: um };
}

// Object.assign, because spreading several objects is slow enough to show in a check.
function resultsOf(screw: Screw, design: Design, sizing: Sizing, sheet: Worksheet): BallScrewResults {
  return Object.assign(
    Object.assign(lifeResults(screw, design, sizing, sheet), shaftResults(screw, design, sizing, sheet)),
    driveResults(screw, design, sizing, sheet),
    travelResults(sizing, sheet),
    positioningResults(screw, design, sizing, sheet),
  );
}

/** The whole reply for one screw: what `check` returns, and what `select` returns for each candidate. */
export async function report(screw: Screw, design: Design, options: SelectorOptions): Promise<BallScrewCheckReply> {
  const sheet = design.sheet.forPart(screw.edition);
  const sizing = size(screw, design);
  const { findings } = await review({ lang: sheet.words.lang, ballScrew: factsOf(screw, design, sizing) }, options);
  const results = resultsOf(screw, design, sizing, sheet);
  const axis = axisOf(screw, design, sizing, findings, sheet, options);
  const orderCode = orderCodeOf(screw, sizing, sheet);
  const parts = [screw.part, axis.fixedSupport?.part, axis.floatingSupport?.part].filter(isListed);
  const reply: BallScrewCheckReply = {
    part: screw.part,
    verdict: verdictOf(sizing.limits, findings),
    governing: governingOf(sizing.limits),
    results,
    checks: checksOf(screw, sizing, sheet),
    findings,
    assumptions: sheet.assumptions,
    notes: sheet.notes,
    unbounded: nullUnbounded(results),
    estimated: estimatedResults(screw, design, sizing, results),
    disagreements: parts.flatMap((part) => disagreementsFor(part)),
    axis,
    orderCode,
    billOfMaterials: billOf(screw, design, sizing, axis, orderCode),
    working: sheet.working,
  };
  if (reply.verdict !== "fail" && (await isPreloadInDoubt(screw, design, findings))) reply.verdict = "unknown";
  if (design.application.motion)
    reply.phases = design.phases.map(({ forceN, speedMmS, timePercent }) => ({ forceN, speedMmS, timePercent }));
  return reply;
}
