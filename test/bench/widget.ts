import { readFileSync } from "node:fs";
import type { Page } from "playwright-core";
import { type Harness, startHarness } from "../browser/harness.ts";

export interface WidgetFigures {
  /** Gzipped kB fetched before the selector first shows its form, in the heaviest language. */
  firstPaintKb: number;
  /** Gzipped kB fetched once the selector shows ball screws and the chat its field, in the heaviest language. */
  readyKb: number;
  /** The same with the demo's stock list, whose own bytes are left out. */
  readyWithStockKb: number;
  /** From a key going down to the new results being laid out: the 95th percentile. */
  keystrokeMs: number;
}

const STOCK = new URL("../../apps/demo/public/sample-stock.csv", import.meta.url);
const KEYSTROKES = 60;

/** Leaves a performance mark in the first frame that holds the form. */
const MARK_FIRST_PAINT = `(function watch() {
  if (document.querySelector("raceway-selector")?.shadowRoot?.querySelector(".form")) performance.mark("form");
  else requestAnimationFrame(watch);
})()`;

interface Weighed {
  page: Page;
  firstPaintKb: number;
  readyKb: number;
}

async function weigh(harness: Harness, lang: string, { stocked = false } = {}): Promise<Weighed> {
  const { page } = await harness.open({
    body: `<raceway-selector ${stocked ? 'stock-url="/stock.csv"' : ""}></raceway-selector><raceway-chat></raceway-chat>`,
    lang,
    files: { "/stock.csv": readFileSync(STOCK) },
    prepare: (blank) => blank.addInitScript(MARK_FIRST_PAINT),
  });
  await page
    .locator(stocked ? ".candidate .offer" : ".candidate")
    .first()
    .waitFor();
  await page.locator("raceway-chat").getByRole("textbox").waitFor();
  await page.waitForLoadState("networkidle");
  const { paintedAt, files } = await page.evaluate(() => ({
    paintedAt: performance.getEntriesByName("form")[0]?.startTime ?? Number.POSITIVE_INFINITY,
    files: (performance.getEntriesByType("resource") as PerformanceResourceTiming[])
      .filter(({ name }) => name.includes("/widget/"))
      .map(({ startTime, encodedBodySize }) => ({ startTime, encodedBodySize })),
  }));
  const kbBefore = (time: number): number =>
    files.reduce((sum, file) => sum + (file.startTime <= time ? file.encodedBodySize : 0), 0) / 1000;
  return { page, firstPaintKb: kbBefore(paintedAt), readyKb: kbBefore(Number.POSITIVE_INFINITY) };
}

/** Real key presses in the process force, each of which changes the ranking; the first, cold ones count too. */
async function timeKeystrokes(page: Page): Promise<number> {
  await page.locator('[id="application.motion.processForceN"]').fill("10");
  await page.evaluate(() => {
    const selector = document.querySelector("raceway-selector") as HTMLElement & { updateComplete: Promise<unknown> };
    let pressedAt = 0;
    addEventListener("keydown", (event) => {
      pressedAt = event.timeStamp;
    });
    selector.addEventListener("raceway-change", async () => {
      await selector.updateComplete;
      selector.getBoundingClientRect();
      performance.measure("keystroke", { start: pressedAt });
    });
  });
  for (let press = 0; press < KEYSTROKES; press++) {
    await page.keyboard.press(press % 4 < 2 ? String(press % 10) : "Backspace");
    await page.waitForFunction((count) => performance.getEntriesByName("keystroke").length > count, press);
    await page.waitForTimeout(60);
  }
  const times = await page.evaluate(() => performance.getEntriesByName("keystroke").map(({ duration }) => duration));
  return times.sort((a, b) => a - b)[Math.ceil(times.length * 0.95) - 1] ?? Number.NaN;
}

/** The widget's budgets, measured in Chromium from a second origin. A kB is 1000 bytes. */
export async function measureWidget(): Promise<WidgetFigures> {
  const harness = await startHarness();
  try {
    const stocked: Weighed[] = [];
    for (const lang of ["es", "it", "en"]) stocked.push(await weigh(harness, lang, { stocked: true }));
    await harness.closePages();
    const [es, it, en] = [await weigh(harness, "es"), await weigh(harness, "it"), await weigh(harness, "en")];
    return {
      firstPaintKb: Math.max(es.firstPaintKb, it.firstPaintKb, en.firstPaintKb),
      readyKb: Math.max(es.readyKb, it.readyKb, en.readyKb),
      readyWithStockKb: Math.max(...stocked.map(({ readyKb }) => readyKb)),
      keystrokeMs: await timeKeystrokes(en.page),
    };
  } finally {
    await harness.close();
  }
}
