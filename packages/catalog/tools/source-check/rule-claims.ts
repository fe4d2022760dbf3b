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

/** The thresholds and texts of each rule and sheet step in a file of rules/. Examples are inputs, and claim nothing. */
export function ruleClaims(path: string, file: unknown): Claim[] {
  return [...objectsIn(file)].flatMap((entry) => {
    if (!("id" in entry && "refs" in entry)) return [];
    const { examples: _examples, derived, ...rest } = entry as Record<string, unknown>;
    const content: object = JSON.parse(JSON.stringify(rest, (key, value) => (key === "refs" ? undefined : value)));
    return [
      {
        name: `${path} ${entry.id}`,
        figures: figuresIn(content),
        refs: refsIn(rest),
        derived: derived as Claim["derived"],
      },
    ];
  });
}
