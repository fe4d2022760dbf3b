import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { type ChatServer, sendEvent, startChatServer } from "./chat-server.ts";
import { axeViolations, chromiumPath, type Harness, startHarness } from "./harness.ts";

const PRELOAD = "How much preload can a single nut take?";
const SIZING = "Select a ball screw for 3000 N at 200 mm/s, 1200 mm long, fixed-supported";
const CITATION = { source: "hiwin-es", title: "HIWIN Husillos", section: "3.6.2", pages: ["21"], pageBasis: "exact" };

let harness: Harness;
let api: ChatServer;

function open(attributes = "", { body = "", ...host } = {}, server = api) {
  return harness.open({
    body: `${body}<raceway-chat api="${server.origin}" ${attributes}></raceway-chat>`,
    connect: [server.origin],
    ...host,
  });
}

async function ask(page, question) {
  await page.locator("raceway-chat textarea").fill(question);
  await page.keyboard.press("Enter");
}

async function answerOf(page, place = 0) {
  const answer = page.locator('[part="answer"][aria-busy="false"]').nth(place);
  await answer.waitFor();
  return answer;
}

const replyWith = (reply) => (response) => {
  sendEvent(response, { type: "done", reply: { status: "answered", lang: "en", citations: [], ...reply } });
  response.end();
};

const hasFocus = (locator) => locator.evaluate((element) => element.matches(":focus"));

describe.skipIf(!chromiumPath)("<raceway-chat> on another origin, under a strict CSP", () => {
  beforeAll(async () => {
    harness = await startHarness();
    api = await startChatServer();
  });
  afterEach(async () => {
    await harness.closePages();
    api.questions.length = 0;
  });
  afterAll(async () => {
    api?.close();
    await harness?.close();
  });

  test("answers with a chip that opens to catalogue, section and page", async () => {
    const { page, problems, requests } = await open();
    const event = page.evaluate(
      () => new Promise((resolve) => document.addEventListener("raceway-answer", ({ detail }) => resolve(detail))),
    );
    await ask(page, PRELOAD);
    const answer = await answerOf(page);
    expect(await answer.innerText()).toMatch(/5\s?%/);
    expect(await page.getByRole("status").textContent()).toMatch(/5\s?%/);

    const { title, section, pages } = (await event).reply.citations[0];
    await answer.locator('[part="citation"]').first().click();
    const source = await answer.locator(".source").innerText();
    for (const shown of [title, section, ...pages.slice(0, 1)]) expect(source).toContain(shown);
    expect(problems).toEqual([]);
    expect(new Set(requests.map((url) => new URL(url).origin))).toEqual(
      new Set([new URL(page.url()).origin, harness.widgetOrigin, api.origin]),
    );
    expect(await page.context().cookies()).toEqual([]);
  });

  test.each(["es", "en", "it"])("every question that it suggests in %s is answered in that language", async (lang) => {
    const { page } = await open("", { lang });
    for (const place of [0, 1, 2]) {
      await page.locator('[part="suggestion"]').nth(place).click();
      const answer = await answerOf(page);
      expect(await answer.locator(".text").getAttribute("lang")).toBe(lang);
      expect(await answer.locator('[part="citation"]').count()).toBeGreaterThan(0);
      await page.locator('[part="header"] button').click();
    }
  });

  test("keeps its history, and a long question, within the API's limits", async () => {
    const { page } = await open();
    for (let turn = 0; turn < 12; turn++) {
      await ask(page, `${turn} ${PRELOAD}`);
      await answerOf(page, turn);
    }
    expect(api.questions[11].history).toHaveLength(12);
    expect(api.questions[11].history.at(-2)).toEqual({ role: "user", content: `10 ${PRELOAD}` });

    await ask(page, "x".repeat(1001));
    expect(await page.locator("textarea").evaluate((field) => [field.value.length, field.validationMessage])).toEqual([
      1001,
      expect.stringContaining("limit is 1000"),
    ]);
    expect(api.questions).toHaveLength(12);
  });

  test("shows an answer as it streams, hangs up on Stop, and asks again on retry", async () => {
    const hungUp = new Promise((resolve) =>
      api.scripted.push((response) => {
        sendEvent(response, { type: "text", text: "The first half" });
        response.on("close", resolve);
      }),
    );
    const { page } = await open();
    await ask(page, PRELOAD);
    await page.getByText("The first half").waitFor();
    await page.getByRole("button", { name: "Stop" }).click();
    await hungUp;
    await page.getByRole("button", { name: "Try again" }).click();
    expect(await (await answerOf(page)).innerText()).toMatch(/5\s?%/);
    expect(api.questions.map(({ question, history }) => [question, history])).toEqual([
      [PRELOAD, []],
      [PRELOAD, []],
    ]);
  });

  test("reads an answer that arrives cut mid-line and mid-letter", async () => {
    const reply = { status: "answered", lang: "es", answer: "Según el catálogo [1]", citations: [CITATION] };
    const bytes = Buffer.from(`: heartbeat\r\n\r\ndata: ${JSON.stringify({ type: "done", reply })}\r\n\r\n`);
    const cut = bytes.indexOf("ú") + 1;
    api.scripted.push((response) => {
      response.writeHead(200, { "content-type": "text/event-stream" }).write(bytes.subarray(0, cut));
      setTimeout(() => response.end(bytes.subarray(cut)), 200);
    });
    const { page } = await open();
    await ask(page, PRELOAD);
    expect(await (await answerOf(page)).innerText()).toContain("Según el catálogo");
  });

  test.each([
    ["is down", (response) => response.writeHead(502).end("<h1>Bad gateway</h1>")],
    ["is some other site", (response) => response.end("<html>")],
    [
      "ends mid-answer",
      (response) => {
        sendEvent(response, { type: "text", text: "Tighten to 1" });
        response.end();
      },
    ],
    ["sends no answer", replyWith({ citations: null })],
  ])("says so when the server %s", async (_, fault) => {
    api.scripted.push(fault);
    const { page } = await open();
    await ask(page, PRELOAD);
    await page.getByRole("button", { name: "Try again" }).waitFor();
    expect(await page.locator(".log").innerText()).toMatch(/cannot be reached/);
    expect(await page.locator('[part="answer"]').count()).toBe(0);
  });

  test("says so when nothing listens at its address", async () => {
    const gone = await startChatServer();
    gone.close();
    const { page } = await open('lang="it"', {}, gone);
    await ask(page, PRELOAD);
    await page.getByRole("button", { name: "Riprova" }).waitFor();
    expect(await page.getByRole("status").textContent()).toMatch(/non è raggiungibile/);
  });

  test("counts down a rate limit before it offers to try again", async () => {
    const take = async (kind) => ({
      allowed: kind !== "questions" || limited.questions.length > 1,
      perMinute: 1,
      remaining: 0,
      resetInS: 3,
    });
    const limited = await startChatServer({ rateLimiter: { clientOf: () => "visitor", take } });
    const { page } = await open("", {}, limited);
    await ask(page, PRELOAD);
    await page.getByRole("button", { name: /Try again in \d s/, disabled: true }).waitFor();
    await page.getByRole("button", { name: "Try again", exact: true }).click();
    expect(await (await answerOf(page)).innerText()).toMatch(/5\s?%/);
    limited.close();
  });

  test("keeps markup as text, and links a citation only to the web, from the server's address", async () => {
    const markup = '<img src="x" onerror="alert(1)">';
    const citations = [
      { ...CITATION, title: markup, url: "javascript:alert(1)" },
      { ...CITATION, url: "/documents/c.pdf#page=21" },
    ];
    api.scripted.push(replyWith({ answer: `${markup} [1] [2] [9]`, citations }));
    const { page, problems } = await open(`suggestions='${markup}'`);
    await page.getByRole("button", { name: markup }).click();
    const answer = await answerOf(page);
    await page.getByRole("button", { name: "Source 1" }).click();
    expect(await answer.locator(".source").innerText()).toContain(markup);
    expect(await answer.locator(".text").innerText()).toMatch(/^<img.*\[9\]$/s);
    expect(await page.locator("img, a").count()).toBe(0);
    await page.getByRole("button", { name: "Source 2" }).click();
    expect(await page.getByRole("link").getAttribute("href")).toBe(`${api.origin}/documents/c.pdf#page=21`);
    expect(problems).toEqual([]);
  });

  test("lowers a symbol's index, and leaves the text and a designation as they are", async () => {
    const text = "L_h = L / (60 · n_m) for R40-40_4";
    api.scripted.push(replyWith({ answer: text }));
    const { page } = await open('suggestions="Life?"');
    await page.getByRole("button", { name: "Life?" }).click();
    const answer = await answerOf(page);
    expect(await answer.locator("sub").allTextContents()).toEqual(["_h", "_m"]);
    expect(await answer.locator(".text").innerText()).toBe(text);
  });

  test("opens a sizing answer in its selector, and then asks about that part", async () => {
    const body = '<raceway-selector id="other"></raceway-selector><raceway-selector id="mine"></raceway-selector>';
    const { page, problems } = await open('for="mine"', { body });
    await ask(page, SIZING);
    await page.getByRole("button", { name: "Open in the selector" }).click();
    await page.locator(".about").waitFor();
    const [other, part] = await page
      .locator("raceway-selector")
      .evaluateAll((all) => all.map(({ chosenPart }) => chosenPart));
    expect(other).toBeNull();
    expect(await (await answerOf(page)).innerText()).toContain(part.designation);

    await ask(page, "What is its dynamic load rating?");
    expect(await (await answerOf(page, 1)).innerText()).toContain(part.designation);
    await page.getByRole("button", { name: "Do not ask about this part" }).click();
    await ask(page, PRELOAD);
    await answerOf(page, 2);
    expect(api.questions.map((question) => question.part)).toEqual([undefined, part.id, undefined]);
    expect(problems).toEqual([]);
  });

  test.each([1280, 360])("as a launcher it works by keyboard alone at %d px", async (width) => {
    const { page } = await open('mode="launcher"', { width });
    const launcher = page.locator('[part="launcher"]');
    await launcher.waitFor();
    for (const key of ["Tab", "Enter"]) await page.keyboard.press(key);
    await page.keyboard.type(`${PRELOAD}\n`);
    await answerOf(page);
    const box = await page.getByRole("dialog").boundingBox();
    expect([box.x >= 0, box.x + box.width <= width]).toEqual([true, true]);
    expect(await axeViolations(page)).toEqual([]);
    await page.keyboard.press("Escape");
    expect(await page.getByRole("dialog").count()).toBe(0);
    expect(await hasFocus(launcher)).toBe(true);
  });

  test.each(["light", "dark"])("meets WCAG 2.2 AA in the %s theme at 360 px, under hostile host CSS", async (theme) => {
    const files = {
      "/host.css":
        "html{font-size:40px} *{color:#ccc!important;letter-spacing:9px!important;text-transform:uppercase!important} button,textarea,p{display:none!important}",
    };
    const { page } = await open(`theme="${theme}"`, {
      width: 360,
      files,
      head: '<link rel="stylesheet" href="/host.css">',
    });
    await page.locator('[part="suggestion"]').first().waitFor();
    expect(await axeViolations(page)).toEqual([]);
    await ask(page, `${PRELOAD} ${"W".repeat(80)}`);
    await answerOf(page);
    api.scripted.push((response) => response.writeHead(503).end());
    await ask(page, PRELOAD);
    await page.getByRole("button", { name: "Try again" }).click();
    await (await answerOf(page, 1)).locator('[part="citation"]').first().click();
    expect(await axeViolations(page)).toEqual([]);
    const look = await page.locator(".log").evaluate((log) => {
      const { fontSize, letterSpacing, textTransform } = getComputedStyle(log);
      return [
        fontSize,
        letterSpacing,
        textTransform,
        log.scrollWidth - log.clientWidth,
        document.documentElement.scrollWidth,
      ];
    });
    expect(look).toEqual(["15px", "normal", "none", 0, 360]);
  });
});
