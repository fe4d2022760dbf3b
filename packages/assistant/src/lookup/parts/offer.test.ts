import { describe, expect, it } from "vitest";
import { figuresIn, lookUp } from "../testing.ts";

const SURE = 0.86;

describe("a part's figures, as the catalogue rows print them", () => {
  it.each<[string, number[]]>([
    ["rb-20030 OD and width pls", [280, 30]],
    ["cuanto pesa un rb20030?", [6.7]],
    ["RB 20030 C y C0", [114, 200]],
    ["RB20030: spallamenti albero e sede?", [221, 258]],
    ["what's the roller pitch circle on the RE12025", [152]],
    ["RB4010 d and D", [40, 65]],
    ["thk ra 9008 capacidad dinamca", [6.76]],
    ["Tengo un THK de 200x280x30, ¿qué carga estática tiene?", [200]],
    ["R40 5K6 FSCDIN: how much dynamic load is it good for?", [25900]],
    ["r4005k6fscdin static", [100600]],
    ["fscdin 40x5, largo de la tuerca y grosor de la brida", [50, 14]],
    ["R40-05K6-FSCDIN D2, L2 and dk", [78, 10, 36.8]],
    ["R32-05T5-DDB quanto è lunga e quanto pesa?", [95, 0.88]],
    ["a cuántas vueltas puede girar la AME de 50 paso 10", [2200]],
    ["neff kgm n 3210 carga dinamica y estatica", [44, 53]],
    ["KGF-D 25x10 bolt circle", [51]],
    ["holgura de la kgf d 2510", [0.08]],
    ["NEFF 25x10 shaft, kg per metre?", [3.33]],
    ["nocciolo KGS 2510", [21.9]],
    ["FK 25: quanto devo stringere la ghiera?", [20.6]],
    ["fk25 grub screw torque", [4.9]],
    ["empuje máximo del ek-12", [2200]],
    ["EK12 altura del eje y distancia entre agujeros", [25, 52]],
    ["zkln 2557 2rs top speed", [2600]],
    ["ZKLN2557 velocidad máxima", [2600, 4700]],
    ["HIR 35 outside diameter", [52]],
    ["BSB25 giri massimi", [4500]],
    ["RB20030 vs RB4010 dynamic rating", [114, 8.33]],
  ])("%s", async (question, expected) => {
    const { status, confidence, answer } = await lookUp(question);
    expect(status).toBe("answered");
    expect(confidence).toBeGreaterThan(SURE);
    expect(figuresIn(answer)).toEqual(expect.arrayContaining(expected));
  });

  it("answers only what was asked, in local numbers", async () => {
    expect((await lookUp("¿Cuánto pesa el RB 20030?")).answer).toBe("RB 20030 — masa: 6,7 kg [1].");
  });

  it("does not read the Spanish for 'more' as mass", async () => {
    expect((await lookUp("¿Cuál aguanta más, el RB 20030 o el RB 4010?")).answer).not.toContain("masa");
  });

  it("does not read the clearance CC0 as the C of an RA-C", async () => {
    for (const code of ["RA9008 CC0", "RA9008CC0"])
      expect((await lookUp(`${code} weight`)).answer).toMatch(/^RA 9008 —/);
  });
});

describe("editions and errata", () => {
  it("cites both editions once where they agree", async () => {
    const { answer, citations } = await lookUp("What is the permissible axial load of the EK12?");
    expect(answer).toBe("EK12 — permissible axial load: 2200 N [1] [2].");
    expect(citations?.map(({ source }) => source)).toEqual(["hiwin-es", "hiwin-it"]);
  });

  it("gives both torques and picks neither", async () => {
    const { answer } = await lookUp("What is the locknut torque of the WBK25DF?");
    expect(answer).toMatch(/188 N·m \(Spanish edition\).*21 N·m \(Italian edition\)/);
    expect(answer).toContain("confirm it with the maker");
  });

  it("joins the Italian name that ends in -x", async () => {
    expect(figuresIn((await lookUp("R63-20T5-DEB dynamic rating")).answer)).toEqual(
      expect.arrayContaining([125000, 129000]),
    );
  });

  it("joins names that differ only in a leading zero", async () => {
    expect((await lookUp("What is the dynamic rating of the ground R25-5K4-FSC?")).answer).toMatch(
      /Spanish edition.*Italian edition/,
    );
  });

  it("gives kgf as printed and converted", async () => {
    expect(figuresIn((await lookUp("carico dinamico R50 16Y2")).answer)).toEqual(
      expect.arrayContaining([34060, 334014]),
    );
  });

  it("mentions a misprint only with the column at fault", async () => {
    expect((await lookUp("What is the static rating of the ground R50-5T6-FSI?")).answer).toMatch(
      /Misprint.*10.117 N.*101.170 N/,
    );
    expect((await lookUp("What is the length of the ground R50-5T6-FSI?")).answer).not.toContain("Misprint");
  });

  it("marks an estimate and an illegible cell", async () => {
    expect((await lookUp("What is the root diameter of the R25-5K4-FSCEW?")).answer).toContain("our estimate");
    expect(await lookUp("What is the weight of the RB 13015?")).toMatchObject({
      status: "not-covered",
      answer: expect.stringContaining("illegible"),
    });
  });

  it("tells namesakes apart, and narrows them by ball size", async () => {
    expect(figuresIn((await lookUp("R32-10K5-FSC dynamic rating")).answer)).toEqual(
      expect.arrayContaining([30800, 38500, 56400]),
    );
    expect(figuresIn((await lookUp("R32-10K5-FSC with 6.35 mm balls, dynamic rating")).answer)).not.toContain(30800);
  });
});

describe("what the catalogues lack", () => {
  it.each([
    "medidas y peso del THK RU 100",
    "locknut torque for the HIWIN BK60 support?",
    "carga estática de la NEFF KGF-D 1204",
    "carico dinamico R25-7K4-FSCDIN",
    "What's the max rpm for a THK RB8016?",
    "roller diameter of the RB15025",
    "BF25 dynamic load rating",
    "par de apriete de los tornillos de fijación del soporte FK20",
    "What torque for the mounting bolts of the BK25?",
  ])("declines: %s", async (question) => {
    const { status, confidence } = await lookUp(question);
    expect(status).toBe("not-covered");
    expect(confidence).toBeGreaterThan(SURE);
  });

  it("does not know another maker's part on a site that does not sell it", async () => {
    expect((await lookUp("RB20030 weight", { makers: ["hiwin"] })).status).toBe("not-covered");
  });
});

it.each([
  "does it matter where the plug of the RU148 faces?",
  "El RU148 trae un tapón en el aro exterior. ¿Da igual hacia dónde quede?",
  "Posso usare un RB15025 con l'anello esterno che gira?",
  "the FK20 gets hot at high speed",
  "RB 15025 housing wall thickness?",
  "espesor de la brida de apriete para un RB20030",
  "RU148 grease type?",
  "life of an R25-05K4-FSCDIN under a mean load of 3000 N",
])("leaves to others: %s", async (question) => {
  expect((await lookUp(question)).confidence).toBeLessThan(0.35);
});

it.each<[string, RegExp]>([
  ["RB20030", /280 mm.*114 kN/],
  ["which is the biggest RU?", /RU 445/],
  ["qual è l'RA più leggero?", /RA 5008/],
  ["what sizes does the RU come in?", /RU 42, RU 66, RU 85/],
  ["nut housing for an R32-10K5-FSCDIN", /GFD32/],
  ["protector espiral para un KGS 3205", /SF-40\//],
  ["what does RB25025 UU CC0 P5 mean?", /UU = Seals/],
  ["NEFF equivalent of the R25-05K4-FSCDIN", /KGF-D 2505/],
])("answers about a part or a series: %s", async (question, expected) => {
  expect((await lookUp(question)).answer).toMatch(expected);
});
