import { notes } from "@raceway/catalog/notes";
import { LANGS } from "@raceway/core";
import { describe, expect, it } from "vitest";
import { analyse } from "../../language/question.ts";
import { TOOLS } from "../../tools/all-tools.ts";
import { Evidence } from "./evidence.ts";
import { verify } from "./verify.ts";

const citation = (section: string) => ({
  source: "maker",
  title: "Catalogue",
  section,
  item: "Tabla 3.17",
  pages: ["21", "23"],
  pageBasis: "range" as const,
});
const evidenceFor = (question: string, lang = "en", history = []) =>
  new Evidence({ ...analyse({ question, history }), lang });

function check(reply: string, lang = "en") {
  const evidence = evidenceFor("My axis carries 3 kN over 1,2 m.", lang, [
    { role: "user", content: "It runs at 900 rpm. Is that on page 99?" },
    { role: "assistant", content: "Use 47 N·m." },
  ]);
  const data = {
    part: {
      designation: "RB25025UU",
      ballDiameterMm: 3.175,
      lifeH: 24873,
      lifeRev: 912_000_000,
      staticSafety: 5.64,
      preloadN: 0,
      playMm: 1.25,
    },
    cell: { value: 1490, unit: "kgf" },
    texts: [
      "Torques in N·m: M8, 30; M10, 70; M20, 390. Use 12 bolts, from -20 to 80 °C [1].",
      "Add 15 g of grease [2].",
    ],
    echo: "You gave 47 N·m.",
  };
  evidence.record({ note: "47 N·m" }, { data, citations: [citation("3.6.2"), citation("7")] });
  return verify(reply, evidence, lang);
}

describe("an answer", () => {
  it.each([
    ["M8 takes 30 Nm and M10 takes 70 N·m"],
    ["About 24,900 h, or 25 000 hours"],
    ["Unas 24.900 h, con bolas de 3,175 mm", "es"],
    ["Sfere da 3.175 mm, fattore 5,6", "it"],
    ["9.1 × 10⁸ revolutions, or 912 million revolutions"],
    ["1490 kgf is 14.6 kN"],
    ["At 3000 N, 1200 mm and 900 rpm"],
    ["The RB 25025 takes twelve bolts"],
    ["Between −20 °C and 80 °C"],
    ["See §3.6, Table 3.17, pages 21-23"],
    ["Steps:\n1. Clean it.\n2. Fit 12 bolts"],
  ])("may say %s", (text, lang) => {
    expect(check(`${text} [1].`, lang)).toMatchObject({ status: "answered" });
  });

  it.each([
    "Use 47 N·m",
    "Use 4**7** N·m",
    "Use ４７ N·m",
    "Use ٤٧ N·m",
    "Use forty-seven newton metres",
    "Use sixteen bolts",
    "Use 30 N",
    "Use 30 ft-lb",
    "Use 30 kN·m",
    "Use 30 stone",
    "Use 1490 N",
    "Use 12 mm",
    "It lasts 24873 km",
    "M8 takes 70 N·m",
    "M14 takes 70 N·m",
    "M20 takes 400 N·m",
    "Safety is 6",
    "Safety is 5.7",
    "The preload is 500 N",
    "The play is 1,250 mm",
    "Keep it at 20 °C",
    "Keep it at -80 °C",
    "It lasts 9.1 × 10⁹ revolutions",
    "Add 15 g of grease",
    "Order the RB25030",
    "Order the RB 12",
    "Order the RE 12",
    "See page 30",
    "See p. 99",
    "See section 3.6.3",
    "See section 7",
    "See Table 12",
    "See https://shop.example",
    "It is fine. ".repeat(120),
  ])("may not say %s", (text) => {
    expect(check(`${text} [1].`)).toBeTypeOf("string");
  });

  it("has its marks renumbered in order", () => {
    expect(check("Add 15 g [2]. Use 12 bolts [1, 2].")).toMatchObject({
      answer: "Add 15 g [1]. Use 12 bolts [2] [1].",
      citations: [{ section: "7" }, { section: "3.6.2" }],
    });
  });

  it("may ask one question or decline, with no advice slipped in", () => {
    expect(check("NEEDS-INPUT: How long is the stroke?")).toEqual({
      status: "needs-input",
      answer: "How long is the stroke?",
      citations: [],
    });
    expect(check("NEEDS-INPUT: Is 47 N·m enough?")).toBeTypeOf("string");
    expect(check("NEEDS-INPUT: Use graphite. Anything else?")).toBeTypeOf("string");
    expect(check("NOT-COVERED, but try 47 N·m")).toMatchObject({
      status: "not-covered",
      answer: expect.not.stringContaining("47"),
    });
  });
});

it("finds the loads that a model made up for a tool", () => {
  const input = { phases: [{ forceN: -1962, timePercent: 100 }, { forceN: 5000 }, { forceN: 0 }], lengthMm: 1200 };
  expect(evidenceFor("200 kg over 1.2 m").inventedIn(input)).toEqual(["forceN = 5000"]);
});

it.each([
  ["look_up_part", { part: "RB25025" }, "The RB25025 has a 250 mm bore and is rated 69.3 kN", ["69.3 kN", "69.3 kgf"]],
  [
    "check_part",
    {
      family: "crossed-roller",
      part: "RB25025",
      application: { radialN: 10_000, axialN: 0, momentNm: 0, speedRpm: 50 },
    },
    "Under 10 000 N the RB 25025 has a static safety of 15, and takes up to 20.8 kN·m",
    ["20.8 kN·m", "20.8 N·m"],
  ],
  ["look_up_table", { topic: "ring-clearance", part: "RB25025" }, "CC0 runs from -15 to 0 µm", ["-15", "-25"]],
  ["review_design", { crossedRoller: { boltSize: "M8" } }, "Tighten M8 bolts to 30 N·m", ["30", "35"]],
])("reads the figures of %s", async (name, input, text, [right, wrong]) => {
  const evidence = evidenceFor("It carries 10 kN at 50 rpm");
  evidence.record(input, await TOOLS.find((tool) => tool.name === name).run(input, { lang: "en" }));
  const marks = evidence.citations.map((_, index) => `[${index + 1}]`).join(" ");
  expect(verify(`${text} ${marks}.`, evidence, "en")).toMatchObject({ status: "answered" });
  expect(verify(`${text.replace(right, wrong)} ${marks}.`, evidence, "en")).toBeTypeOf("string");
});

it.each(LANGS)("accepts every note in %s as its own answer, and none with a figure changed", (lang) => {
  const faults = notes().flatMap((note) => {
    const text = note.text[lang].replace(/\[\d+\]/g, "[1]");
    const evidence = evidenceFor("Tell me", lang);
    evidence.record({}, { data: text, citations: [citation("1")] });
    const changed = text.replace(/(?<![[\d])\d/, "87$&");
    const isRight =
      typeof verify(text, evidence, lang) !== "string" &&
      (changed === text || typeof verify(changed, evidence, lang) === "string");
    return isRight ? [] : [`${verify(text, evidence, lang)}: ${text}`];
  });
  expect(faults).toEqual([]);
});
