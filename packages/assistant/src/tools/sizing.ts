import type { Citation } from "@raceway/core";
import {
  type BallScrewCheckReply,
  type CrossedRollerCheckReply,
  checkBallScrew,
  checkCrossedRoller,
  selectBallScrews,
  selectCrossedRollers,
  type Verdict,
} from "@raceway/selector";
import { z } from "zod";
import { defineTool, type ToolResult } from "./tool.ts";

export interface LimitSummary {
  id: string;
  label: string;
  status: Verdict;
  value: number | null;
  limit: number | null;
  unit: string;
  /** Citation marks, such as "[2]". */
  sources: string;
}

export interface CheckSummary {
  id: string;
  designation: string;
  maker: string;
  sources: string;
  verdict: Verdict;
  governing: string | null;
  checks: LimitSummary[];
  warnings: string[];
  assumptions: { field: string; message: string }[];
  results?: Record<string, number | null>;
}

export interface SelectionSummary {
  candidates: CheckSummary[];
  /** When nothing fits: what to change, and what stopped the nearest parts. */
  advice: string[];
}

const CANDIDATES = 4;

const family = z.enum(["ball-screw", "crossed-roller"]);
// The selector validates these itself, and names the field at fault.
const application = z
  .record(z.string(), z.unknown())
  .describe(
    "ball-screw: mounting (fixed-fixed, fixed-supported, supported-supported, fixed-free), unsupportedLengthMm, and either phases [{forceN, speedMmS, timePercent}] or motion {massKg, orientation (horizontal, vertical), strokeMm, speedMmS, accelerationMmS2, frictionCoefficient?, processForceN?}; optional preloadPercent. " +
      "crossed-roller: radialN, axialN and momentNm (0 for none), and either speedRpm or swingDeg with swingsPerMin. " +
      "Both, optional: loadFactor, reliabilityPercent, requiredLifeH, requiredStaticSafety, temperatureC. Never invent a load.",
  );

/** Adds the first citation to the list, once, and returns its mark. */
function mark([citation]: readonly Citation[], citations: Citation[]): string {
  if (!citation) return "";
  const index = citations.findIndex((other) => JSON.stringify(other) === JSON.stringify(citation));
  return `[${index < 0 ? citations.push(citation) : index + 1}]`;
}

function summarise(
  reply: BallScrewCheckReply | CrossedRollerCheckReply,
  citations: Citation[],
  isBrief: boolean,
): CheckSummary {
  const { part, verdict, governing } = reply;
  const sources = mark("citation" in part ? [part.citation] : [], citations);
  const checks = reply.checks
    .filter(({ id }) => !isBrief || id === governing)
    .map(({ id, label, status, value, limit, unit, citations: own }) => ({
      id,
      label,
      status,
      value,
      limit,
      unit,
      sources: mark(own, citations),
    }));
  const warnings = ["fail", "warn"]
    .flatMap((level) => reply.findings.filter(({ status }) => status === level && !isBrief))
    .map((finding) => `${finding.message} ${mark(finding.citations, citations)}`.trim());
  const assumptions = isBrief ? [] : reply.assumptions.map(({ field, message }) => ({ field, message }));
  const summary = {
    id: part.id,
    designation: part.designation,
    maker: "citation" in part ? part.maker : "",
    sources,
    verdict,
    governing,
    checks,
    warnings,
    assumptions,
  };
  return isBrief ? summary : { ...summary, results: reply.results };
}

export const checkTool = defineTool({
  name: "check_part",
  description:
    "Checks one ball screw nut or crossed roller ring against an application: verdict, every limit, life and the defaults assumed.",
  input: z.strictObject({
    family,
    part: z.string().max(120).describe("Designation or id"),
    source: z.string().max(40).optional().describe("The catalogue, where the designation is in several"),
    application,
  }),
  async run({ family, ...request }, { lang, makers, houseRules }): Promise<ToolResult<CheckSummary>> {
    const check = family === "ball-screw" ? checkBallScrew : checkCrossedRoller;
    const reply = await check({ ...request, lang, working: false } as never, { makers, houseRules });
    const citations: Citation[] = [];
    const data = summarise(reply, citations, false);
    return { data, citations, design: { family, part: data.id, application: request.application } };
  },
});

export const selectTool = defineTool({
  name: "select_parts",
  description:
    "Finds the smallest ball screws or crossed roller rings that are adequate for an application, or says what to change.",
  input: z.strictObject({
    family,
    application,
    filter: z
      .record(z.string(), z.unknown())
      .optional()
      .describe(
        "maker, source, series; ball-screw: process, leadMm, nominalDiameterMm, maxMotorSpeedRpm; crossed-roller: minBoreMm, maxOuterDiameterMm",
      ),
  }),
  async run({ family, ...request }, { lang, makers, houseRules }): Promise<ToolResult<SelectionSummary>> {
    const select = family === "ball-screw" ? selectBallScrews : selectCrossedRollers;
    const reply = await select({ ...request, limit: CANDIDATES, lang, working: false } as never, {
      makers,
      houseRules,
    });
    const citations: Citation[] = [];
    const candidates = reply.candidates.map((candidate, index) => summarise(candidate, citations, index > 0));
    const misses = candidates.length > 0 ? [] : reply.nearMisses.slice(0, 2);
    const advice = [
      ...reply.suggestions.map(({ message }) => message),
      ...misses.map(({ message, checks }) => `${message} ${mark(checks[0]?.citations ?? [], citations)}`.trim()),
    ];
    const part = candidates[0]?.id;
    return { data: { candidates, advice }, citations, design: { family, ...(part && { part }), ...request } };
  },
});
