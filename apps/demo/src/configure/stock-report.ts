import { byId, make } from "../dom.ts";

type StockReport = HTMLElementEventMap["raceway-stock"]["detail"];

const SHOWN_PROBLEMS = 50;

export function showStockReport(name: string, { matched, problems }: StockReport): void {
  const lines = problems
    .slice(0, SHOWN_PROBLEMS)
    .map(({ line, message }) => make("p", "warning", `Line ${line}: ${message}`));
  const rest =
    problems.length > SHOWN_PROBLEMS ? make("p", "hint", `And ${problems.length - SHOWN_PROBLEMS} more.`) : "";
  const summary = make("p", "summary", `${name}: ${matched} matched, ${problems.length} to check.`);
  byId("stock-report").replaceChildren(summary, ...lines, rest);
}

export function showStockFault(message: string): void {
  byId("stock-report").replaceChildren(make("p", "warning", message));
}

/** With the selector's own reader, so that a list which passes here works there. */
export async function checkStockFile(file: File, currency: string): Promise<void> {
  try {
    const { readStockList } = await import("@raceway/selector/stock");
    showStockReport(file.name, readStockList(new Uint8Array(await file.arrayBuffer()), { currency }));
  } catch (error) {
    showStockFault(`${file.name}: ${(error as Error).message}`);
  }
}
