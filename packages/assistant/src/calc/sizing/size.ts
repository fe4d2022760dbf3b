import type { Part } from "@raceway/catalog";
import { InputError, type Lang } from "@raceway/core";
import { compose, type Statement } from "../../answer/compose.ts";
import type { Draft } from "../../answer/schemas.ts";
import {
  type CheckSummary,
  checkTool,
  type LimitSummary,
  type SelectionSummary,
  selectTool,
} from "../../tools/sizing.ts";
import type { ToolContext, ToolResult } from "../../tools/tool.ts";
import { askAbout, askFor, needsInput, refuse } from "../answering/asking.ts";
import { figure, inputLine, partName } from "../answering/figures.ts";
import { readingNotes, unplacedIn } from "../answering/leftovers.ts";
import { say } from "../answering/wording.ts";
import { type Request, withPart } from "../conversation.ts";
import { findTerm } from "../solving/terms.ts";
import { OutOfRange } from "../solving/work.ts";
import { type Application, applicationOf } from "./application.ts";

const SHOWN_ASSUMPTIONS =
  /^(?:loadFactor|requiredLifeH|requiredStaticSafety|preloadPercent|motion\.(?:frictionCoefficient|processForceN))$/;
const SHOWN_LIMITS = ["life", "static-safety", "critical-speed", "buckling"];

function limitText({ label, value, limit, unit, sources }: LimitSummary, lang: Lang): string {
  const reached = value === null ? "–" : figure(value, unit, lang);
  const bound = limit === null ? "" : ` (${say("limit", lang)} ${figure(limit, unit, lang)})`;
  return `${label} ${reached}${bound} ${sources.slice(0, 3)}`.trim();
}

function checkLines({ governing, checks, warnings }: CheckSummary, lang: Lang): string[] {
  const ruling = checks.find(({ id }) => id === governing);
  const others = checks.filter(
    (check) =>
      check !== ruling && (check.status === "fail" || (SHOWN_LIMITS.includes(check.id) && check.value !== null)),
  );
  return [
    ...(ruling ? [say("governs", lang, { check: limitText(ruling, lang) })] : []),
    ...(others.length > 0 ? [`${others.map((check) => limitText(check, lang)).join("; ")}.`] : []),
    ...warnings.slice(0, 1),
  ];
}

function selectionLines({ candidates, advice }: SelectionSummary, lang: Lang): string[] {
  const [best, ...rest] = candidates;
  if (!best) return [say("none", lang), ...advice.slice(0, 3)];
  const others = [...new Set(rest.map(({ designation }) => designation))].filter((name) => name !== best.designation);
  return [
    say("best", lang, { part: `${best.maker.toUpperCase()} ${best.designation} ${best.sources}` }),
    ...checkLines(best, lang),
    ...(others.length > 0 ? [say("others", lang, { list: others.join(", ") })] : []),
  ];
}

function draftOf(
  lines: string[],
  best: CheckSummary | undefined,
  found: ToolResult,
  given: Application,
  request: Request,
  lang: Lang,
): Draft {
  const { working, remarks, used } = given;
  const stated = working.inputs
    .filter(({ fact }) => fact.origin !== "part")
    .map(({ fact, need }) => inputLine({ term: findTerm(fact.key) ?? need.term }, fact.value, lang));
  const zeros = working.assumed.map(({ need, value }) => inputLine(need, value, lang));
  const defaults = (best?.assumptions ?? [])
    .filter(({ field }) => SHOWN_ASSUMPTIONS.test(field))
    .map(({ message }) => message.replace(/\.$/, ""));
  const statements: Statement[] = [
    ...lines.map((text, index) => ({
      text,
      citations: /\[\d+\]/.test(text) ? found.citations : [],
      optional: index > 1,
    })),
    { text: say("inputs", lang, { list: stated.join("; ") }) },
    ...(zeros.length + defaults.length > 0
      ? [{ text: say("assumed", lang, { list: [...zeros, ...defaults].join("; ") }) }]
      : []),
    ...remarks.map((remark) => ({ text: say(remark, lang) })),
    ...readingNotes(request, used, lang),
  ];
  return { status: "answered", ...compose(statements, "\n"), ...(found.design && { design: found.design }) };
}

async function run(request: Request, part: Part | undefined, context: ToolContext): Promise<Draft> {
  const { lang } = context;
  const given = applicationOf(withPart(request, part));
  if (given.missing.length > 0) return needsInput(askFor(say(part ? "check" : "select", lang), given.missing, lang));
  const unplaced = unplacedIn(request, given.used);
  if (unplaced) return askAbout(unplaced, lang);
  const { application, filter } = given;
  const family = request.family ?? "ball-screw";
  if (!part) {
    const found = await selectTool.run({ family, application, filter }, context);
    return draftOf(selectionLines(found.data, lang), found.data.candidates[0], found, given, request, lang);
  }
  const found = await checkTool.run({ family, part: part.id, application }, context);
  const verdict = say(found.data.verdict, lang, {
    part: `${partName(part, request.parts, lang)} ${found.data.sources}`,
  });
  return draftOf([verdict, ...checkLines(found.data, lang)], found.data, found, given, request, lang);
}

/** Checks the named part, or selects parts, through the same tools that a model uses. */
export async function size(request: Request, context: ToolContext): Promise<Draft> {
  try {
    return await run(request, request.wish.sizing === "check" ? request.parts[0] : undefined, context);
  } catch (error) {
    if (error instanceof OutOfRange) return refuse(error, context.lang);
    if (!(error instanceof InputError)) throw error;
    const key = error.errors[0]?.path.split(".").at(-1) ?? "";
    const term = findTerm(key);
    return refuse(
      new OutOfRange(
        term && { key, slot: key, term },
        (request.facts.get(key) ?? request.facts.get(key === "unsupportedLengthMm" ? "lengthMm" : ""))?.value,
      ),
      context.lang,
    );
  }
}
