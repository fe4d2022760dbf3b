import type { Part } from "@raceway/catalog";
import { InputError } from "@raceway/core";
import type { CheckReply } from "../reply/types.ts";
import type { Suggestion } from "../schemas/reply.ts";
import { say } from "../wording/say.ts";
import type { Wording } from "../wording/wording.ts";
import { findFitting, type Search } from "./search.ts";

interface Step {
  /** Built on demand, since most steps are never tried. */
  value(): Suggestion["value"];
  /** How the message puts it. */
  shown: number | string;
}

/** One field of the request and the values to try for it, mildest first; each must ease the one before. */
export interface Change {
  field: string;
  kind: keyof Wording["changes"];
  steps: Step[];
  /** Turns "drop this filter" into the value that the part found needs. */
  settle?(part: Part): number;
}

/** So few are tried in turn, rules and all; more are bisected by arithmetic alone. */
const FEW_STEPS = 4;

/** 95 %, 90 % … 5 %. */
export const PERCENTS: readonly number[] = Array.from({ length: 19 }, (_, index) => 95 - 5 * index);

export function stepsOf(values: readonly number[]): Step[] {
  return values.map((value) => ({ value: () => value, shown: value }));
}

/** Ever smaller round values below `present`, down to `least`. */
export function lowering(present: number, least = 0): Step[] {
  return stepsOf(
    PERCENTS.map((percent) => Number(((present * percent) / 100).toPrecision(3))).filter((value) => value > least),
  );
}

export function dropping(field: string): Change {
  return { field, kind: "drop", steps: [{ value: () => null, shown: field.slice(field.lastIndexOf(".") + 1) }] };
}

function withField(holder: object, [key = "", ...rest]: string[], value: unknown): object {
  const inner =
    rest.length > 0 ? withField((holder as Record<string, object>)[key] ?? {}, rest, value) : (value ?? undefined);
  return { ...holder, [key]: inner };
}

/** The mildest step, if any, with which some part passes the screening, by bisection among the parts that are still in. */
function mildestStep<Item extends { part: Part }>(
  steps: Step[],
  searchWith: (step: Step) => Search<Item, CheckReply>,
): Step[] {
  let survivors: readonly Item[] | undefined;
  let mildest: Step[] = [];
  let low = 0;
  let high = steps.length - 1;
  for (let index = high; low <= high; index = (low + high) >> 1) {
    const search = searchWith(steps[index] as Step);
    const passing = (survivors ?? search.pool).filter((item) =>
      search.screen(item).every(({ status }) => status === "pass" || status === "warn"),
    );
    if (passing.length === 0) low = index + 1;
    else [survivors, mildest, high] = [passing, steps.slice(index, index + 1), index - 1];
  }
  return mildest;
}

/** Each change that makes a part fit, proved by running the changed request, rules and all. */
export async function suggest<Request extends object, Item extends { part: Part }>(
  request: Request,
  changes: Change[],
  prepare: (request: Request) => Search<Item, CheckReply>,
  words: Wording,
): Promise<Suggestion[]> {
  const suggestions: Suggestion[] = [];
  for (const { field, kind, steps, settle } of changes) {
    const searchWith = (step: Step): Search<Item, CheckReply> =>
      prepare(withField(request, field.split("."), step.value()) as Request);
    try {
      for (const step of steps.length > FEW_STEPS ? mildestStep(steps, searchWith) : steps) {
        const [fitting] = (await findFitting(searchWith(step), 1, { judgedOnly: true })).candidates;
        if (!fitting) continue;
        const { id, designation } = fitting.part;
        const settled = settle?.(fitting.part);
        const message = say(words.changes[kind], words.lang, { value: settled ?? step.shown, part: designation });
        suggestions.push({ field, value: settled ?? step.value(), message, part: { id, designation } });
        break;
      }
    } catch (error) {
      // A change that contradicts the rest of the request is simply no suggestion.
      if (!(error instanceof InputError)) throw error;
    }
  }
  return suggestions;
}
