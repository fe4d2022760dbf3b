import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { errorsOf, SEEDED, withShares } from "../../test/support.ts";
import { PRINTED_IN } from "../citations/printed-in.ts";
import * as core from "../index.ts";
import { ENTRIES } from "./formulas.ts";
import { evaluateFormula, FORMULAS, findFormula } from "./index.ts";
import { TERMS } from "./terms.ts";

const fieldsOf = (formula) => formula.inputs.flatMap((input) => input.fields ?? [input]);

function arbitrary(input) {
  if (input.kind === "choice") return fc.constantFrom(...input.values);
  if (input.kind === "number") {
    const { min, max } = input;
    const everyday = fc.double({ min: Math.max(min, 0.5), max: Math.min(max, 5000), noNaN: true });
    return fc.oneof(fc.constantFrom(min, max, Math.max(min, 0)), fc.double({ min, max, noNaN: true }), everyday);
  }
  const rows = fc.array(record(input.fields), { minLength: 1, maxLength: 4 });
  return input.fields.some(({ key }) => key === "timePercent") ? rows.map(withShares) : rows;
}

const record = (inputs) => fc.record(Object.fromEntries(inputs.map((input) => [input.key, arbitrary(input)])));

/** The conditions that tie two inputs together, which no range can state. */
const JOINTLY_VALID = {
  utilisationFactor: (input) => input.screwHoursH <= input.machineHoursH,
  accelerationTimeS: (input) => input.ratedTorqueNm > input.loadTorqueNm,
  fixedShaftStiffnessNPerUm: (input) => input.nutDistanceMm < input.bearingSpanMm,
  contactDiameterMm: (input) => input.ballDiameterMm < input.pitchDiameterMm,
  rmsTorqueNm: (input) => input.phases.some(({ durationS }) => durationS > 0),
};

const validInputs = (formula) => record(formula.inputs).filter(JOINTLY_VALID[formula.id] ?? (() => true));

function badValues(input) {
  if (input.kind === "choice") return ["other", 92, null];
  if (input.kind === "list") return [[], null, "list"];
  const above = input.max === Infinity ? [] : [input.max * 1.01, Infinity];
  return [input.min - Math.abs(input.min) * 0.01 - 1e-15, ...above, Number.NaN, null, "5"];
}

describe.each(FORMULAS)("$id", (formula) => {
  const { run } = ENTRIES.find(({ id }) => id === formula.id);

  it("gives a number for every valid input", () => {
    const givesNumber = (inputs) => {
      const { value } = evaluateFormula(formula.id, inputs);
      return typeof value === "number" && !Number.isNaN(value) && value !== -Infinity;
    };
    fc.assert(fc.property(validInputs(formula), givesNumber), SEEDED);
  });

  it("enforces, in the function itself, each range and default that it declares", () => {
    const [valid] = fc.sample(validInputs(formula), { ...SEEDED, numRuns: 1 });
    const refusedAt = (changes) => errorsOf(() => run({ ...valid, ...changes }))[0].path;
    for (const input of formula.inputs) {
      const { key } = input;
      for (const bad of badValues(input)) expect(refusedAt({ [key]: bad })).toBe(key);
      if (input.default === undefined) expect(refusedAt({ [key]: undefined })).toBe(key);
      else expect(run({ ...valid, [key]: undefined })).toBe(run({ ...valid, [key]: input.default }));
      for (const field of input.fields ?? []) {
        const rows = badValues(field).map((bad) => [{ ...valid[key][0], [field.key]: bad }]);
        for (const bad of rows) expect(refusedAt({ [key]: bad })).toBe(`${key}.0.${field.key}`);
      }
    }
  });

  it("writes its equation with a symbol of its own for each input", () => {
    const symbols = fieldsOf(formula).map(({ symbol }) => symbol);
    expect(new Set([...symbols, formula.output.symbol]).size).toBe(symbols.length + 1);
    for (const symbol of symbols) expect(formula.equation).toContain(symbol);
  });
});

describe("the registry", () => {
  const itemsOf = (source) =>
    new Set(
      FORMULAS.flatMap(({ citations }) => citations)
        .filter((citation) => citation.source === source)
        .map(({ item }) => item),
    );

  it.each(["hiwin-es", "hiwin-it"])("holds F 3.1 to F 3.38 of %s", (source) => {
    for (let number = 1; number <= 38; number++) expect(itemsOf(source)).toContain(`F 3.${number}`);
  });

  it("holds NEFF 1 to 16, but for the two that the text has lost", () => {
    const numbers = Array.from({ length: 16 }, (_, index) => index + 1);
    expect(numbers.filter((number) => !itemsOf("neff-es").has(`Fórmula ${number}`))).toEqual([13, 14]);
  });

  it("lists each exported formula once, and those with several results by result", () => {
    const ids = FORMULAS.map(({ id }) => id);
    expect(new Set(ids).size).toBe(ids.length);
    const composites = ["buildMotion", "horizontalTableLoads", "motorDuty", "verticalTableLoads"];
    expect(
      Object.keys(PRINTED_IN)
        .filter((id) => !ids.includes(id))
        .sort(),
    ).toEqual(composites);
    const uncited = Object.keys(core).filter((name) => /^[a-z]/.test(name) && !(name in PRINTED_IN));
    expect(uncited.sort()).toEqual(["convert", "dutyCycle", "formulaCitations"]);
  });

  it("keeps no term that no formula reads", () => {
    const keys = FORMULAS.flatMap((formula) => [...formula.inputs, ...fieldsOf(formula)]).map(({ key }) => key);
    expect(new Set(Object.keys(TERMS))).toEqual(new Set(keys));
  });

  it("marks what no catalogue prints as plain mechanics", () => {
    expect(findFormula("rmsTorqueNm")).toMatchObject({ basis: "mechanics", citations: [] });
    expect(findFormula("ringLifeRev")).toMatchObject({ basis: "catalogue", family: "crossed-roller" });
  });
});
