import { readFileSync } from "node:fs";
import { FORMULAS } from "@raceway/core/registry";
import { checkBallScrew, selectBallScrews } from "@raceway/selector";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { analyse } from "../language/question.ts";
import { equationIn } from "./answering/figures.ts";
import { calcSkill } from "./calc-skill.ts";

// Model-written questions; their figures were worked out apart from this code.
const WORKED = readFileSync(new URL("./worked-questions.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

async function ask(question, { before, part, makers } = {}) {
  const analysed = analyse({ question, part, history: before ? [{ role: "user", content: before }] : [] });
  const draft = await calcSkill.claim(analysed, { lang: analysed.lang, makers })?.answer();
  return draft && { ...draft, answer: draft.answer.replaceAll("\u00a0", " "), lang: analysed.lang };
}

const worked = new Map();

function askOnce(question, before) {
  const key = `${before} ${question}`;
  if (!worked.has(key)) worked.set(key, ask(question, { before }));
  return worked.get(key);
}

function leadingFigures(answer) {
  const [results] = answer.split(/\n(?:Datos|Inputs|Dati|From|De|Da)\b/);
  return [...results.matchAll(/(\d+(?: \d{3})*(?:[.,]\d+)?)(?: × 10([⁰¹²³⁴⁵⁶⁷⁸⁹]+))?/g)].map(
    ([, digits, power = "⁰"]) => {
      const exponent = Number([...power].map((digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹".indexOf(digit)).join(""));
      return Number(digits.replaceAll(" ", "").replace(",", ".")) * 10 ** exponent;
    },
  );
}

describe("calculations", () => {
  it.each(WORKED)(
    "$question",
    async ({ question, figures, before }) => {
      const { status, answer } = await askOnce(question, before);
      expect(status).toBe("answered");
      expect(answer.length).toBeLessThanOrEqual(1200);
      for (const figure of figures) {
        expect(
          leadingFigures(answer).some((found) => Math.abs(found / figure - 1) < 0.002),
          answer,
        ).toBe(true);
      }
    },
    30_000,
  );

  it("reach every formula of the registry", async () => {
    const replies = await Promise.all(WORKED.map(({ question, before }) => askOnce(question, before)));
    const isShown = ({ equation }) =>
      replies.some(({ answer, lang }) => answer.includes(`\n${equationIn(equation, lang).split("; ")[0]} =`));
    expect(FORMULAS.filter((formula) => !isShown(formula)).map(({ id }) => id)).toEqual([]);
  }, 30_000);

  it("show the result, the inputs, the defaults and the equation, in that order", async () => {
    const { answer, citations } = await ask("vite HIWIN passo 5, che coppia serve per spingere 2 kN?");
    expect(answer.split("\n")).toEqual([
      expect.stringMatching(/: 1,768 N·m \[1\]\.$/),
      expect.stringMatching(/^Dati: .*F = 2000 N; .*P = 5 mm\.$/),
      expect.stringMatching(/^Ipotesi: .*η_1 = 0,9 /),
      "T_a = |F| · P / (2000 · π · η_1) = 1,768 N·m [1]",
    ]);
    expect(citations).toMatchObject([{ source: "hiwin-it", section: "3.7.3" }]);
  });

  it("cite the named maker, and say so when the formula is another's", async () => {
    expect((await ask("NEFF: life of a screw with C 30 kN at 3 kN")).citations[0].source).toBe("neff-es");
    expect((await ask("NEFF screw, root 20 mm, 1000 mm, fixed-fixed: critical speed?")).answer).toContain(
      "The formula is HIWIN's",
    );
  });

  it("take the ratings of the part chosen in the selector", async () => {
    const { answer } = await ask("how many hours will it last with 5 kN radial at 20 rpm?", { part: "RU124" });
    expect(leadingFigures(answer)[0]).toBe(454_000);
  });

  it("say how a doubtful number was read and what was left out", async () => {
    const { answer } = await ask("¿cuánto se alarga un husillo de 1.250 m con 10 grados más, a 900 rpm?");
    expect(answer).toContain("He leído «1.250» como 1250 mm");
    expect(answer).toMatch(/No entra en este cálculo: .*900 rpm/);
  });

  it("hold a stated demand against the result", async () => {
    expect((await ask("root 20 mm, 2000 mm, fixed-fixed: will it whip at 1200 rpm?")).answer).toMatch(
      /1084 rpm.*\nThat falls short/,
    );
  });
});

describe("rather than guess, it asks", () => {
  it.each([
    ["critical speed for root 21.8 mm, fixed-supported?", /unsupported length \(mm\)/],
    ["velocidad crítica de un husillo 25x10 de 1500 mm, fijo-fijo", /diámetro del núcleo/],
    ["life of RU124 with 5 kN at 20 rpm", /radial load, axial load or moment/],
    ["torque to move a 300 kg table with lead 10", /vertical or horizontal/],
    ["torque to move a horizontal 300 kg table with lead 10", /friction/],
    ["torque for 3 kN or 5 kN with lead 10?", /can't tell/],
    ["torque for 3 kN, lead 10, efficiency 150%", /most allowed is 1\./],
    ["mean load of 2 kN for 50% and 5 kN for 30%", /they make 80 %/],
    ["ball screw life, C 30 kN, 4 kN, 97.5% reliability", /only 90, 95/],
    ["life of RU124 with 5 kN radial at 20 rpm and 110 °C", /temperature factor/],
    ["nut stiffness is 620 N/µm at 10% preload, but I run 4%. C is 35 kN. Real stiffness?", /“4%”/],
    ["which ballscrew for 4 kN?", /linear speed.*unsupported length.*mounting/],
  ])("%s", async (question, wording) => {
    expect(await ask(question)).toMatchObject({ status: "needs-input", answer: expect.stringMatching(wording) });
  });

  it("or declines a part that no catalogue has", async () => {
    expect((await ask("life of RB6513 with 2 kN radial at 10 rpm")).status).toBe("not-covered");
  });
});

describe("leaves advice to others", () => {
  it.each([
    "my screw whips at 2000 rpm, what can I do?",
    "how long does the grease last on a 32x10 at 1500 rpm?",
    "¿Qué par de apriete lleva la contratuerca de un BK20 con 5 kN de carga?",
    "What's the lead tolerance of a T3 ground screw over 1000 mm?",
    "stiffness of R32-10K5-FSCDIN?",
    "il cuscinetto a rulli incrociati oscilla solo di 5 gradi, è un problema per la durata?",
  ])("%s", async (question) => {
    expect(await ask(question)).toBeUndefined();
  });
});

it.each(["what does the RU148 weigh?", "is 60 °C too hot for the seals?", "and how do I grease it?"])(
  "“%s” after a calculation does not repeat it",
  async (question) => {
    expect(await ask(question, { before: "life of an RU124 at 5 kN radial and 20 rpm" })).toBeUndefined();
  },
);

describe("sizing", () => {
  const application = {
    phases: [{ forceN: 3000, speedMmS: 200, timePercent: 100 }],
    mounting: "fixed-supported",
    unsupportedLengthMm: 1200,
  };

  it("selects what the selector selects, and hands over the design", async () => {
    const { answer, design } = await ask("which screw for 3 kN at 200 mm/s over 1200 mm, fixed-supported?", {
      makers: ["neff"],
    });
    const [best] = (await selectBallScrews({ application }, { makers: ["neff"] })).candidates;
    expect(design).toMatchObject({ family: "ball-screw", part: best.part.id, application });
    expect(answer).toContain(`NEFF ${best.part.designation}`);
  });

  it("turns rpm into a feed with the named nut's lead", async () => {
    const { design } = await ask("is R32-10K5-FSCDIN ok for 3 kN at 1200 rpm, 1200 mm span, BK/BF?");
    expect(design.application).toMatchObject(application);
    await expect(checkBallScrew({ part: design.part, application: design.application })).resolves.toBeDefined();
  });

  it("builds a motion from a mass", async () => {
    const { design } = await ask(
      "qué husillo para subir 200 kg a 0,3 m/s, aceleración 2 m/s2, carrera 800 mm, 1 m entre apoyos, fijo-apoyado",
    );
    expect(design.application.motion).toEqual({
      massKg: 200,
      orientation: "vertical",
      speedMmS: 300,
      accelerationMmS2: 2000,
      strokeMm: 800,
    });
  });

  it("says no to an overloaded ring", async () => {
    expect((await ask("will an RU42 take 50 kN radial?")).answer).toMatch(/^No: RU ?42/);
  });
});

it("never crashes or states NaN, however the words of a question are shuffled and its figures bent", async () => {
  const words = WORKED.flatMap(({ question }) => question.split(" "));
  const figure = fc.constantFrom("0", "-5", "1e99", "0,0001", "1.250", "999999999999", "1e-99");
  const bent = fc.tuple(fc.constantFrom(...WORKED), fc.nat(5), figure).map(([{ question }, at, value]) => {
    let seen = 0;
    return question.replace(/\b\d[\d.,]*/g, (digits) => (seen++ === at ? value : digits));
  });
  const shuffled = fc
    .array(fc.constantFrom(...words), { minLength: 3, maxLength: 40, size: "max" })
    .map((each) => each.join(" "));
  const property = fc.asyncProperty(
    fc.oneof(bent, shuffled),
    fc.option(bent, { nil: undefined, freq: 2 }),
    async (question, before) => {
      const { answer = "" } = (await ask(question, { before })) ?? {};
      expect(answer).not.toMatch(/NaN|undefined|Infinity/);
      expect(answer.length).toBeLessThanOrEqual(1200);
    },
  );
  await fc.assert(property, { seed: 5, numRuns: 150, endOnFailure: true });
}, 60_000);
