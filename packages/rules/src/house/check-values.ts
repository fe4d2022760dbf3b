import { sizingTable } from "@raceway/catalog";
import type { FactDefinition } from "../facts/definition.ts";
import { isObject, type Json, type Problems } from "./fields.ts";

/** `any` where a type cannot be told, so that one fault is not reported twice. */
export interface Shape {
  type: FactDefinition["type"] | "list" | "any";
  values?: string[] | undefined;
}

export interface Context {
  problems: Problems;
  /** The facts and values that may be read. */
  names: Map<string, Shape>;
}

const ANY: Shape = { type: "any" };
const NUMBER: Shape = { type: "number" };
const ARITHMETIC = ["sum", "product", "difference", "ratio"];
const FORMS = [
  "fact",
  "partColumn",
  ...ARITHMETIC,
  "firstOf",
  "by",
  "below",
  "numberIn",
  "join",
  "contains",
  "fitLimit",
  "table",
];
const FURTHER_FIELDS: Record<string, string[]> = { below: ["yes", "no"], fitLimit: ["fit", "size"] };

export function checkName(name: unknown, path: string, { problems, names }: Context): Shape {
  const shape = names.get(name as string);
  if (!shape && name !== undefined) problems.add(path, `${JSON.stringify(name)} is not a declared fact or value`);
  return shape ?? ANY;
}

export function expectType(shape: Shape, type: Shape["type"], path: string, { problems }: Context): void {
  if (shape.type !== "any" && type !== "any" && shape.type !== type) {
    problems.add(path, `must be a ${type}, not a ${shape.type}`);
  }
}

function checkNumbers(operands: unknown, path: string, context: Context): void {
  context.problems.each(operands, path, (item, at) => {
    if (item === null) context.problems.add(at, "must be a number, not null");
    expectType(checkValue(item, at, context), "number", at, context);
  });
}

function common(shapes: Shape[], path: string, context: Context): Shape {
  const { type } = shapes.find((shape) => shape.type !== "any") ?? ANY;
  for (const shape of shapes) expectType(shape, type, path, context);
  return { type };
}

function rowsOf(topic: unknown): readonly Json[] {
  try {
    return sizingTable(String(topic));
  } catch {
    return [];
  }
}

function checkLookup(lookup: Json, path: string, context: Context): Shape {
  const { problems } = context;
  problems.object(lookup, path, ["table", "column"], ["where", "band", "pick"]);
  problems.oneOf(lookup.pick, `${path}.pick`, ["min", "max", "list"]);
  const rows = rowsOf(lookup.table);
  if (rows.length === 0) problems.add(`${path}.table`, `no table has the topic ${JSON.stringify(lookup.table)}`);
  function checkColumn(column: unknown, at: string): void {
    if (rows.length > 0 && !rows.some((row) => Object.hasOwn(row, String(column)))) {
      problems.add(at, `${lookup.table} has no column ${JSON.stringify(column)}`);
    }
  }
  checkColumn(lookup.column, `${path}.column`);
  const { where = {}, band } = lookup;
  if (!isObject(where)) problems.add(`${path}.where`, "must be an object");
  for (const [column, value] of Object.entries(isObject(where) ? where : {})) {
    checkColumn(column, `${path}.where.${column}`);
    checkValue(value, `${path}.where.${column}`, context);
  }
  if (band !== undefined && problems.object(band, `${path}.band`, ["of", "over", "upTo"])) {
    expectType(checkValue(band.of, `${path}.band.of`, context), "number", `${path}.band.of`, context);
    for (const bound of ["over", "upTo"]) checkColumn(band[bound], `${path}.band.${bound}`);
  }
  return lookup.pick === "list" ? { type: "list" } : ANY;
}

function checkCases(choice: Json, path: string, context: Context): Shape {
  const { problems } = context;
  problems.object(choice, path, ["by", "cases"], ["otherwise"]);
  const { values } = checkName(choice.by, `${path}.by`, context);
  const { cases = {}, otherwise = null } = choice;
  if (!isObject(cases)) problems.add(`${path}.cases`, "must be an object");
  const shapes = Object.entries(isObject(cases) ? cases : {}).map(([key, value]) => {
    if (values) problems.oneOf(key, `${path}.cases`, values);
    return checkValue(value, `${path}.cases.${key}`, context);
  });
  return common([...shapes, checkValue(otherwise, `${path}.otherwise`, context)], `${path}.cases`, context);
}

/** Checks an expression, and tells what it gives. */
export function checkValue(value: unknown, path: string, context: Context): Shape {
  const { problems } = context;
  if (Array.isArray(value)) {
    problems.each(value, path, (item, at) => problems.text(item, at, 120));
    return { type: "list" };
  }
  if (value === null || value === undefined) return ANY;
  if (typeof value === "number" && !Number.isFinite(value)) problems.add(path, "must be a finite number");
  if (!isObject(value)) return { type: typeof value as Shape["type"] };
  const form = FORMS.find((key) => Object.hasOwn(value, key));
  if (!form) {
    problems.add(path, `must be a figure, or an object with one of ${FORMS.join(", ")}`);
    return ANY;
  }
  if (form === "table") return checkLookup(value, path, context);
  if (form === "by") return checkCases(value, path, context);
  const at = `${path}.${form}`;
  problems.object(value, path, [form, ...(FURTHER_FIELDS[form] ?? [])]);
  if (form === "fact") return checkName(value.fact, at, context);
  if (form === "partColumn") {
    problems.text(value.partColumn, at, 120);
    return ANY;
  }
  if (form === "numberIn") {
    checkValue(value.numberIn, at, context);
    return NUMBER;
  }
  if (form === "fitLimit") {
    problems.oneOf(value.fitLimit, at, ["upper", "lower"]);
    expectType(checkValue(value.fit, `${path}.fit`, context), "string", `${path}.fit`, context);
    expectType(checkValue(value.size, `${path}.size`, context), "number", `${path}.size`, context);
    return NUMBER;
  }
  if (["below", "contains"].includes(form) && (value[form] as unknown[] | null)?.length !== 2) {
    problems.add(at, "must be a list of two items");
  }
  if (form === "join" || form === "contains") {
    problems.each(value[form], at, (item, to) => checkValue(item, to, context));
    return { type: form === "join" ? "string" : "boolean" };
  }
  const shapes: Shape[] = [];
  if (form === "firstOf") problems.each(value.firstOf, at, (item, to) => shapes.push(checkValue(item, to, context)));
  else checkNumbers(value[form], at, context);
  if (form === "below") for (const key of ["yes", "no"]) shapes.push(checkValue(value[key], `${path}.${key}`, context));
  return ARITHMETIC.includes(form) ? NUMBER : common(shapes, at, context);
}

/** Checks named values in order and declares each, so that none can read itself. */
export function declareValues(values: unknown, path: string, context: Context): void {
  if (values === undefined) return;
  if (!isObject(values)) context.problems.add(path, "must be an object");
  for (const [name, value] of Object.entries(isObject(values) ? values : {})) {
    const at = `${path}.${name}`;
    if (!/^[a-z][A-Za-z0-9]*$/.test(name) || name in Object.prototype) {
      context.problems.add(at, "needs a name such as limitMm");
    } else if (context.names.has(name)) context.problems.add(at, "is already the name of a fact or value");
    else context.names.set(name, checkValue(value, at, context));
  }
}
