import { chromiumPath } from "../../browser/harness.ts";
import type { Figure } from "../figure.ts";
import { measureWidget } from "../widget.ts";

export async function measure(): Promise<Figure[]> {
  if (!chromiumPath) throw new Error("Chromium was not found. Install it or set CHROMIUM_PATH.");
  const { firstPaintKb, readyKb, readyWithStockKb, keystrokeMs } = await measureWidget();
  return [
    { name: "Gzipped before first paint", value: firstPaintKb, unit: "kB", atMost: 40 },
    { name: "Gzipped with both elements ready", value: readyKb, unit: "kB", atMost: 150 },
    { name: "The same with a stock list", value: readyWithStockKb, unit: "kB", atMost: 150 },
    { name: "From a keystroke to results, 95th percentile", value: keystrokeMs, unit: "ms", atMost: 50 },
  ];
}
