import { describe, expect, it } from "vitest";
import { createApi } from "./app.ts";
import type { RequestRecord } from "./options.ts";
import { CHECK, post, problemOf, RING, SCREW } from "./testing/requests.ts";

const app = createApi();
const CHECK_PATH = "/v1/ball-screws/check";
const withScrew = (change: object) => ({ ...CHECK, application: { ...SCREW, ...change } });

describe("bad input", () => {
  it.each([
    [
      "shares that do not sum to 100",
      withScrew({ phases: [{ forceN: 1, speedMmS: 1, timePercent: 90 }] }),
      "application.phases",
      /sum to 100/,
    ],
    ["a negative length", withScrew({ unsupportedLengthMm: -5 }), "application.unsupportedLengthMm", /at least/],
    ["a mistyped field", withScrew({ loadFactr: 1 }), "application.loadFactr", /loadFactor/],
    ["a number as text", withScrew({ loadFactor: "1.2" }), "application.loadFactor", /number/],
    ["a body that is no object", "[]", "", /JSON object/],
    [
      "an overflowing number",
      JSON.stringify(CHECK).replace("1200", "1e999"),
      "application.unsupportedLengthMm",
      /finite/,
    ],
  ])("names the field for %s", async (_name, body, path, message) => {
    const { errors } = await problemOf(await post(app, CHECK_PATH, body), 422);
    expect(errors).toEqual([{ path, message: expect.stringMatching(message) }]);
  });

  it.each(["", "{", '{"part": NaN}'])("refuses the malformed body %j", async (body) => {
    expect((await problemOf(await post(app, CHECK_PATH, body), 400)).detail).toMatch(/JSON/);
  });

  it("refuses a body that is not UTF-8, and takes one with a byte-order mark", async () => {
    const latin1 = Uint8Array.from('{"question":"¿par?"}', (letter) => letter.charCodeAt(0));
    expect((await problemOf(await app.request("/v1/ask", { method: "POST", body: latin1 }), 400)).detail).toMatch(
      /UTF-8/,
    );
    expect((await post(app, CHECK_PATH, `\uFEFF${JSON.stringify(CHECK)}`)).status).toBe(200);
  });

  it.each([
    ["/v1/parts?designaton=RB25025", "designaton"],
    ["/v1/parts?limit=1&limit=2", "limit"],
    ["/v1/parts?limit=", "limit"],
    ["/v1/parts?offset=-1", "offset"],
    ["/v1/parts?leadMm=2,5", "leadMm"],
    ["/v1/parts?source=skf", "source"],
    ["/v1/parts?family=gear", "family"],
    ["/v1/sources?constructor=1", "constructor"],
    ["/v1/codes", "code"],
  ])("refuses the query of %s", async (address, path) => {
    expect((await problemOf(await app.request(address), 422)).errors).toMatchObject([{ path }]);
  });

  it("refuses a query on a POST", async () => {
    expect((await problemOf(await post(app, `${CHECK_PATH}?lang=es`, CHECK), 422)).errors[0].path).toBe("lang");
  });

  it("gives near matches for an unknown part", async () => {
    const problem = await problemOf(
      await post(app, "/v1/crossed-rollers/check", { part: "RB25026", application: RING }),
      404,
    );
    expect(problem.errors[0].path).toBe("part");
    expect(problem.nearMatches[0].designation).toBe("RB 25025");
    const inGuidance = await problemOf(await post(app, "/v1/guidance", { crossedRoller: { part: "RB25026" } }), 404);
    expect(inGuidance.errors[0].path).toBe("crossedRoller.part");
  });

  it("gives choices for an ambiguous part, each of which can be checked", async () => {
    const { choices } = await problemOf(
      await post(app, CHECK_PATH, { part: "R100-20T4-FSI", application: SCREW }),
      409,
    );
    expect(choices.map(({ source }: { source: string }) => source).sort()).toEqual(["hiwin-es", "hiwin-it"]);
    for (const { id } of choices)
      expect((await post(app, CHECK_PATH, { part: id, application: SCREW })).status).toBe(200);
  });

  it("answers an unknown route or method with a problem", async () => {
    await problemOf(await app.request("/v1/nothing"), 404);
    await problemOf(await post(app, "/v2/ask", {}), 404);
    const wrong = await app.request(CHECK_PATH);
    expect(wrong.headers.get("allow")).toBe("POST, OPTIONS");
    await problemOf(wrong, 405);
    await problemOf(await app.request("/v1/parts", { method: "DELETE" }), 405);
    await problemOf(await post(app, "/docs", {}), 405);
  });
});

describe("limits", () => {
  const phases = (count: number) =>
    Array.from({ length: count }, () => ({ forceN: -1234.5678, speedMmS: 123.456789, timePercent: 100 / count }));
  const turn = { role: "user", content: "preload?" };

  it.each([
    ["body size", CHECK_PATH, { part: "x".repeat(262_144) }, 413, /262144 bytes/],
    ["nesting", CHECK_PATH, `{"part":${"[".repeat(100_000)}${"]".repeat(100_000)}}`, 422, /16 levels/],
    ["phases", CHECK_PATH, withScrew({ phases: phases(1001) }), 422, /application.phases.*1000/],
    ["candidates", "/v1/ball-screws/select", { application: SCREW, limit: 1001 }, 422, /limit.*1000/],
    ["question length", "/v1/ask", { question: "x".repeat(1001) }, 422, /question.*1000 characters/],
    ["history length", "/v1/ask", { question: "and?", history: Array(21).fill(turn) }, 422, /history.*20 turns/],
  ])("names the limit on %s", async (_name, path, body, status, detail) => {
    expect((await problemOf(await post(app, path, body), status)).detail).toMatch(detail);
  });

  it("takes the most phases, even indented", async () => {
    expect((await post(app, CHECK_PATH, JSON.stringify(withScrew({ phases: phases(1000) }), null, 4))).status).toBe(
      200,
    );
  });

  it("stops reading an endless body at the limit", async () => {
    let sentBytes = 0;
    const body = new ReadableStream({
      pull(controller) {
        sentBytes += 1000;
        controller.enqueue(new Uint8Array(1000));
      },
    });
    const response = await createApi({ maxBodyBytes: 5000 }).request(CHECK_PATH, {
      method: "POST",
      body,
      duplex: "half",
    } as RequestInit);
    expect((await problemOf(response, 413)).detail).toMatch(/5000 bytes/);
    expect(sentBytes).toBeLessThan(10_000);
  });

  it("bounds a problem that would echo thousands of fields", async () => {
    const body = Object.fromEntries(Array.from({ length: 300 }, (_, index) => [`${index}${"k".repeat(500)}`, 1]));
    const { errors, detail } = await problemOf(await post(app, "/v1/guidance", body), 422);
    expect(errors).toHaveLength(50);
    expect(errors[0].path).toHaveLength(201);
    expect(detail).toMatch(/and 297 more$/);
  });
});

describe("every reply", () => {
  it.each(["/health", "/v1/sources", "/docs", "/nothing"])(
    "of %s has the security headers and a request id",
    async (path) => {
      const { headers } = await app.request(path);
      expect(headers.get("x-content-type-options")).toBe("nosniff");
      expect(headers.get("content-security-policy")).toMatch(/default-src '(?:none|self)'/);
      expect(headers.get("x-request-id")).toMatch(/^[\da-f-]{36}$/);
    },
  );

  it("keeps a caller's request id only if it is plain", async () => {
    const idFor = async (id: string) =>
      (await app.request("/health", { headers: { "x-request-id": id } })).headers.get("x-request-id");
    expect(await idFor("edge-42")).toBe("edge-42");
    expect(await idFor('"} {"level":"error')).toMatch(/^[\da-f-]{36}$/);
  });

  it("keeps the text of our own failure for the log", async () => {
    const records: RequestRecord[] = [];
    const fault = new Error("disk /srv/private is gone");
    const failing = createApi({
      files: new Map([["/a.js", () => Promise.reject(fault)]]),
      onRequest: (record) => records.push(record),
    });
    const problem = await problemOf(await failing.request("/a.js"), 500);
    expect(JSON.stringify(problem)).not.toContain("private");
    expect(records).toMatchObject([{ status: 500, route: "files", error: fault, requestId: problem.requestId }]);
  });
});
