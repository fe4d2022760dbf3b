import "virtual:catalogue/details";
import type { Ui } from "../host.ts";
import results from "../results/results.css?inline";
import styles from "./part.css?inline";
import type { PartText } from "./text/en.ts";

export interface PartUi extends Ui {
  p: PartText;
}

const TEXTS = { es: () => import("./text/es.ts"), en: () => import("./text/en.ts"), it: () => import("./text/it.ts") };

/** Brings in the words and styles of the screens beyond the results; undefined until they have arrived. */
export function partUi(ui: Ui): PartUi | undefined {
  ui.resources.adopt(results);
  ui.resources.adopt(styles);
  const p = ui.resources.use(`part-text-${ui.language}`, TEXTS[ui.language])?.default;
  return p && { ...ui, p };
}
