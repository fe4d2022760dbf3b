import type { Part } from "@raceway/catalog";
import type { Citation, Lang } from "@raceway/core";
import type { Statement } from "../../answer/compose.ts";
import { formatNumber } from "../../answer/numbers.ts";
import type { ToolContext } from "../../tools/tool.ts";
import type { Request } from "../conversation.ts";
import type { Step, Working } from "../solving/work.ts";
import { citationsOf, equationIn, figure, inputLine, partName, result } from "./figures.ts";
import { capitalised, say } from "./wording.ts";

export function stepCitations({ route }: Step, { maker }: Request, { lang, makers }: ToolContext): Citation[] {
  const id = route.citedAs ?? route.formula;
  return id ? citationsOf(id, maker, lang, makers) : [];
}

export function resultLine(step: Step, request: Request, context: ToolContext): Statement {
  const { label, unit } = step.route.term;
  const wantsKgf = /\b(?:kgf?|kilos|chili)\b/.test(request.text);
  const sign = step.route.formula === "leadErrorUm" ? "±" : "";
  const text = `${capitalised(label[context.lang])}: ${sign}${result(step.value, unit, context.lang, wantsKgf)}.`;
  return { text, citations: stepCitations(step, request, context) };
}

function equationLine({ route, value }: Step, lang: Lang): string {
  const [main = "", ...conditions] = equationIn(route.equation ?? "", lang).split("; ");
  const shown = figure(value, route.term.unit, lang);
  const solved = main.startsWith(`${route.term.symbol} =`)
    ? `${main} = ${shown}`
    : `${main} → ${route.term.symbol} = ${shown}`;
  return conditions.length > 0 ? `${solved} (${conditions.join("; ")})` : solved;
}

function assumedLine({ need, value }: Working["assumed"][number], lang: Lang): string {
  const [from, to] = need.input?.kind === "number" ? (need.input.typical ?? []) : [];
  const typical = from !== undefined && to !== undefined && need.key !== "utilisationFactor";
  return (
    inputLine(need, value, lang) +
    (typical ? ` (${say("typical", lang, { from: formatNumber(from, lang), to: formatNumber(to, lang) })})` : "")
  );
}

function partLines({ inputs }: Working, part: Part, rivals: Part[], lang: Lang): Statement[] {
  const printed = inputs.filter(({ fact }) => fact.origin === "part");
  if (printed.length === 0) return [];
  const list = printed.map(
    ({ need, fact }) =>
      inputLine(need, fact.value, lang) + (part.estimated?.includes(fact.key) ? ` (${say("estimated", lang)})` : ""),
  );
  const errata = part.errata.filter(({ column }) => printed.some(({ fact }) => fact.key === column));
  return [
    {
      text: say("fromPart", lang, { part: partName(part, rivals, lang), list: list.join("; ") }),
      citations: [part.citation],
    },
    ...errata.map(({ reason }) => ({ text: say("erratum", lang, { reason: reason[lang] }) })),
  ];
}

/** The inputs as read, the defaults, then each equation with its value. Equations give way first when space is short. */
export function workingLines(working: Working, request: Request, context: ToolContext): Statement[] {
  const { lang } = context;
  const [part] = request.parts;
  const stated = working.inputs
    .filter(({ fact }) => fact.origin !== "part")
    .map(({ need, fact }) => inputLine(need, fact.value, lang));
  const assumed = working.assumed.filter(({ value }) => value !== Infinity).map((each) => assumedLine(each, lang));
  return [
    ...(stated.length > 0 ? [{ text: say("inputs", lang, { list: stated.join("; ") }) }] : []),
    ...(part ? partLines(working, part, request.parts, lang) : []),
    ...(assumed.length > 0 ? [{ text: say("assumed", lang, { list: assumed.join("; ") }) }] : []),
    ...working.steps.map((step) => ({
      text: equationLine(step, lang),
      citations: stepCitations(step, request, context).slice(0, 1),
      optional: true,
    })),
  ];
}
