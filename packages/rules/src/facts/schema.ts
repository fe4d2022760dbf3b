import { type FieldError, InputError, LANGS, type Lang } from "@raceway/core";
import * as z from "zod/mini";
import { STATUSES } from "../finding.ts";
import type {
  BallScrewFacts,
  BallScrewInstallation,
  CrossedRollerFacts,
  CrossedRollerInstallation,
} from "../generated/fact-types.ts";
import guidance from "../generated/guidance.ts";
import type { FactDefinition, Family } from "./definition.ts";

export interface GuidanceRequest {
  lang?: Lang | undefined;
  ballScrew?: BallScrewFacts | undefined;
  crossedRoller?: CrossedRollerFacts | undefined;
}

type ObjectSchema<T> = z.ZodMiniObject<
  { [Key in keyof T]-?: z.ZodMiniOptional<z.ZodMiniType<NonNullable<T[Key]>, NonNullable<T[Key]>>> },
  z.core.$strict
>;

/** Keeps products of facts finite. */
const LARGEST_NUMBER = 1e15;
const MAX_TEXT_CHARS = 120;
const NOT_AN_OBJECT = { error: "must be an object" };

function numberSchema({ min, over, max = LARGEST_NUMBER, integer, unit }: FactDefinition): z.ZodMiniType {
  return z
    .number({ error: `must be a number${unit ? ` (${unit})` : ""}` })
    .check(
      ...(min === undefined ? [] : [z.gte(min, { error: `must be ${min} or more` })]),
      ...(over === undefined ? [] : [z.gt(over, { error: `must be over ${over}` })]),
      ...(integer ? [z.multipleOf(1, { error: "must be a whole number" })] : []),
      z.lte(max, { error: `must be ${max} or less` }),
    );
}

function factSchema(definition: FactDefinition): z.ZodMiniType {
  const { type, values, pattern = "^[^\\x00-\\x1f]+$", example } = definition;
  if (type === "number") return numberSchema(definition);
  if (type === "boolean") return z.boolean({ error: "must be true or false" });
  if (values) return z.enum(values, { error: `must be one of ${values.join(", ")}` });
  const error = example ? `must be written like "${example}"` : `must be text of 1 to ${MAX_TEXT_CHARS} characters`;
  return z.string({ error }).check(z.maxLength(MAX_TEXT_CHARS, { error }), z.regex(new RegExp(pattern), { error }));
}

function factsSchema<T>(family: Family, kind?: FactDefinition["kind"]): ObjectSchema<T> {
  const fields = Object.entries(guidance()[family].facts)
    .filter(([, definition]) => kind === undefined || definition.kind === kind)
    .map(([name, definition]) => [name, z.optional(factSchema(definition))]);
  return z.strictObject(Object.fromEntries(fields), NOT_AN_OBJECT) as unknown as ObjectSchema<T>;
}

/** The facts that a user answers, for a request that derives the others itself. */
export const installationSchemas = {
  ballScrew: /* @__PURE__ */ factsSchema<BallScrewInstallation>("ballScrew", "installation"),
  crossedRoller: /* @__PURE__ */ factsSchema<CrossedRollerInstallation>("crossedRoller", "installation"),
};

export const guidanceRequestSchema = z.strictObject(
  {
    lang: z.optional(z.enum(LANGS, { error: `must be one of ${LANGS.join(", ")}` })),
    ballScrew: z.optional(factsSchema<BallScrewFacts>("ballScrew")),
    crossedRoller: z.optional(factsSchema<CrossedRollerFacts>("crossedRoller")),
  },
  NOT_AN_OBJECT,
);

/** The fields that a finding and a step of an installation sheet share. */
export const citedFigures = {
  values: z.record(z.string(), z.union([z.number(), z.string()])),
  missing: z.array(z.string()),
  citations: z.array(
    z.strictObject({
      source: z.string(),
      title: z.string(),
      section: z.string(),
      item: z.optional(z.string()),
      pages: z.array(z.string()),
      pageBasis: z.enum(["exact", "range", "none"]),
    }),
  ),
};

export const findingSchema = z.strictObject({
  rule: z.string(),
  status: z.enum(STATUSES),
  message: z.string(),
  ...citedFigures,
  waiting: z.boolean(),
  distributor: z.optional(z.string()),
});

export const guidanceReplySchema = z.strictObject({ findings: z.array(findingSchema) });

export function fieldErrors(issues: readonly z.core.$ZodIssue[], prefix: string[] = []): FieldError[] {
  return issues.flatMap((issue) => {
    const path = [...prefix, ...issue.path.map(String)];
    if (issue.code !== "unrecognized_keys") return [{ path: path.join("."), message: issue.message }];
    return issue.keys.map((key) => ({ path: [...path, key].join("."), message: "is not a known field" }));
  });
}

/** The same verdict as the schema's, from the few fields given rather than from every fact declared. */
function givenFieldsPass(schema: z.ZodMiniType, value: unknown): boolean {
  const given = schema instanceof z.ZodMiniOptional ? schema.def.innerType : schema;
  if (!(given instanceof z.ZodMiniObject) || value === undefined) return schema.safeParse(value).success;
  if (typeof value !== "object" || value === null || Object.getPrototypeOf(value) !== Object.prototype) return false;
  return Object.entries(value).every(
    ([name, field]) => Object.hasOwn(given.shape, name) && givenFieldsPass(given.shape[name] as z.ZodMiniType, field),
  );
}

export function parseRequest(request: unknown): GuidanceRequest {
  if (givenFieldsPass(guidanceRequestSchema, request)) return request as GuidanceRequest;
  const result = guidanceRequestSchema.safeParse(request);
  if (!result.success) throw new InputError(fieldErrors(result.error.issues));
  return result.data;
}
