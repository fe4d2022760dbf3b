import { billOfMaterialsCsv } from "@raceway/selector/spreadsheet";
import type { Ui } from "../host.ts";
import type { Reply } from "../state/outcome.ts";
import { quoteLines } from "./quote.ts";
import { download } from "./transfer.ts";

export function saveBill(ui: Ui, reply: Reply): void {
  const csv = billOfMaterialsCsv(quoteLines(ui, reply), { lang: ui.language, currency: ui.shop.currency });
  download(`${reply.part.designation}.csv`, "text/csv", csv);
}
