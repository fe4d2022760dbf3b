import type { InputError, Lang } from "@raceway/core";
import type { SelectorOptions } from "@raceway/selector";
import { type Draft, designOf, isActive } from "../state/draft.ts";
import type { Problem, Reply, Sized } from "../state/outcome.ts";
import { valueAt } from "../state/paths.ts";
import type { Engine } from "./engine.ts";

export interface Sizing {
  engine: Engine;
  lang: Lang;
  limit: number;
  options: SelectorOptions;
  /** Only these parts, such as those in stock. */
  ids: string[] | undefined;
}

const SWING = ["application.swingDeg", "application.swingsPerMin"];

function typingProblems(draft: Draft): Problem[] {
  return [...draft.typed].flatMap(([path, { fault }]) =>
    fault && isActive(draft, path) ? [{ path, cause: fault }] : [],
  );
}

function refusals(error: unknown, draft: Draft): Problem[] {
  const { name, errors } = error as InputError;
  if (name === "InputError") {
    return errors.flatMap(({ path, message }) => {
      // With neither figure of a swing, the selector asks for a speed, whose field is then hidden.
      const paths = path === "application.speedRpm" && draft.turning === "swings" ? SWING : [path];
      return paths.map((shown): Problem => ({ path: shown, cause: { kind: "refused", message } }));
    });
  }
  const named = ["application.supports.fixed", "application.supports.floating", "installation.fixedSupport"];
  const supports = named.filter((path) => typeof valueAt(draft.values, path) === "string");
  if (!/^(Unknown|Ambiguous)PartError$/.test(name) || supports.length === 0) throw error;
  const quoted = supports.filter((path) => (error as Error).message.includes(`"${valueAt(draft.values, path)}"`));
  return (quoted.length > 0 ? quoted : supports).map((path) => ({ path, cause: { kind: "unknown-part" } }));
}

/** Everything that the screens show for a draft, or what is wrong with it. */
export async function size(draft: Draft, { engine, lang, limit, options, ids }: Sizing): Promise<Sized | Problem[]> {
  const mistyped = typingProblems(draft);
  const { application, filter, installation } = designOf(draft);
  const { part: chosenId, compared } = draft;
  const shared = { application, installation, lang };
  const check = (part: string): Promise<Reply> => engine.check({ ...shared, part }, options);
  try {
    const request = { ...shared, filter: { ...filter, ...(ids && { ids }) }, limit: limit + 1, working: false };
    const selection = await engine.select(request, options);
    if (mistyped.length > 0) return mistyped;
    return {
      selection: { ...selection, candidates: selection.candidates.slice(0, limit) },
      more: selection.candidates.length > limit,
      chosen: chosenId === undefined ? undefined : await check(chosenId),
      compared: await Promise.all(compared.map(check)),
    };
  } catch (error) {
    const others = refusals(error, draft).filter(({ path }) => !mistyped.some((problem) => problem.path === path));
    return [...mistyped, ...others];
  }
}
