/** For each column, the headings that name it: the surest pattern first. Earlier columns choose first. */
export type Columns<Key extends string> = Record<Key, RegExp[]>;

export interface Headings<Key extends string> {
  places: Partial<Record<Key, number>>;
  /** Two headings with an equal claim to one column. */
  rivals?: [string, string];
}

const LONGEST_CHARS = 80;

/** Lower case, without accents or punctuation: "Velocità [mm/s]" and "velocita_mm_s" come out the same. */
export function plain(text: string): string {
  return text
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replace(/[^a-z0-9%]+/g, " ")
    .trim();
}

export function findColumns<Key extends string>(cells: string[], columns: Columns<Key>): Headings<Key> {
  const names = cells.map((cell) => (cell.length > LONGEST_CHARS ? "" : plain(cell)));
  const found: Headings<Key> = { places: {} };
  for (const key of Object.keys(columns) as Key[]) {
    const [place, rival] =
      columns[key]
        .map((pattern) => names.flatMap((name, at) => (pattern.test(name) ? [at] : [])))
        .find((places) => places.length > 0) ?? [];
    if (place === undefined) continue;
    if (rival !== undefined) found.rivals = [cells[place] ?? "", cells[rival] ?? ""];
    found.places[key] = place;
    names[place] = "";
  }
  return found;
}
