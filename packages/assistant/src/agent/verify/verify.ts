import type { Lang } from "@raceway/core";
import { CitationList } from "../../answer/citation-list.ts";
import { decline } from "../../answer/decline.ts";
import { ASK_LIMITS, type Draft } from "../../answer/schemas.ts";
import { isDocument, OWN_DOCUMENT } from "../../documents/marking.ts";
import { NEEDS_INPUT, NOT_COVERED } from "../prompt.ts";
import type { Evidence } from "./evidence.ts";
import { MARK } from "./facts.ts";
import { unsupportedIn } from "./unsupported.ts";

const MAX_QUESTION_BACK_CHARS = 300;

/** Done first, so that what is checked is what is shown. */
function tidy(reply: string): string {
  return reply
    .replace(/^\s*<think>[\s\S]*?<\/think>/, "")
    .replace(/\*\*|`|\p{Cf}|(?!\n)\p{Cc}/gu, (found) => (found === "\t" ? " " : ""))
    .replace(/\[(\d+(?: ?, ?\d+)+)\]/g, (_, list: string) => list.replace(/ ?(\d+) ?,?/g, "[$1] ").trim())
    .trim();
}

/** A model's reply as an answer, or why it cannot be shown. The reason quotes nothing, so it may be logged. */
export function verify(reply: string, evidence: Evidence, lang: Lang): Draft | string {
  const tidied = tidy(reply);
  // In our own words: whatever the model adds to a refusal has no source.
  if (tidied.startsWith(NOT_COVERED)) return decline("silent", lang);
  const asksBack = tidied.startsWith(NEEDS_INPUT);
  const text = asksBack ? tidied.slice(NEEDS_INPUT.length).replace(/^[:\s]+/, "") : tidied;
  const cited = [...text.matchAll(MARK)].map((match) => Number(match[1]));

  if (!/\p{L}/u.test(text)) return "the answer is empty";
  if (text.length > ASK_LIMITS.answerChars) return "the answer is too long";
  if (asksBack && (!/^[^?]*\?$/.test(text) || /[.!] \p{Lu}/u.test(text) || text.length > MAX_QUESTION_BACK_CHARS)) {
    return "the request for input is not one short question";
  }
  if (!asksBack && cited.length === 0) return "the answer cites nothing";
  if (cited.some((mark) => !evidence.citations[mark - 1])) return "a citation came from no tool";
  const unsupported = unsupportedIn(text, cited, evidence, lang);
  if (unsupported) return `${unsupported} is in neither the question nor a cited result`;

  const list = new CitationList();
  const marked = cited.length > 0 ? list.mark({ text, citations: evidence.citations }) : text;
  const own = list.citations.flatMap((citation, index) => (isDocument(citation) ? [`[${index + 1}]`] : []));
  const answer = own.length > 0 ? `${marked}\n${own.join(" ")}: ${OWN_DOCUMENT[lang]}.` : marked;
  if (answer.length > ASK_LIMITS.answerChars) return "the answer is too long";
  const { design } = evidence.behind(cited);
  return {
    status: asksBack ? "needs-input" : "answered",
    answer,
    citations: list.citations,
    ...(design && { design }),
  };
}
