import { byId, make } from "../dom.ts";
import { preferredLanguage } from "../language.ts";
import { MESSAGES } from "./messages.ts";

type StockReport = HTMLElementEventMap["raceway-stock"]["detail"];

const SHOWN_PROBLEMS = 50;

export function showStockReport(name: string, { matched, problems }: StockReport): void {
  const words = MESSAGES[preferredLanguage()];
  const lines = problems
    .slice(0, SHOWN_PROBLEMS)
    .map(({ line, message }) => make("p", "warning", `${words.line} ${line}: ${message}`));
  const rest = problems.length > SHOWN_PROBLEMS ? make("p", "hint", words.more(problems.length - SHOWN_PROBLEMS)) : "";
  const summary = make("p", "summary", `${name}: ${words.tally(matched, problems.length)}`);
  byId("stock-report").replaceChildren(summary, ...lines, rest);
}

export function showStockFault(message: string): void {
  byId("stock-report").replaceChildren(make("p", "warning", message));
}

/** With the selector's own reader, so that a list which passes here works there. */
export async function checkStockFile(file: File, currency: string): Promise<void> {
  try {
    const { readStockList } = await import("@raceway/selector/stock");
    showStockReport(
      file.name,
      readStockList(new Uint8Array(await file.arrayBuffer()), { currency, lang: preferredLanguage() }),
    );
  } catch (error) {
    showStockFault(`${file.name}: ${(error as Error).message}`);
  }
}
