import type { Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { axeViolations, chromiumPath, type Harness, startHarness } from "./harness.ts";
import { downloaded, field, pasteCode, pick, press, ranked, settled, textOf, visitSelector } from "./selector-page.ts";

const files = {
  "/stock.csv": "Designation,SKU,Price,Quantity,URL\nR20-20K2-FSCDIN,A-1,84.50,4,https://shop.example/a\n",
};

/** Walks through every screen, in any language. */
async function onEachScreen(page: Page, inspect: (screen: string) => Promise<void>) {
  const click = (selector) => page.locator(selector).first().click();
  const screens = {
    results: () => page.locator("details").evaluateAll((folds) => folds.map((fold) => fold.setAttribute("open", ""))),
    comparison: async () => {
      for (const index of [0, 1, 2, 3]) await page.locator(".candidate input").nth(index).check();
      await click(".compare-bar .primary");
    },
    overview: () => click(".side-by-side .link"),
    working: () => pick(page, "working"),
    installation: () => pick(page, "installation"),
    order: () => pick(page, "order"),
    quote: () => click("[part~=quote-button]").then(() => page.locator(".notice").waitFor()),
    report: () => click("#show-report"),
    sheet: () => click(".back").then(() => click("#show-sheet")),
    code: () => pasteCode(page, "R25-10K4-FSCDIN-650-730-0,052"),
    "load table with faults": async () => {
      await click(".back");
      await pick(page, "loads");
      await field(page, "application.phases.0.forceN").fill("1.250");
    },
    "nothing fits": () => field(page, "application.phases.0.forceN").fill("9000000"),
    rings: () => pick(page, "crossed-roller"),
    ring: () => click("[data-part]"),
  };
  for (const [screen, reach] of Object.entries(screens)) {
    await reach();
    await settled(page);
    await inspect(screen);
  }
}

describe.skipIf(!chromiumPath)("the selector as a guest", () => {
  let harness: Harness;
  beforeAll(async () => {
    harness = await startHarness();
  });
  afterEach(() => harness.closePages());
  afterAll(() => harness.close());

  test.each([
    ["light", 1280, "en"],
    ["dark", 360, "it"],
  ])(
    "each screen meets WCAG 2.2 AA in %s at %d px",
    async (theme, width, lang) => {
      const { page } = await visitSelector(harness, `theme="${theme}" stock-url="/stock.csv"`, { width, lang, files });
      await onEachScreen(page, async (screen) => expect.soft(await axeViolations(page), screen).toEqual([]));
    },
    300_000,
  );

  test("each screen fits 360 px in Spanish, under a strict policy, with no cookie or third party", async () => {
    const { page, problems, requests } = await visitSelector(harness, 'stock-url="/stock.csv"', {
      width: 360,
      lang: "es-ES",
      files,
    });
    await onEachScreen(page, async (screen) => {
      const spilling = await page
        .locator(".app, .card, .paper")
        .evaluateAll((boxes) => boxes.filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.className));
      expect.soft([spilling, await page.evaluate("document.documentElement.scrollWidth")], screen).toEqual([[], 360]);
      expect
        .soft(await textOf(page.locator(".app")), screen)
        .not.toMatch(/undefined|NaN|\[object|\b(the|with|and)\b|\b[a-z]+[A-Z]\w*(Mm|N|Rpm)\b/);
    });
    expect(problems).toEqual([]);
    expect(new Set(requests.map((url) => new URL(url).origin))).toEqual(
      new Set([new URL(page.url()).origin, harness.widgetOrigin]),
    );
    expect(await page.context().storageState()).toEqual({ cookies: [], origins: [] });
  });

  test("a quote can be requested by keyboard alone", async () => {
    const { page, events } = await visitSelector(harness);
    const focused = (selector) => page.locator(`${selector}:focus`).count();
    const tabTo = async (selector, key = "Tab") => {
      for (let presses = 0; presses < 40 && !(await focused(selector)); presses++) await page.keyboard.press(key);
      expect(await focused(selector), selector).toBe(1);
    };
    await tabTo('[id="application.motion.massKg"]');
    await page.keyboard.type("55");
    await tabTo("[name=mounting]");
    await page.keyboard.press("ArrowLeft");
    await tabTo("[data-part]");
    await page.keyboard.press("Enter");
    await page.locator("#part-title:focus").waitFor();
    await tabTo(".back", "Shift+Tab");
    await page.keyboard.press("Enter");
    await page.locator("[data-part]:focus").waitFor();
    await page.keyboard.press("Enter");
    await page.locator("#part-title:focus").waitFor();
    await tabTo("[part~=quote-button]");
    await page.keyboard.press("Enter");
    await page.locator("#notice:focus").waitFor();
    expect(await events("quote")).toMatchObject([
      { design: { application: { mounting: "fixed-fixed", motion: { massKg: 55 } } } },
    ]);
  });

  test("the host's styles stay out, while its properties, parts and colour scheme come in", async () => {
    const css = `html { font-size: 40px } raceway-selector { width: 1000px }
      .rude, .rude * { color: red !important; font: italic 40px/3 serif !important; letter-spacing: 5px !important; text-transform: uppercase !important; text-align: right !important; white-space: nowrap !important; direction: rtl !important; box-sizing: content-box !important }
      .rude :is(div, button, input, svg, h2) { display: none !important }
      .brand { color-scheme: dark; --raceway-accent: rgb(200, 80, 0) } .brand ::part(candidate) { border-radius: 1px }`;
    const { page } = await visitSelector(harness, "", {
      head: '<link rel="stylesheet" href="/site.css">',
      files: { "/site.css": css },
    });
    const style = (selector, property) =>
      page
        .locator(selector)
        .first()
        .evaluate((element, name) => getComputedStyle(element)[name], property);
    const look = () =>
      page
        .locator(".app *")
        .evaluateAll((all) =>
          all
            .map((element) => `${element.clientWidth} ${element.clientHeight} ${getComputedStyle(element).color}`)
            .join(),
        );
    const before = await look();
    await page.evaluate(`document.body.className = "rude"`);
    expect(await look()).toBe(before);

    await page.evaluate(`document.body.className = "brand"`);
    expect(await style(".primary", "backgroundColor")).toBe("rgb(200, 80, 0)");
    expect(await style(".candidate", "borderRadius")).toBe("1px");
    expect(await style(".candidate", "backgroundColor")).toBe("rgb(24, 33, 45)");
  });

  test("two selectors keep apart, each laid out by its own width, with the script loaded twice", async () => {
    const { page, problems } = await visitSelector(harness, "", {
      head: `<script type="module" src="${harness.widgetOrigin}/widget/raceway.js?ver=2"></script><link rel="stylesheet" href="/site.css">`,
      files: { "/site.css": "#side { width: 360px }" },
      body: '<raceway-selector id="main"></raceway-selector><raceway-selector id="side" lang="es"></raceway-selector>',
    });
    const [main, side] = [page.locator("#main"), page.locator("#side")];
    await side.locator(".candidate").first().waitFor();
    expect([await main.locator(".dock").isVisible(), await side.locator(".dock").isVisible()]).toEqual([false, true]);
    await side.getByLabel("Masa móvil").fill("900");
    await side.getByRole("button", { name: "Compartir" }).click();
    const link = await side.locator(".notice textarea").inputValue();

    await page.goto("about:blank");
    await page.goto(link);
    await expect.poll(() => side.getByLabel("Masa móvil").inputValue(), { timeout: 20_000 }).toBe("900");
    expect(await main.getByLabel("Moving mass").inputValue()).toBe("40");
    expect(problems).toEqual([]);
  });

  test("hostile text stays text", async () => {
    const markup = "<img src=x onerror=alert(1)>";
    const stock = `Designation;SKU;Price;Quantity;Lead time;URL\nR20-20K2-FSCDIN;=1+1${markup};10;1;${markup};javascript:alert(1)\n`;
    const { page, problems } = await visitSelector(harness, 'stock-url="/stock.csv"', {
      files: { "/stock.csv": stock },
    });
    await page.getByText(`Lead time: ${markup}`).waitFor();
    expect(await page.locator("img, a").count()).toBe(0);
    expect((await ranked(page))[0]).toBe("R20-20K2-FSCDIN");

    await press(page, /Details and quote/);
    await pick(page, "order");
    expect((await downloaded(page, "Bill of materials (CSV)")).text).toMatch(/,"?'=1\+1/);
    await press(page, "Calculation report");
    await page.getByLabel("Project").fill(markup);
    expect(await textOf(page.locator(".title-block"))).toContain(markup);
    await pasteCode(page, markup);
    expect(await textOf(page.locator(".stage"))).toContain(markup);
    expect([await page.locator("img").count(), problems]).toEqual([0, []]);
  });

  test("a part of the script that fails to load is said so", async () => {
    const { page } = await visitSelector(harness);
    await page.route("**/chunks/**", (route) => route.abort());
    await page
      .getByRole("button", { name: /Details and quote/ })
      .first()
      .click();
    expect(await textOf(page.locator(".stage [role=alert]"))).toContain("could not be loaded");
  });
});
