import { chromium } from "playwright-core";
import { expect, it, onTestFinished } from "vitest";
import { axeViolations, chromiumPath } from "../browser/harness.ts";
import { serve } from "./harness.ts";

it.skipIf(!chromiumPath)(
  "sends an example from the docs page, at 360 px and from its own server alone",
  async () => {
    const { url } = await serve({}, { sites: [{ id: "shop", origins: ["https://shop.example"] }] });
    const browser = await chromium.launch({ executablePath: chromiumPath });
    onTestFinished(() => browser.close());
    const page = await (await browser.newContext({ viewport: { width: 360, height: 800 } })).newPage();
    const strays: string[] = [];
    page.on("request", (request) => void (request.url().startsWith(url) || strays.push(request.url())));
    page.on("console", (message) => strays.push(message.text()));

    await page.goto(`${url}/docs`);
    await page.click("#evaluate button");
    expect(JSON.parse(await page.locator("#evaluate pre:visible").innerText()).value).toBe(1e9);
    await page.click('#evaluate a[href="#schema-Evaluation"]');
    await page.waitForSelector("#schema-Evaluation[open]");

    expect(strays).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    expect(await axeViolations(page)).toEqual([]);
  },
  180_000,
);
