import { type Lang, MOUNTINGS } from "@raceway/core";
import { formatList } from "../../answer/numbers.ts";
import type { Draft } from "../../answer/schemas.ts";
import type { Reading } from "../reading/readings.ts";
import { termOf } from "../solving/terms.ts";
import type { OutOfRange } from "../solving/work.ts";
import { figure, inputLine } from "./figures.ts";
import { localWord, say } from "./wording.ts";

export const needsInput = (answer: string): Draft => ({ status: "needs-input", answer, citations: [] });

export const isPrinted = (slot: string): boolean => /RatingN$|^(?:root|pitch)DiameterMm$/.test(slot);

function wanted(slot: string, lang: Lang): string {
  const { label, unit } = termOf(slot);
  const hint =
    slot === "mounting"
      ? formatList(
          MOUNTINGS.map((mounting) => localWord(mounting, lang)),
          lang,
          "or",
        )
      : localWord(unit, lang);
  return hint ? `${label[lang]} (${hint})` : label[lang];
}

export function askFor(goal: string, missing: string[], lang: Lang): string {
  const question = say("needs", lang, {
    goal,
    list: formatList(
      missing.map((slot) => wanted(slot, lang)),
      lang,
    ),
  });
  return missing.some(isPrinted) ? `${question} ${say("orName", lang)}` : question;
}

export function askAbout({ typed }: Reading, lang: Lang): Draft {
  return needsInput(say("unplaced", lang, { typed }));
}

function ruleOf({ need, value }: OutOfRange, lang: Lang): string {
  const input = need?.input;
  if (Array.isArray(value) && need?.key === "phases") {
    return say("shares", lang, {
      value: figure(
        value.reduce((sum, { timePercent = 0 }) => sum + timePercent, 0),
        "%",
        lang,
      ),
    });
  }
  if (input?.kind === "choice") return say("oneOf", lang, { list: formatList(input.values.map(String), lang) });
  if (input?.kind === "number" && Number(value) < input.min)
    return say("atLeast", lang, { value: figure(input.min, input.unit, lang) });
  if (input?.kind === "number" && Number(value) > input.max)
    return say("atMost", lang, { value: figure(input.max, input.unit, lang) });
  return say("inconsistent", lang);
}

export function refuse(fault: OutOfRange, lang: Lang): Draft {
  const { need, value } = fault;
  const input = need && value !== undefined ? inputLine(need, value, lang) : say("theseValues", lang);
  return needsInput(say("refused", lang, { input, rule: ruleOf(fault, lang) }));
}
