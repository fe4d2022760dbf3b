import { FORMULAS } from "@raceway/core/registry";
import { once } from "../../language/once.ts";
import type { Fact, Row, Value } from "../reading/facts.ts";
import { findRole } from "../reading/roles.ts";
import { driveRoutes } from "./drive-routes.ts";
import { lifeRoutes } from "./life-routes.ts";
import { ringRoutes } from "./ring-routes.ts";
import { byFormula, type Need, type Problem, type Route } from "./route.ts";
import { shaftRoutes } from "./shaft-routes.ts";
import { findTerm } from "./terms.ts";

/** How a quantity follows from the facts, before any arithmetic is done. */
export interface Derivation {
  source:
    | { fact: Fact }
    | { assumed: Value }
    | { route: Route; inputs: { need: Need; from: Derivation }[] }
    | undefined;
  /** The slots that nothing supplies. */
  missing: string[];
  used: Set<Fact>;
}

/** As inputs these are demands or limits, not results, so their formulas are listed under other slots. */
const STATED_ONLY = new Set(["accelerationTimeS", "staticSafety", "dn"]);

/** Every registry formula is a route to its own id, unless a listed route already says when it applies. */
const routes = once((): Map<string, Route[]> => {
  const listed = [...lifeRoutes(), ...driveRoutes(), ...shaftRoutes(), ...ringRoutes()];
  const direct = FORMULAS.filter(({ id }) => !listed.some((route) => route.slot === id && route.formula === id));
  const bySlot = new Map<string, Route[]>();
  for (const route of [...listed, ...direct.filter(({ id }) => !STATED_ONLY.has(id)).map(({ id }) => byFormula(id))]) {
    bySlot.set(route.slot, [...(bySlot.get(route.slot) ?? []), route]);
  }
  return bySlot;
});

/** Users can state these, but more often state what they come from, so that is what is asked for. */
const INTERMEDIATE = new Set(
  "lifeRev equivalentLoadN staticLoadN forwardLifeRev backwardLifeRev variationPer300Um".split(" "),
);

const lacking = (slot: string): Derivation => ({ source: undefined, missing: [slot], used: new Set() });
const ofFact = (fact: Fact): Derivation => ({ source: { fact }, missing: [], used: new Set([fact]) });

export const statedCount = ({ used }: Derivation): number => [...used].filter(({ origin }) => origin !== "part").length;

/** A single mass is a list of one, and phases in linear speed get their rpm from the lead. */
function deriveList({ slot, input }: Need, problem: Problem): Derivation {
  const { facts } = problem;
  const fields = input?.kind === "list" ? input.fields.map(({ key }) => key) : [];
  const list = facts.get(slot);
  const sources = list ? [list] : fields.flatMap((key) => facts.get(key) ?? []);
  const single = { heightMm: 0, ...Object.fromEntries(sources.map(({ key, value }) => [key, Number(value)])) };
  const rows: Row[] = Array.isArray(list?.value) ? list.value : slot === "masses" ? [single] : [];
  const lead = facts.get("leadMm");
  const converts = fields.includes("speedRpm") && rows[0]?.speedMmS !== undefined;
  if (converts && !lead) return { ...lacking("leadMm"), used: new Set(sources) };
  const full = rows.map((row) =>
    converts ? { ...row, speedRpm: Math.abs((60 * (row.speedMmS ?? 0)) / Number(lead?.value)) } : row,
  );
  const absent = rows.length === 0 ? slot : fields.find((key) => (full[0] as Row)[key] === undefined);
  if (absent) return lacking(absent);
  const value = full.map((row) => Object.fromEntries(fields.map((key) => [key, (row as Row)[key] ?? 0])));
  const fact: Fact = { key: slot, value, origin: "figure", readings: [] };
  return { source: { fact }, missing: [], used: new Set(converts && lead ? [...sources, lead] : sources) };
}

function deriveNeed(need: Need, problem: Problem, path: string[]): Derivation {
  const found = need.input?.kind === "list" ? deriveList(need, problem) : derive(need.slot, problem, path);
  if (need.fallback === undefined || (found.missing.length === 0 && found.used.size > 0)) return found;
  // A stated preload or mass is never dropped for want of one more figure.
  const isBegun = ["preloadN", "radialN", "momentNm"].includes(need.slot) && statedCount(found) > 0;
  return isBegun ? found : { source: { assumed: need.fallback }, missing: [], used: new Set() };
}

function follow(route: Route, problem: Problem, path: string[]): Derivation {
  const inputs = route.needs.map((need) => ({ need, from: deriveNeed(need, problem, path) }));
  const [only] = inputs;
  if (route.equation === undefined && only) return only.from;
  const missing = [...new Set(inputs.flatMap(({ from }) => from.missing))];
  return { source: { route, inputs }, missing, used: new Set(inputs.flatMap(({ from }) => [...from.used])) };
}

/** The way to a quantity that lacks least and, among those, uses most of what was stated. */
export function derive(slot: string, problem: Problem, path: string[] = []): Derivation {
  const fact = problem.facts.get(slot);
  if (fact) return ofFact(fact);
  if (path.includes(slot)) return lacking(slot);
  const [best] = (routes().get(slot) ?? [])
    .filter(({ when }) => when?.(problem) ?? true)
    .map((route) => follow(route, problem, [...path, slot]))
    .sort((first, second) => first.missing.length - second.missing.length || statedCount(second) - statedCount(first));
  if (!best) return lacking(slot);
  const isAskable = path.length > 0 && findRole(slot) && findTerm(slot) && !INTERMEDIATE.has(slot);
  return isAskable && best.missing.length > 0 && statedCount(best) === 0 && best.missing[0] !== "orientation"
    ? lacking(slot)
    : best;
}
