import { readdirSync, readFileSync } from "node:fs";

const CATALOG = new URL("../../../catalog/", import.meta.url);

function read(path: string): { family?: string; maker?: string } {
  return JSON.parse(readFileSync(new URL(path, CATALOG), "utf8"));
}

/** Who makes each selectable family, read from the data so that a new maker needs no change here. */
export function makersByFamily(): Record<string, string[]> {
  const tables = readdirSync(new URL("tables", CATALOG)).flatMap((source) => {
    const { maker = "" } = read(`sources/${source}.json`);
    return readdirSync(new URL(`tables/${source}`, CATALOG)).map((file) => ({
      maker,
      family: read(`tables/${source}/${file}`).family,
    }));
  });
  const makersOf = (family: string): string[] => [
    ...new Set(tables.filter((table) => table.family === family).map(({ maker }) => maker)),
  ];
  return { "ball-screw": makersOf("ball-screw"), "crossed-roller": makersOf("crossed-roller") };
}
