import type { Family } from "../state/draft.ts";

/** Filled in by the build from the catalogue, which itself is fetched only after first paint. */
declare const MAKERS_BY_FAMILY: Record<Family, string[]>;

export interface Offer {
  families: Family[];
  /** Undefined when all are offered. */
  makers: string[] | undefined;
  faults: string[];
}

function wordsOf(attribute: string | null | undefined): string[] {
  return [
    ...new Set(
      String(attribute ?? "")
        .toLowerCase()
        .match(/[^\s,]+/g),
    ),
  ];
}

/** Reads the `families` and `makers` attributes. A family that none of the makers builds is left out. */
export function offerOf(familiesAttribute: string | undefined, makersAttribute: string | undefined): Offer {
  const faults: string[] = [];
  const known = <Word extends string>(name: string, attribute: string | undefined, all: Word[]): Word[] => {
    const asked = wordsOf(attribute) as Word[];
    for (const word of asked)
      if (!all.includes(word)) faults.push(`${name}: "${word}" is not one of ${all.join(", ")}.`);
    const valid = asked.filter((word) => all.includes(word));
    return valid.length > 0 ? valid : all;
  };
  const allMakers = Object.values(MAKERS_BY_FAMILY).flat();
  const makers = known("makers", makersAttribute, allMakers);
  const asked = known("families", familiesAttribute, Object.keys(MAKERS_BY_FAMILY) as Family[]);
  const built = asked.filter((family) => MAKERS_BY_FAMILY[family].some((maker) => makers.includes(maker)));
  if (built.length === 0) faults.push(`makers: none of ${makers.join(", ")} builds ${asked.join(" or ")}.`);
  return { families: built.length > 0 ? built : asked, makers: makers === allMakers ? undefined : makers, faults };
}
