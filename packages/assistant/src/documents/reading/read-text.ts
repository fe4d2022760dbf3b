import { refusal } from "../refusal.ts";
import type { Page } from "../store/format.ts";
import { DOCUMENT_LIMITS, TOO_MUCH_TEXT, tooManyPages } from "./limits.ts";
import { tidy } from "./tidy.ts";

/** Form feeds divide pages. Without them a text has no pages, and none is made up. */
export function pagesOfText(text: string, path: string): Page[] {
  if (text.length > DOCUMENT_LIMITS.textChars) throw refusal(path, TOO_MUCH_TEXT);
  const texts = text.trimEnd().split("\f").map(tidy);
  if (texts.length > DOCUMENT_LIMITS.pages) throw refusal(path, tooManyPages(texts.length));
  if (!texts.some((each) => /[\p{L}\p{N}]/u.test(each))) throw refusal(path, "is empty");
  return texts.map((each, index) => ({ label: texts.length > 1 ? String(index + 1) : null, text: each }));
}
