import { findNut, findRing, type Part } from "@raceway/catalog";
import { type FieldError, InputError } from "@raceway/core";
import guidance from "../generated/guidance.ts";
import type { FactValue, Family } from "./definition.ts";

/** What is being reviewed: the facts given, and those that the part adds. */
export interface Subject {
  family: Family;
  facts: ReadonlyMap<string, FactValue>;
  part?: Part;
}

const partFactsByFamily = new Map<Family, string[]>();

function partFacts(family: Family): string[] {
  let names = partFactsByFamily.get(family);
  if (!names) {
    const { facts } = guidance()[family];
    names = Object.keys(facts).filter((name) => facts[name]?.fromPart);
    partFactsByFamily.set(family, names);
  }
  return names;
}

export function subjectOf(family: Family, given: object): Subject {
  const facts = new Map<string, FactValue>();
  for (const [name, value] of Object.entries(given)) if (value !== undefined) facts.set(name, value);
  if (!facts.has("part")) return { family, facts };
  const find = family === "ballScrew" ? findNut : findRing;
  const part = find(facts.get("part") as string, { source: facts.get("source") as string | undefined });
  const errors: FieldError[] = [];
  for (const name of partFacts(family)) {
    const printed = part[name] as FactValue | null | undefined;
    if (printed === null || printed === undefined) continue;
    if ((facts.get(name) ?? printed) !== printed) {
      errors.push({ path: `${family}.${name}`, message: `contradicts ${part.designation}, which has ${printed}` });
    }
    facts.set(name, printed);
  }
  if (errors.length > 0) throw new InputError(errors);
  facts.set("part", part.id);
  return { family, facts, part };
}
