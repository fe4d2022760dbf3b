import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { selectBallScrews } from "@raceway/selector";
import { readStockList } from "@raceway/selector/stock";
import { type Browser, chromium } from "playwright-core";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { axeViolations, chromiumPath } from "./harness.ts";

const pathOf = (path) => fileURLToPath(new URL(`../../apps/${path}`, import.meta.url));
const COMMAND = pathOf("cli/dist/raceway.js");
const WAIT = { timeout: 20_000 };

let server: ChildProcess;
let browser: Browser;
let origin: string;

async function visit(url, { prepare = async (_page) => undefined, ...options } = {}) {
  const page = await (
    await browser.newContext({ viewport: { width: 1280, height: 900 }, locale: "en", ...options })
  ).newPage();
  const problems = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  await prepare(page);
  const response = await page.goto(url);
  await page
    .locator('[part="candidate"]')
    .getByText(/SAMPLE-/)
    .first()
    .waitFor();
  return { page, problems, response };
}

const designations = (page) => page.locator('[part="candidate"] h3').allTextContents();

test("every row of the sample stock list is read", () => {
  const { matched, problems } = readStockList(readFileSync(pathOf("demo/public/sample-stock.csv")), {
    currency: "EUR",
  });
  expect(problems).toEqual([]);
  expect(matched).toBeGreaterThan(0);
});

describe.skipIf(!chromiumPath)("the demo, from the built server", () => {
  beforeAll(async () => {
    if (!existsSync(COMMAND)) throw new Error("The command is not built: run `npm run build` first.");
    server = spawn(process.execPath, [COMMAND, "serve"], { env: { PORT: "0" }, stdio: ["ignore", "pipe", "inherit"] });
    const [firstLine] = await once(createInterface(server.stdout), "line");
    origin = JSON.parse(firstLine).url;
    browser = await chromium.launch({ executablePath: chromiumPath });
  });
  afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
  afterAll(async () => {
    await browser?.close();
    server?.kill();
  });

  test("a real axis gets the library's candidates, and a question a cited answer", async () => {
    const { page, problems, response } = await visit(origin);
    expect(response.headers()["content-security-policy"]).toMatch(/^default-src 'self';/);
    const example = await designations(page);
    const motion = {
      massKg: 900,
      orientation: "horizontal",
      strokeMm: 1000,
      speedMmS: 150,
      accelerationMmS2: 1000,
      processForceN: 2500,
    };
    const typed = {
      "Moving mass": "900",
      Stroke: "1000",
      Speed: "150",
      Acceleration: "1",
      "Process force": "2500",
      "Unsupported length": "1300",
      "Required life": "20000",
    };
    for (const [name, text] of Object.entries(typed))
      await page
        .getByRole("textbox", { name: new RegExp(`^${name}`) })
        .first()
        .fill(text);
    const { candidates } = await selectBallScrews({
      application: { motion, mounting: "fixed-supported", unsupportedLengthMm: 1300, requiredLifeH: 20_000 },
      limit: 3,
    });
    await expect
      .poll(async () => (await designations(page)).slice(0, 3), WAIT)
      .toEqual(candidates.map(({ part }) => part.designation));
    expect(candidates[0].part.designation).not.toBe(example[0]);
    expect(await page.locator('[part="candidate"]').first().innerText()).toContain(candidates[0].part.citation.section);

    await page.getByLabel("Your question").fill("What torque for the M8 flange bolts of a crossed roller ring?");
    await page.keyboard.press("Enter");
    await page.locator('[part="citation"]').first().click();
    expect(await page.locator('[part="answer"]').innerText()).toMatch(/\b30\b.*THK.*18-\d+/s);
    expect(problems).toEqual([]);
  });

  test("a quote request arrives in the page's basket, priced from the sample list", async () => {
    const { page, problems } = await visit(`${origin}/?lang=es`);
    const [designation] = await designations(page);
    await page.locator('[part="candidate"] [data-part]').first().click();
    await page.locator('[part~="quote-button"]').click();
    const basket = page.getByRole("dialog", { name: "Cesta de ofertas" });
    expect(await basket.getByRole("heading", { level: 3 }).textContent()).toBe(designation);
    expect(await basket.innerText()).toMatch(/SAMPLE-\d+\s+[\d.]+,\d\d\s€/);
    expect(await axeViolations(page)).toEqual([]);

    const [reopened] = await Promise.all([page.context().waitForEvent("page"), basket.getByRole("link").click()]);
    expect(await reopened.locator('[part="part-view"]').innerText()).toContain(designation);
    await basket.getByRole("button", { name: "Quitar" }).click();
    expect(await page.locator("#basket-count").textContent()).toBe("0");
    expect(problems).toEqual([]);
  });

  test("the configurator's snippet gives what its preview shows", async () => {
    const { page, problems } = await visit(`${origin}/configure`, {
      permissions: ["clipboard-read", "clipboard-write"],
    });
    for (const [name, value] of Object.entries({ lang: "it", families: "crossed-roller", chat: "inline" }))
      await page.locator(`select[name="${name}"]`).selectOption(value);
    await page.getByLabel("Accent on light").fill("#a11d21");
    await page.getByRole("button", { name: "Copy", exact: true }).click();
    const snippet = await page.evaluate(() => navigator.clipboard.readText());

    const shop = await visit(`${origin}/shop`, {
      prepare: (shop) => shop.route("**/shop", (route) => route.fulfill({ contentType: "text/html", body: snippet })),
    });
    for (const shown of [page, shop.page]) {
      await expect.poll(async () => (await designations(shown))[0], WAIT).toMatch(/^R[ABEU] /);
      expect(
        await shown
          .getByRole("button", { name: "Invia" })
          .evaluate((button) => getComputedStyle(button).backgroundColor),
      ).toBe("rgb(161, 29, 33)");
    }
    expect(problems).toEqual([]);
  });

  test("the configurator checks a distributor's own list by line", async () => {
    const { page } = await visit(`${origin}/configure`);
    const buffer = Buffer.from("\uFEFFDesignación\tPrecio\nRB25025\t1.250\n<b>X</b>\t5", "utf16le");
    await page.getByLabel("Check your own list").setInputFiles({ name: "mine.txt", mimeType: "text/plain", buffer });
    await expect
      .poll(() => page.locator("#stock-report").innerText(), WAIT)
      .toMatch(/1 matched.*Line 2: .*1250 or 1\.25.*Line 3: "<b>X<\/b>"/s);
  });

  test("the configurator keeps the shop's language, in its labels, warnings and preview", async () => {
    const { page } = await visit(`${origin}/?lang=es`);
    const english = await page.evaluate(async () => {
      const source = new DOMParser().parseFromString(await (await fetch("/configure")).text(), "text/html");
      return [...source.querySelectorAll("[data-text]")].map(({ textContent }) => textContent);
    });
    await page.getByRole("link", { name: "Llévelo a su web" }).click();
    await page.getByRole("heading", { name: "Piezas que cumplen" }).waitFor();
    expect(await page.locator("#warnings").innerText()).toContain("precios son inventados");
    for (const lang of ["it", "es"]) {
      await page.locator("#language").selectOption(lang);
      const shown = await page.locator("[data-text]").allTextContents();
      expect(shown.filter((text) => english.includes(text))).toEqual([]);
    }
  });

  test("the built folder sizes from a static host, under any path", async () => {
    const prepare = (page) =>
      page.route("**/*", (route) =>
        route.fulfill({ path: pathOf(new URL(route.request().url()).pathname.replace("/some/path/", "demo/dist/")) }),
      );
    const { page, problems } = await visit(`${origin}/some/path/index.html`, { prepare });
    expect((await designations(page)).length).toBeGreaterThan(2);
    expect(problems).toEqual([]);
  });

  test.each([
    ["/?lang=it", "dark"],
    ["/?lang=es", "light"],
    ["/configure", "dark"],
    ["/configure", "light"],
  ])("%s fits 360 px and meets WCAG 2.2 AA in %s", async (path, colorScheme) => {
    const { page } = await visit(origin + path, { colorScheme, viewport: { width: 360, height: 740 } });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    expect(await axeViolations(page)).toEqual([]);
  });
});
