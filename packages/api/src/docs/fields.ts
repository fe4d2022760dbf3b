import { html } from "hono/html";
import type { JsonSchema } from "../openapi/components.ts";

export type Markup = ReturnType<typeof html> | "";

/** zod marks every whole number with the bounds of a safe integer. */
const UNSTATED_BOUND = 1e15;

const branchesOf = (schema: JsonSchema): JsonSchema[] => (schema.anyOf ?? schema.oneOf ?? [schema]) as JsonSchema[];
const itemsOf = (schema: JsonSchema): JsonSchema => (schema.items ?? {}) as JsonSchema;
const numberText = (value: number): string =>
  Math.abs(value) >= 1e7 ? value.toExponential().replace("+", "") : String(value);

function rangeOf({ minimum, exclusiveMinimum, maximum, maxLength, maxItems }: JsonSchema): string {
  const stated = (bound: unknown): bound is number => typeof bound === "number" && Math.abs(bound) < UNSTATED_BOUND;
  return [
    stated(minimum) && `from ${numberText(minimum)}`,
    stated(exclusiveMinimum) && `over ${numberText(exclusiveMinimum)}`,
    stated(maximum) && `up to ${numberText(maximum)}`,
    stated(maxLength) && `up to ${maxLength} characters`,
    stated(maxItems) && `of up to ${maxItems}`,
  ]
    .filter(Boolean)
    .join(" ");
}

function typeOf(schema: JsonSchema): Markup {
  if (schema.anyOf ?? schema.oneOf) {
    return html`${branchesOf(schema).map((branch, index) => html`${index > 0 ? " or " : ""}${typeOf(branch)}`)}`;
  }
  const name = schema.$ref?.split("/").at(-1);
  if (name) return html`<a href="#schema-${name}">${name}</a>`;
  const values = schema.enum ?? (schema.const === undefined ? undefined : [schema.const]);
  if (values) return html`${values.map((value) => html` <code>${String(value)}</code>`)}`;
  if (schema.type === "array") return html`list ${rangeOf(schema)} (${typeOf(itemsOf(schema))})`;
  return html`${`${[schema.type ?? "any"].flat().join(" or ")} ${rangeOf(schema)}`.trim()}`;
}

/** The objects that a field holds, directly, as a choice or in a list. */
function objectsIn(schema: JsonSchema): JsonSchema[] {
  return branchesOf(schema).flatMap((branch) => {
    if (branch.type === "array") return objectsIn(itemsOf(branch));
    return branch.properties ? [branch] : [];
  });
}

export function field(name: string, schema: JsonSchema, required: boolean): Markup {
  const line = html`<b>${name}</b>${required ? html` <i>required</i>` : ""}
    <span class="type">${typeOf(schema)}${schema.default === undefined ? "" : html`, default <code>${String(schema.default)}</code>`}</span>
    ${schema.description ? html`<span class="note">${schema.description}</span>` : ""}`;
  const inner = objectsIn(schema);
  return inner.length === 0
    ? html`<li>${line}</li>`
    : html`<li><details><summary>${line}</summary>${inner.map((each) => fields(each))}</details></li>`;
}

export function fields({ properties = {}, required = [] }: JsonSchema): Markup {
  const items = Object.entries(properties).map(([name, schema]) =>
    field(name, schema as JsonSchema, required.includes(name)),
  );
  return html`<ul class="fields">${items}</ul>`;
}
