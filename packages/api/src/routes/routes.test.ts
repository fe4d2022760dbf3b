import { describe, expect, it } from "vitest";
import { createApi } from "../app.ts";
import { CHECK, departures, post, problemOf, SCREW } from "../testing/requests.ts";

const app = createApi();
const get = async (address: string) => (await app.request(address)).json();
const reply = async (path: string, body: object) => (await post(app, path, body)).json();

describe("sizing", () => {
  it("answers a failing design with 200", async () => {
    const { verdict, results } = await reply("/v1/ball-screws/check", {
      ...CHECK,
      application: { ...SCREW, requiredLifeH: 1e6 },
    });
    expect(verdict).toBe("fail");
    // 200 mm/s on a 10 mm lead.
    expect(results.meanSpeedRpm).toBe(1200);
  });

  it("writes a long selection as the same JSON as a short one", async () => {
    const short = await reply("/v1/ball-screws/select", { application: SCREW, limit: 20 });
    const long = await reply("/v1/ball-screws/select", { application: SCREW, limit: 60 });
    expect(long.candidates).toHaveLength(60);
    expect(long.candidates.slice(0, 20)).toEqual(short.candidates);
    expect(departures("BallScrewSelectReply", long)).toEqual([]);
  });

  it("counts a long selection as several requests", async () => {
    let taken = 0;
    const take = async (_kind: string, _client: string, points: number) => {
      taken += points;
      return { allowed: true, perMinute: 10, remaining: 1, resetInS: 1 };
    };
    await post(createApi({ rateLimiter: { clientOf: () => "one", take } }), "/v1/ball-screws/select", {
      application: SCREW,
      limit: 100,
    });
    expect(taken).toBe(3);
  });
});

describe("the catalogue", () => {
  it.each(["r32-10k5 fscdin", "R32 10K5-FSCDIN", "hiwin-es-r32-10k5-fscdin"])("finds %s", async (designation) => {
    const found = await get(`/v1/parts?${new URLSearchParams({ designation, source: "hiwin-es" })}`);
    expect(found).toMatchObject({
      total: 1,
      parts: [{ family: "ball-screw", nominalDiameterMm: 32, leadMm: 10, errata: [] }],
    });
  });

  it("lists no part for an unknown designation, but its near matches", async () => {
    expect(await get("/v1/parts?designation=RB25026")).toMatchObject({
      total: 0,
      parts: [],
      nearMatches: expect.arrayContaining([expect.objectContaining({ designation: "RB 25025" })]),
    });
  });

  it("pages, and counts the whole", async () => {
    const all = await get("/v1/parts?source=hiwin-es&family=ball-screw&limit=1000");
    expect([all.total, all.parts.length]).toEqual([360, 360]);
    expect(await get("/v1/parts?source=hiwin-es&family=ball-screw&limit=3&offset=358")).toEqual({
      total: 360,
      parts: all.parts.slice(358),
    });
  });

  it("filters by size", async () => {
    const { parts } = await get("/v1/parts?series=rb&boreMm=250");
    expect(parts.map(({ designation }: { designation: string }) => designation)).toContain("RB 25025");
    for (const part of parts) expect(part).toMatchObject({ series: "RB", boreMm: 250 });
  });

  it("serves every part and table as the document describes them", async () => {
    const all = await get("/v1/parts?limit=5000");
    expect(all.parts).toHaveLength(all.total);
    expect(departures("PartList", all)).toEqual([]);
    for (const { id, rowCount } of (await get("/v1/tables")).tables) {
      const table = await get(`/v1/tables/${id}`);
      expect(departures("Table", table), id).toEqual([]);
      expect(table.records).toHaveLength(rowCount);
    }
  });

  it("shows an erratum and a disagreement wherever the part appears", async () => {
    const list = await get("/v1/errata");
    expect(departures("ErrataList", list)).toEqual([]);
    const { id, partId } = list.errata.find((erratum: { partId?: string }) => erratum.partId);
    expect((await get(`/v1/parts/${partId}`)).errata).toContainEqual(expect.objectContaining({ id }));
    const { parts } = await get("/v1/parts?series=WBK&source=hiwin-es&limit=1");
    expect(parts[0].disagreements).toContainEqual(
      expect.objectContaining({ column: "locknutTorqueNm", policy: "refer-to-maker" }),
    );
  });

  it("reads a code, and refuses one that is not made", async () => {
    const { fields } = await get(`/v1/codes?code=${encodeURIComponent("R25-10K4-FSCDIN-650-730-0,052")}`);
    expect(fields).toContainEqual(expect.objectContaining({ key: "totalLengthMm", value: 730 }));
    await problemOf(await app.request("/v1/codes?code=R25-10K4-FSCDIN-750-730-0,052"), 422);
  });

  it.each([
    "/v1/parts/RB25026",
    "/v1/parts/RB25025/equivalents",
    "/v1/tables/thk-es/none",
    "/v1/formulas/constructor",
    "/v1/site/stock.csv",
    "/v1/site/house-rules/1",
    "/documents/a.pdf",
  ])("has nothing at %s", async (address) => void (await problemOf(await app.request(address), 404)));
});

describe("formulas", () => {
  const path = "/v1/formulas/lifeRev/evaluate";

  it("evaluates one", async () => {
    // (30 000 / 3 000)³ million revolutions.
    expect(await reply(path, { inputs: { dynamicRatingN: 30_000, meanLoadN: 3000 } })).toMatchObject({
      value: 1e9,
      unbounded: false,
    });
  });

  it("says when nothing bounds the result", async () => {
    expect(await reply(path, { inputs: { dynamicRatingN: 30_000, meanLoadN: 0 } })).toMatchObject({
      value: null,
      unbounded: true,
    });
  });

  it("names a missing or misplaced input", async () => {
    expect((await problemOf(await post(app, path, { inputs: { meanLoadN: 1 } }), 422)).errors).toMatchObject([
      { path: "inputs.dynamicRatingN" },
    ]);
    expect((await problemOf(await post(app, path, { meanLoadN: 1 }), 422)).errors).toMatchObject([
      { path: "meanLoadN" },
      { path: "inputs" },
    ]);
  });
});

describe("guidance", () => {
  it("judges a preload against HIWIN's 5 % for a single nut", async () => {
    const { findings } = await reply("/v1/guidance", {
      ballScrew: { maker: "hiwin", nutArrangement: "single", preloadPercent: 8 },
    });
    expect(findings[0]).toMatchObject({ rule: "preload-limit", status: "fail", values: { limitPercent: 5 } });
    expect((await get("/v1/rules?family=ballScrew")).rules).toContainEqual(
      expect.objectContaining({ id: "preload-limit" }),
    );
  });

  it("needs a part for a sheet", async () => {
    const { errors } = await problemOf(await post(app, "/v1/installation-sheet", { crossedRoller: {} }), 422);
    expect(errors[0].path).toBe("crossedRoller.part");
  });
});
