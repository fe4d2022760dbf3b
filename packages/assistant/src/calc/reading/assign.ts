import { once } from "../../language/once.ts";
import { overlap, phrase, type Span, spansOf } from "./patterns.ts";
import type { Quantity } from "./quantities.ts";
import { ROLES, type Role } from "./roles.ts";
import { dimensionOf, measuredIn } from "./units.ts";

export interface Cue extends Span {
  word: string;
  role: Role;
}

interface Pairing {
  cue: Cue | undefined;
  score: number;
}

/** How far a name may stand from its value, and how many cues can crowd one phrase. Both keep long texts quick. */
const REACH_CHARS = 50;
const NEIGHBOURS = 10;

const patterns = once(() => ROLES.map((role) => ({ role, pattern: phrase(role.cue, "g") })));

/** Words that may stand between a name and its value without parting them. */
const LINK = phrase(
  "as|came|comes|out|works|sale|salen|me|mi|viene|risulta|de|del|di|da|della|dell|d|of|is|es|e|son|sono|are|the|el|la|il|lo|un|una|a|an|al|at|about|around|approx~|unos|unas|circa|sui|aprox~|only|solo|max~|massim[oa]|peak|total~|util~|useful|usable|dia~|ø|length|longitud|lunghezza|distan~|load|force|carga|carico|fuerza|forza|torque|par|coppia|stiffness|rigid~|iner[tcz]ia|angle|angulo|angolo|value|valor~|factor|fattore|mm|pure|pur[ao]|pari|igual|vale|set|to|by|tiene|has|ha|gives|da|friction|rozamiento|attrito|direct[oa]|dirett[oa]|mec+h?anic~",
  "g",
);
/** Words that start a new thought: in "what rating for 5 kN" the load is not the rating. */
const BREAK =
  /(?<![a-z])(?:for|para|per|with|con|if|si|se|under|bajo|sotto|and|y|but|pero|ma|when|cuando|quando)(?![a-z])|[,;?¿]|\. /g;
/** "Preloaded with 3 kN" does name its value. */
const PARTICIPLE = /(?:a[dt][oa]|ed)$/;
const AGENT = /^ (?:with|con) /;
const OWNED = /^ ?(?:de|di|of|d'|del|della|en|in|on the|en el|en la|sul|sulla|nell') ?$/;

/** "Shaft 25" and "motor 3000" are no stiffness and no inertia: these roles are known by their units. */
const NEVER_BARE = new Set(["N/µm", "kg·m²", "N·m", "s", "h", "rev", "kg"]);
const QUALIFIED = /^ (?:de|del|della|di|of|da) (?:[a-z]+ ){1,3}$/;

export function isUsual(value: number, { usual: [from, to] }: Role): boolean {
  return Math.abs(value) >= from && Math.abs(value) <= to;
}

/** The quantity's readings in the role's unit; none where it measures something else. */
export function readingsAs({ readings, unit }: Quantity, role: Role): number[] {
  if (unit !== "") return readings.flatMap((reading) => measuredIn(reading, unit, role.unit) ?? []);
  const isShare = role.unit === "" && role.usual[1] === 1 && role.usual[0] >= 0.3;
  return readings.map((reading) => (isShare && reading > 30 ? reading / 100 : reading));
}

function cuesIn(text: string, quantities: Quantity[]): Cue[] {
  const all = patterns()
    .flatMap(({ role, pattern }) =>
      spansOf(pattern, text).map((span) => ({ ...span, role, word: text.slice(span.start, span.end) })),
    )
    .filter((cue) => !quantities.some((quantity) => overlap(cue, quantity)))
    .filter((cue) =>
      quantities.some(({ start, end }) => overlap(cue, { start: start - REACH_CHARS, end: end + REACH_CHARS })),
    )
    .sort((first, second) => first.start - second.start);
  const hides = (outer: Cue, inner: Cue): boolean =>
    (inner.role.unit !== "N/µm" || outer.role.unit === "N/µm") &&
    outer.role.key !== "loadPercentOfRating" &&
    outer.start <= inner.start &&
    outer.end >= inner.end &&
    outer.end - outer.start > inner.end - inner.start;
  // In "root diameter" the general word only completes the specific one.
  const completes = (general: Cue, specific: Cue): boolean =>
    general.role.isGeneral &&
    !specific.role.isGeneral &&
    general.role.key !== "nominalDiameterMm" &&
    specific.role.key !== "leadMm" &&
    general.role.unit === specific.role.unit &&
    /^ (?:d[a-z]{1,4} )?$/.test(
      text.slice(Math.min(general.end, specific.end), Math.max(general.start, specific.start)),
    );
  const neighbours = (index: number): Cue[] => all.slice(Math.max(0, index - NEIGHBOURS), index + NEIGHBOURS);
  return all.filter((cue, index) => !neighbours(index).some((other) => hides(other, cue) || completes(cue, other)));
}

/** How well a cue names a quantity; zero or less where it does not. */
function scoreOf(text: string, quantity: Quantity, cue: Cue): number {
  const { role } = cue;
  const readings = readingsAs(quantity, role);
  if (readings.length === 0) return 0;
  if (quantity.unit === "km" && role.unit !== "km") return 0;
  const isBare = quantity.unit === "";
  if (isBare && !role.isGeneral && NEVER_BARE.has(role.unit)) return 0;
  const fits = readings.some((reading) => isUsual(reading, role));
  const follows = cue.start >= quantity.end;
  const gap = follows
    ? text.slice(quantity.end, cue.start)
    : text.slice(cue.end, quantity.start).replace(AGENT, (word) => (PARTICIPLE.test(cue.word) ? " " : word));
  const strangers =
    gap
      .replace(BREAK, " ")
      .replace(LINK, " ")
      .match(/[a-z]+/g)?.length ?? 0;
  const breaks = gap.match(BREAK)?.length ?? 0;
  const isSymbol = cue.end - cue.start <= 2;
  const isPlain = role.unit === "" || role.key === "leadMm";
  if (isBare && (strangers > 1 || breaks > 0 || (!fits && (!isPlain || strangers > 0 || follows)))) return 0;
  if (
    isSymbol &&
    ((strangers > 0 && !QUALIFIED.test(gap)) || breaks > 0 || (follows && !/^[ (]*(?:de |di |of )?$/.test(gap)))
  )
    return 0;
  // "Screw of 2 m" and "lead error over 300 mm" give a length.
  if (!fits && (role.key === "nominalDiameterMm" || (role.key === "leadMm" && readings.some((mm) => mm > 0)))) return 0;
  // Kilos are a mass wherever a mass is named.
  const loose = !isBare && dimensionOf(quantity.unit) !== dimensionOf(role.unit) ? 1 : 0;
  const side = follows ? (OWNED.test(gap) ? -0.5 : 0.5) : /^ ?[=:] ?$/.test(gap) ? -3 : 0;
  const distance = strangers * (follows ? 3.5 : 2) + breaks * 10 + gap.length / 20;
  return (role.isGeneral ? 5 : 10) - distance - side - loose - (fits ? 0 : isBare ? 7 : 6);
}

/**
 * The cue that names each quantity, if any. Cues stand before or after their values, so the best pairing in
 * reading order is sought over the whole text: "radial 5 kN axial 3 kN" and "5 kN radial 3 kN axial" both work.
 */
export function cuesOf(text: string, quantities: Quantity[]): (Cue | undefined)[] {
  const cues = cuesIn(text, quantities);
  let paths: { total: number; cues: (Cue | undefined)[] }[] = [{ total: 0, cues: [] }];
  quantities.forEach((quantity, index) => {
    const [from, to] = [quantities[index - 1]?.end ?? 0, quantities[index + 1]?.start ?? text.length];
    const pairings: Pairing[] = cues
      .filter(({ start, end }) => start >= from && end <= to)
      .map((cue) => ({ cue, score: scoreOf(text, quantity, cue) }))
      .filter(({ score }) => score > 0);
    const earlier = paths;
    paths = [{ cue: undefined, score: 0 }, ...pairings].flatMap(({ cue, score }) => {
      const best = earlier.find((path) => !cue || (path.cues.at(-1)?.end ?? 0) <= cue.start);
      return best ? [{ total: best.total + score, cues: [...best.cues, cue] }] : [];
    });
    paths.sort((first, second) => second.total - first.total);
  });
  return paths[0]?.cues ?? [];
}
