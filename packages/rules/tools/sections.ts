import type { Ref, readSources } from "@raceway/catalog/tools";
import type { RuleFiles } from "./read-rules.ts";

type Sources = ReturnType<typeof readSources>;
type Section = Sources[number]["sections"][number];

export interface SectionEntry {
  source: string;
  section: string;
  rules: string[];
  /** Steps of the installation sheets that cite it. */
  steps: string[];
  /** Why it has no rule of its own. */
  reason: string | undefined;
}

function cites(refs: Ref[] | undefined, source: string, { section, lines }: Section): boolean {
  return (refs ?? []).some(
    (ref) =>
      ref.source === source &&
      (ref.section === section ||
        (section.startsWith(`${ref.section}.`) && ref.lines[0] <= lines[1] && ref.lines[1] >= lines[0])),
  );
}

/** Every section that has prose or is cited, with what became of it. */
export function mapSections({ families, unruled }: RuleFiles, sources: Sources): SectionEntry[] {
  const rules = Object.values(families).flatMap((family) => family.rules.map(({ rule }) => rule));
  const steps = Object.values(families).flatMap(({ sheet }) => sheet.steps);
  const entries = new Map<string, SectionEntry>();
  for (const { id: source, sections } of sources) {
    for (const each of sections) {
      const { section, prose, repeats } = each;
      const citing = (owners: { id: string; refs?: Ref[] }[]): string[] =>
        owners.filter(({ refs }) => cites(refs, source, each)).map(({ id }) => id);
      const listed = unruled.find((entry) => entry.sections[source]?.includes(section))?.reason;
      const reason = listed ?? (repeats && `Repeats ${repeats.source} ${repeats.section}.`);
      const entry = { source, section, rules: citing(rules), steps: [...new Set(citing(steps))], reason };
      const key = `${source} ${section}`;
      if ((prose || entry.rules.length > 0) && !entries.has(key)) entries.set(key, entry);
    }
  }
  return [...entries.values()];
}

/** Sections that are not accounted for, and reasons that no longer hold. */
export function sectionProblems(files: RuleFiles, sources: Sources): string[] {
  const entries = mapSections(files, sources);
  const unaccounted = entries
    .filter(({ rules, reason }) => rules.length === 0 && !reason)
    .map(({ source, section }) => `${source} "${section}" has no rule and no reason`);
  const stale = files.unruled.flatMap(({ sections }) =>
    Object.entries(sections).flatMap(([source, names]) =>
      names
        .filter(
          (name) => !entries.some((each) => each.source === source && each.section === name && !each.rules.length),
        )
        .map((name) => `${source} "${name}" is listed without rules, but has some or is no section of prose`),
    ),
  );
  return [...unaccounted, ...stale];
}
