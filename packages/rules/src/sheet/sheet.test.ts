import { findRing, nuts, rings } from "@raceway/catalog";
import { InputError, LANGS } from "@raceway/core";
import { expect, test } from "vitest";
import { installationSheet, sheetSchema } from "./index.ts";

async function stepsOf(request) {
  return Object.fromEntries((await installationSheet(request)).steps.map((step) => [step.id, step]));
}

test("a ring's sheet gives its own fits, limits, bolts and torque, in order", async () => {
  const crossedRoller = { part: "RB 25025", clearance: "C0", rotatingRing: "inner", boltSize: "M8" };
  const steps = await stepsOf({ lang: "it", crossedRoller });
  expect(Object.keys(steps).join(" ")).toMatch(/check-fits.*insert fit-flange bolt-torque tighten.*maintain$/);
  // ISO 286: h5 at 250 mm is 0/−20 µm, H7 at 310 mm is +52/0 µm.
  expect(steps["check-fits"].text).toMatch(/h5.*H7.*249,98 a 250 mm.*310 a 310,052 mm/);
  expect(steps["check-fits"].citations[0].pages).toEqual(["A18-31"]);
  expect(steps["fit-flange"].values["flange-bolts.minimumCount"]).toBe(16);
  expect(steps["bolt-torque"]).toMatchObject({ values: { "bolt-torque.torqueNm": 30 }, missing: [] });
});

test("open choices are named, and each likely bolt size gets its torque", async () => {
  const steps = await stepsOf({ crossedRoller: { part: "RB 5013" } });
  expect(steps["check-fits"]).toMatchObject({ values: {}, missing: ["clearance", "rotatingRing"] });
  expect(steps["bolt-torque"].missing).toEqual(["boltSize"]);
  expect(Object.values(steps["bolt-torque"].values)).toEqual([2, 4, 9]);
});

test("a size that the torque table omits gets no figure", async () => {
  const { text, values } = (await stepsOf({ crossedRoller: { part: "RB 60040", boltSize: "M14" } }))["bolt-torque"];
  expect(values).toEqual({});
  expect(text).toMatch(/no firm figure/);
});

test("an RU is bolted through its own holes, with its plug out of the load zone", async () => {
  const steps = await stepsOf({ crossedRoller: { part: "RU 85" } });
  expect(steps["fit-flange"]).toBeUndefined();
  expect(steps["bolt-rings"].text).toMatch(/8 on a 65 mm circle.*tapped M5.*8 of 5.5 mm on a 105 mm circle/);
  expect(steps.insert.text).toMatch(/plug/);
});

test("a nut's sheet gives its support's torques, and its grease for a vertical axis", async () => {
  const ballScrew = { part: "R32-10K5-FSCDIN", fixedSupport: "BK25", orientation: "vertical", strokeMm: 600 };
  const steps = await stepsOf({ ballScrew });
  expect(steps["locknut-torque"].values).toMatchObject({ settlingNm: 42, torqueNm: 21, setScrewNm: 5 });
  expect(steps["first-lubrication"].text).toMatch(/3 doses of 1.4 g; after that, 4.2 g.*vertical/);
  expect(steps.maintain.values["grease-interval.intervalKm"]).toBe(200);
});

test("oil replaces grease, and a fault in the facts shows with its remedy", async () => {
  const steps = await stepsOf({ ballScrew: { part: "R32-10K5-FSCDIN", lubricant: "oil", flatnessMm: 0.2 } });
  expect(steps["first-lubrication"].text).toMatch(/3 doses of 0.5 cm³/);
  expect(steps["first-lubrication"].text).not.toMatch(/greas/i);
  expect(steps["prepare-seats"].text).toMatch(/0.2 mm.*0.06 mm.*shim/);
});

test("a disputed locknut torque is left to the maker", async () => {
  const step = (await stepsOf({ ballScrew: { part: "R40-10K4-FSCDIN", fixedSupport: "WBK25DF" } }))["locknut-torque"];
  expect(step.values).toEqual({});
  expect(step.text).toMatch(/188 N·m.*21 N·m.*ask the maker/);
});

test("a NEFF nut gets none of HIWIN's amounts or torques", async () => {
  const steps = await stepsOf({ ballScrew: { part: "KGF-D 3210" } });
  expect(steps["neff-lubrication"].text).toMatch(/no grease amounts or intervals/);
  expect(Object.keys(steps).filter((id) => /first-lubrication|locknut|maintain/.test(id))).toEqual([]);
});

test("every ring, and a nut of every table, has a complete and cited sheet", async () => {
  const oneNutPerTable = [...new Map(nuts().map((nut) => [nut.table, nut])).values()];
  const requests = [
    ...oneNutPerTable.map(({ id }) => ({ ballScrew: { part: id } })),
    ...rings().map(({ id }) => ({ crossedRoller: { part: id, clearance: "C0", rotatingRing: "outer" } })),
  ];
  for (const [index, request] of requests.entries()) {
    const sheet = await installationSheet({ lang: LANGS[index % 3], ...request });
    expect(sheetSchema.safeParse(sheet).success).toBe(true);
    const faulty = sheet.steps.filter(
      ({ text, citations }) => citations.length === 0 || /^$|[{}]|\b(undefined|null|NaN)\b/.test(text),
    );
    expect(faulty, sheet.title).toEqual([]);
    if (!request.crossedRoller || /C$/.test(sheet.part.designation)) continue;
    const { values, text } = sheet.steps.find(({ id }) => id === "check-fits");
    expect(values["ring-fit.shaftMaxMm"], sheet.title).toBeGreaterThan(values["ring-fit.shaftMinMm"]);
    const undefinedFit = values["ring-fit.housing"] === "K7" && findRing(sheet.part.id).outerDiameterMm > 500;
    if (undefinedFit) expect(text, sheet.title).toMatch(/(not|no|non) defin/);
    else expect(values["ring-fit.housingMaxMm"], sheet.title).toBeGreaterThan(values["ring-fit.housingMinMm"]);
  }
});

test.each([[{}], [{ ballScrew: {} }], [{ ballScrew: { part: "KGF-D 3210" }, crossedRoller: { part: "RU 85" } }]])(
  "%j is refused: a sheet is for one part",
  (request) => expect(installationSheet(request)).rejects.toBeInstanceOf(InputError),
);

test("a nut that must stay on its shaft gets no instructions for taking it off", async () => {
  const textOf = async (ballScrew) => (await installationSheet({ ballScrew })).steps.map(({ text }) => text).join(" ");
  const single = { part: "hiwin-es-r32-10k5-fscdin" };
  expect(await textOf(single)).toMatch(/mounting tube/);
  for (const facts of [
    { ...single, preloadPercent: 3 },
    { part: "R40-10K5-FDC", source: "hiwin-es" },
  ]) {
    const text = await textOf(facts);
    expect(text).toMatch(/stay on their shaft/);
    expect(text).not.toMatch(/tube/);
  }
});

test("the first lubrication asks for no travel of three nut lengths on a short stroke", async () => {
  const textAt = async (strokeMm) =>
    (await stepsOf({ ballScrew: { part: "hiwin-es-r32-10k5-fscdin", strokeMm } }))["first-lubrication"].text;
  expect(await textAt(600)).toMatch(/run the nut 231 mm/);
  expect(await textAt(100)).not.toMatch(/231/);
});
