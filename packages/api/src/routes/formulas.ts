import { InputError } from "@raceway/core";
import { evaluateFormula, FORMULAS, type Formula, findFormula } from "@raceway/core/registry";
import * as z from "zod";
import { Refusal } from "../problems/problem.ts";
import { citation, localized } from "../schemas/shared.ts";
import { type Route, route } from "./route.ts";

export const formulasQuery = z.object({ family: z.enum(["ball-screw", "crossed-roller"]).optional() });

const choice = z.union([z.string(), z.number()]);
const named = { key: z.string(), label: localized };

const numberInput = z.strictObject({
  kind: z.literal("number"),
  ...named,
  symbol: z.string(),
  unit: z.string(),
  min: z.number(),
  max: z.number().nullable().describe("Null when there is no upper bound"),
  default: z.number().nullish().describe("Null when the default is infinite, as for a rigid part"),
  typical: z.array(z.number()).optional().describe("The span that the catalogue suggests, which is not enforced"),
});

const choiceInput = z.strictObject({
  kind: z.literal("choice"),
  ...named,
  symbol: z.string(),
  values: z.array(choice),
  figures: z.array(z.number()).describe("What the symbol stands for under each value"),
  default: choice.optional(),
});

const listInput = z.strictObject({ kind: z.literal("list"), ...named, fields: z.array(numberInput) });

const formula = z.strictObject({
  id: z.string(),
  family: z.enum(["ball-screw", "crossed-roller"]),
  name: localized,
  equation: z.string(),
  inputs: z.array(z.union([numberInput, choiceInput, listInput])),
  output: z.strictObject({ symbol: z.string(), unit: z.string() }),
  basis: z.enum(["catalogue", "mechanics"]),
  citations: z.array(citation).describe("Empty for plain mechanics"),
});

const inputs = z.record(z.string(), z.unknown());
const evaluationRequest = z.strictObject({ inputs: inputs.describe("By the keys of the formula's inputs") });

const evaluation = z.strictObject({
  formula,
  inputs: inputs.describe("As used, defaults included"),
  assumed: z.array(z.string()).describe("The keys that took their default"),
  value: z.number().nullable().describe("In the formula's output unit; null when unbounded"),
  unbounded: z.boolean().describe("Nothing limits the result, as with the life under no load"),
});

function formulaOf(id = ""): Formula {
  const found = findFormula(id);
  if (!found) throw new Refusal(404, "id", `There is no formula ${id}. /v1/formulas lists them.`);
  return found;
}

function evaluate({ id }: Formula, { inputs: given, ...stray }: Record<string, unknown>): z.output<typeof evaluation> {
  const errors = Object.keys(stray).map((path) => ({ path, message: 'unknown field; the figures go in "inputs"' }));
  if (typeof given !== "object" || given === null || Array.isArray(given)) {
    errors.push({ path: "inputs", message: given === undefined ? "is required" : "must be an object" });
  }
  if (errors.length > 0) throw new InputError(errors);
  try {
    const { value, ...working } = evaluateFormula(id, given as Record<string, unknown>);
    const unbounded = Math.abs(value) === Infinity;
    return { ...working, value: unbounded ? null : value, unbounded } as z.output<typeof evaluation>;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.errors.map(({ path, message }) => ({ path: `inputs.${path}`, message })));
  }
}

export const formulaRoutes: Route[] = [
  route({
    id: "formulas",
    method: "GET",
    path: "/v1/formulas",
    tag: "Formulas",
    summary: "List formulas",
    description: "Each with its equation, inputs, units, valid ranges and citations.",
    query: formulasQuery,
    reply: { name: "FormulaList", schema: z.strictObject({ formulas: z.array(formula) }) },
    example: { query: { family: "crossed-roller" } },
    handle: ({ query }) => ({ formulas: FORMULAS.filter(({ family }) => (query.family ?? family) === family) }),
  }),
  route({
    id: "formula",
    method: "GET",
    path: "/v1/formulas/{id}",
    tag: "Formulas",
    summary: "Get a formula",
    reply: { name: "Formula", schema: formula },
    errors: [404],
    example: { params: { id: "lifeRev" } },
    handle: ({ params }) => formulaOf(params.id),
  }),
  route({
    id: "evaluate",
    method: "POST",
    path: "/v1/formulas/{id}/evaluate",
    tag: "Formulas",
    summary: "Evaluate a formula",
    body: { name: "EvaluationRequest", schema: evaluationRequest },
    reply: { name: "Evaluation", schema: evaluation },
    errors: [404],
    example: { params: { id: "lifeRev" }, body: { inputs: { dynamicRatingN: 30_000, meanLoadN: 3000 } } },
    handle: ({ params, body }) => evaluate(formulaOf(params.id), body),
  }),
];
