import { localized } from "../schema/common.ts";
import { type Claim, figuresOfText } from "./passage-figures.ts";
import { objectsIn, refsIn } from "./walk.ts";

/** Nothing, one of a thing and the whole in percent are arithmetic, not catalogue figures. */
const NEUTRAL_FIGURES: number[] = [0, 1, 100];

function figuresIn(content: object): number[] {
  return [...objectsIn(content)].flatMap((each) => {
    const text = localized.safeParse(each);
    if (text.success) return figuresOfText(text.data);
    const numbers = Object.values(each).filter((value) => typeof value === "number");
    return numbers.map(Math.abs).filter((value) => !NEUTRAL_FIGURES.includes(value));
  });
}

function claimOf(name: string, entry: object): Claim {
  const { examples: _examples, derived, ...rest } = entry as Record<string, unknown>;
  const content: object = JSON.parse(JSON.stringify(rest, (key, value) => (key === "refs" ? undefined : value)));
  return { name, figures: figuresIn(content), refs: refsIn(rest), derived: derived as Claim["derived"] };
}

/**
 * The thresholds and texts of each rule, sheet step and shared value in a file of rules/.
 * Examples are inputs, and claim nothing. A shared value without refs may hold no figure.
 */
export function ruleClaims(path: string, file: unknown): Claim[] {
  if (path.startsWith("rules/values/")) {
    return Object.entries(file as object).map(([name, entry]) =>
      claimOf(`${path} ${name}`, typeof entry === "object" && entry !== null ? entry : { entry }),
    );
  }
  return [...objectsIn(file)].flatMap((entry) =>
    "id" in entry && "refs" in entry ? [claimOf(`${path} ${entry.id}`, entry)] : [],
  );
}
