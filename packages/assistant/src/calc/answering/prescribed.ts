import { preloadN } from "@raceway/core";
import { review } from "@raceway/rules";
import { compose, type Statement } from "../../answer/compose.ts";
import type { Draft } from "../../answer/schemas.ts";
import type { ToolContext } from "../../tools/tool.ts";
import type { Request } from "../conversation.ts";
import { phrase } from "../reading/patterns.ts";
import { PRELOAD } from "../reading/roles.ts";
import { termOf } from "../solving/terms.ts";
import { figure, inputLine } from "./figures.ts";
import { say } from "./wording.ts";

type Answer = () => Promise<Draft | undefined>;

const LARGEST = "(?:max~|massim~|limit~|how much|cuanta|quanto|most)";
const LARGEST_PRELOAD = phrase(`${LARGEST}…${PRELOAD}|${PRELOAD}…${LARGEST}`);
const THICK = phrase(
  "thick~|wall|espesor|grosor|gruesa?|pared|spessor~|spess[ao]|parete|meat|carne|chicha|(?:material|materiale|metal)…(?:a?round|alrededor|intorno|attorno)",
);
const FLANGE = phrase("flange|clamp~|presser|brida|flangia|tapa|coperchio");

const numberOf = ({ facts }: Request, key: string): number => Number(facts.get(key)?.value);

function draftOf(statements: Statement[], keys: string[], problem: Request, { lang }: ToolContext): Draft | undefined {
  const list = keys.map((key) => inputLine({ term: termOf(key) }, numberOf(problem, key), lang)).join("; ");
  const printed = problem.parts[0] && keys.some((key) => problem.facts.get(key)?.origin === "part");
  const inputs = {
    text: say("inputs", lang, { list }),
    citations: printed && problem.parts[0] ? [problem.parts[0].citation] : [],
  };
  return statements.length > 0 ? { status: "answered", ...compose([...statements, inputs], "\n") } : undefined;
}

async function largestPreload(problem: Request, context: ToolContext): Promise<Draft | undefined> {
  const { lang } = context;
  const stated = problem.facts.get("nutArrangement")?.value;
  const statements: Statement[] = [];
  for (const nutArrangement of (["single", "double"] as const).filter((each) => (stated ?? each) === each)) {
    const { findings } = await review({ lang, ballScrew: { maker: "hiwin", nutArrangement } });
    const { values, citations } = findings.find(({ rule }) => rule === "preload-limit") ?? {};
    const preloadPercent = Number(values?.limitPercent);
    const value = figure(preloadN({ dynamicRatingN: numberOf(problem, "dynamicRatingN"), preloadPercent }), "N", lang);
    const text = say("largestPreload", lang, {
      nut: say(nutArrangement, lang),
      percent: figure(preloadPercent, "%", lang),
      value,
    });
    statements.push({
      text,
      citations: citations?.filter(({ source }) => source.startsWith("hiwin")).slice(0, 2) ?? [],
    });
  }
  return draftOf(statements, ["dynamicRatingN"], problem, context);
}

async function thickness(
  rule: string,
  keys: string[],
  problem: Request,
  context: ToolContext,
): Promise<Draft | undefined> {
  const sizes = Object.fromEntries(keys.map((key) => [key, numberOf(problem, key)]));
  // The rules hold for every ring that sits in a housing, of which RB is the usual kind.
  const { findings } = await review({ lang: context.lang, crossedRoller: { series: "RB", ...sizes } });
  const statements = findings
    .filter((finding) => finding.rule === rule)

    // A finding that waits for the user's own thickness ends by asking for it.
    .map(({ message, missing, citations }) => ({
      text: missing.length > 0 ? message.replace(/(?<=\.) [^.]+\.$/, "") : message,
      citations,
    }));
  return draftOf(statements, keys, problem, context);
}

/** Figures that a design rule, rather than a formula, works out from the user's own dimensions or rating. */
export function prescribedClaim(problem: Request, context: ToolContext): Answer | undefined {
  const { text, facts, family, maker } = problem;
  const within = (key: string, least: number, most: number): boolean =>
    numberOf(problem, key) > least && numberOf(problem, key) < most;
  if (family !== "crossed-roller") {
    const isOnlyRating = ![...facts.values()].some(
      ({ key, origin }) => origin === "figure" && /N$|Percent$/.test(key) && key !== "dynamicRatingN",
    );
    const asks = maker !== "neff" && isOnlyRating && within("dynamicRatingN", 1, 1e9) && LARGEST_PRELOAD.test(text);
    return asks && !/torque|\bpar\b|coppia|lift|pierd|perd|los[et]/.test(text)
      ? () => largestPreload(problem, context)
      : undefined;
  }
  if (!THICK.test(text) || problem.parts.length > 0) return undefined;
  if (FLANGE.test(text))
    return within("widthMm", 1, 1000) ? () => thickness("flange-thickness", ["widthMm"], problem, context) : undefined;
  const isRing = within("boreMm", 1, 1e4) && within("outerDiameterMm", numberOf(problem, "boreMm"), 1e4);
  return isRing ? () => thickness("housing-thickness", ["boreMm", "outerDiameterMm"], problem, context) : undefined;
}
