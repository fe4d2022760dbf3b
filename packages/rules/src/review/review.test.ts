import { AmbiguousPartError, UnknownPartError } from "@raceway/catalog";
import { InputError } from "@raceway/core";
import { expect, test } from "vitest";
import { describeFacts, guidanceReplySchema, installationSchemas, review } from "../index.ts";

async function finding(request, id) {
  return (await review(request)).findings.find(({ rule }) => rule === id);
}

test("a failure gives the user's figure, the limit, the remedy and the page, written the local way", async () => {
  const ballScrew = { parallelismMm: 0.15, flatnessMm: 0.02 };
  const spanish = await finding({ lang: "es", ballScrew }, "support-alignment");
  expect(spanish).toMatchObject({ status: "fail", values: { limitMm: 0.06 }, missing: [], waiting: false });
  expect(spanish.message).toMatch(/0,15 mm.*0,06 mm.*Remecanice/);
  expect(spanish.citations[0]).toMatchObject({ source: "hiwin-it", section: "10.2.1", pages: ["86", "87", "88"] });
  expect((await finding({ ballScrew }, "support-alignment")).message).toMatch(/0\.15 mm.*0\.06 mm.*shim/);
});

test("only the families asked about are reviewed, gravest first, in the declared shape", async () => {
  expect(await review({})).toEqual({ findings: [] });
  const reply = await review({ ballScrew: { endStops: true, solidAdditives: true } });
  expect(reply.findings[0].rule).toBe("solid-additives");
  expect(reply.findings.at(-1).rule).toBe("end-stops");
  expect(reply.findings.some(({ rule }) => rule === "ring-fit")).toBe(false);
  expect(guidanceReplySchema.safeParse(reply).success).toBe(true);
});

test("with no facts nothing passes, and each rule still says what it is about", async () => {
  const { findings } = await review({ ballScrew: {}, crossedRoller: {} });
  expect(findings.filter(({ status }) => status !== "unknown" && status !== "info")).toEqual([]);
  expect(findings.filter(({ message }) => /^(Still to answer|Here|$)/.test(message))).toEqual([]);
});

test("a finding waits for an installation fact, but not for a design fact", async () => {
  expect(await finding({ ballScrew: {} }, "end-stops")).toMatchObject({ missing: ["endStops"], waiting: true });
  expect(await finding({ ballScrew: { dynamicRatingN: 9000 } }, "mean-load")).toMatchObject({
    status: "unknown",
    missing: ["meanLoadN"],
    waiting: false,
  });
});

test("a sound design gets no warning, and waits only for the user's answers", async () => {
  const design = { preloadPercent: 0, loadFactor: 1.3, meanLoadN: 3000, maxLoadN: 5000, maxSpeedRpm: 1200 };
  for (const part of ["R32-10K5-FSCDIN", "KGF-D 3210"]) {
    const { findings } = await review({ ballScrew: { part, ...design } });
    expect(findings.filter(({ status, waiting }) => status !== "pass" && !waiting)).toEqual([]);
  }
});

test("editions that disagree on a torque are both shown and cited, and neither is chosen", async () => {
  const { values, message, citations } = await finding({ ballScrew: { fixedSupport: "WBK25DF" } }, "locknut-torque");
  expect(values).toEqual({});
  expect(message).toMatch(/188 N·m.*21 N·m.*ask the maker/);
  expect(citations.map(({ item }) => item)).toEqual(expect.arrayContaining(["Tabla 8.12", "Tabella 8.13"]));
});

test("a grease amount that looks misprinted says so", async () => {
  expect((await finding({ ballScrew: { part: "R25-25K2-FSCDIN" } }, "grease-amount")).message).toMatch(/in doubt/);
});

test.each([
  ["inner", "j5.*H7.*k5/Js7"],
  ["outer", "g6.*Js7.*h5/K7"],
])("C1 under impact with the %s ring turning names the other edition's fit", async (rotatingRing, fits) => {
  const crossedRoller = { part: "rb25025", clearance: "C1", load: "impact", rotatingRing };
  expect((await finding({ crossedRoller }, "ring-fit")).message).toMatch(new RegExp(fits));
});

test.each([
  [{ ballScrew: { endstops: true } }, "ballScrew.endstops", /not a known field/],
  [{ gearbox: {} }, "gearbox", /not a known field/],
  [{ lang: "fr" }, "lang", /es, en, it/],
  [{ ballScrew: { endStops: "yes" } }, "ballScrew.endStops", /true or false/],
  [{ ballScrew: { endStops: null } }, "ballScrew.endStops", /true or false/],
  [{ ballScrew: { cover: "tarp" } }, "ballScrew.cover", /none, bellows, telescopic/],
  [{ ballScrew: { flatnessMm: -0.1 } }, "ballScrew.flatnessMm", /0 or more/],
  [{ ballScrew: { preloadPercent: Number.NaN } }, "ballScrew.preloadPercent", /must be a number/],
  [{ crossedRoller: { boltCount: 8.5 } }, "crossedRoller.boltCount", /whole number/],
  [{ crossedRoller: { boltSize: "8 mm" } }, "crossedRoller.boltSize", /"M8"/],
  [{ crossedRoller: { part: "RB 25025", boreMm: 200 } }, "crossedRoller.boreMm", /RB 25025, which has 250/],
  [{ ballScrew: [] }, "ballScrew", /object/],
  [null, "", /object/],
])("%j is refused", async (request, path, cause) => {
  const error = await review(request).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.errors).toEqual([{ path, message: expect.stringMatching(cause) }]);
});

test("an unknown or ambiguous part is refused", async () => {
  await expect(review({ crossedRoller: { part: "RB 99999" } })).rejects.toBeInstanceOf(UnknownPartError);
  await expect(review({ ballScrew: { part: "R32-10K5-FSC" } })).rejects.toBeInstanceOf(AmbiguousPartError);
});

test("a caller cannot alter what later reviews return", async () => {
  const first = await finding({ ballScrew: {} }, "end-stops");
  expect(() => first.missing.push("cover")).toThrow(TypeError);
  expect(() => first.citations[0].pages.push("1")).toThrow(TypeError);
});

test("the form and the installation schema come from the same declaration", async () => {
  const facts = await describeFacts("crossedRoller", "it");
  const asked = facts.filter(({ kind }) => kind === "installation").map(({ name }) => name);
  expect(asked).toEqual(Object.keys(installationSchemas.crossedRoller.shape));
  expect(facts.find(({ name }) => name === "rotatingRing")).toMatchObject({
    label: "Anello rotante",
    options: [
      { value: "inner", label: "interno" },
      { value: "outer", label: "esterno" },
    ],
  });
});
