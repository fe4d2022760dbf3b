import { InputError } from "@raceway/core";
import { getDocumentProxy } from "unpdf";
import { refusal } from "../refusal.ts";
import type { Page } from "../store/format.ts";
import { DOCUMENT_LIMITS, TOO_MUCH_TEXT, tooManyPages } from "./limits.ts";
import { tidy } from "./tidy.ts";

type Pdf = Awaited<ReturnType<typeof getDocumentProxy>>;
type OnPage = (page: number, pages: number) => void;

/** A scan may still carry a stamped page number, which is no text to quote. */
const WORDS = /\p{L}{2}[\s\S]*\s[\s\S]*\p{L}{2}/u;
const ONLY_A_PAGE_NUMBER = /^(?:page|p[aá]g(?:ina)?\.?) ?\d+(?: ?(?:of|de|di|\/) ?\d+)?$/i;

async function textOf(pdf: Pdf, number: number): Promise<string> {
  const page = await pdf.getPage(number);
  const { items } = await page.getTextContent();
  page.cleanup();
  const text = tidy(items.map((item) => ("str" in item ? item.str + (item.hasEOL ? "\n" : "") : "")).join(""));
  return WORDS.test(text.slice(0, 500)) || /\p{L}{2}/u.test(text.slice(500))
    ? text.replace(ONLY_A_PAGE_NUMBER, "")
    : "";
}

async function pagesOf(pdf: Pdf, path: string, onPage: OnPage): Promise<Page[]> {
  if (pdf.numPages > DOCUMENT_LIMITS.pages) throw refusal(path, tooManyPages(pdf.numPages));
  const labels = await pdf.getPageLabels();
  const pages: Page[] = [];
  let chars = 0;
  for (let number = 1; number <= pdf.numPages; number++) {
    const text = await textOf(pdf, number);
    chars += text.length;
    if (chars > DOCUMENT_LIMITS.textChars) throw refusal(path, TOO_MUCH_TEXT);
    pages.push({ label: tidy(labels?.[number - 1] ?? "").slice(0, 40) || String(number), text });
    onPage(number, pdf.numPages);
  }
  if (chars === 0) throw refusal(path, "has no text, so it is a scan or blank: run it through OCR first");
  return pages;
}

/** Each page's text under its printed label or, where the PDF defines none, its position. */
export async function readPdf(bytes: Uint8Array, path: string, onPage: OnPage): Promise<Page[]> {
  let pdf: Pdf | undefined;
  try {
    // PDF.js takes over the buffer that it is given. Left to recover from errors, it would drop text silently.
    pdf = await getDocumentProxy(new Uint8Array(bytes), { verbosity: 0, stopAtErrors: true });
    return await pagesOf(pdf, path, onPage);
  } catch (error) {
    if (error instanceof InputError) throw error;
    if ((error as Error).name === "PasswordException")
      throw refusal(path, "is encrypted: save a copy without the password");
    throw refusal(path, "is a broken PDF: export or download it again");
  } finally {
    await pdf?.loadingTask.destroy();
  }
}
