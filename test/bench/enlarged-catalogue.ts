import { glossary, notes } from "@raceway/catalog/notes";
import type { Rolldown } from "tsdown";
import { buildIndex } from "../../packages/assistant/tools/build-index.ts";
import packedNuts from "../../packages/catalog/src/generated/nuts.ts";
import { type PackedTable, recordsOf } from "../../packages/catalog/src/tables/packed.ts";

/** The same rows under new ids and designations, with ratings a little apart so that no two copies rank alike. */
function copyOfTable(table: PackedTable, copy: number): PackedTable {
  if (copy === 0) return table;
  const records = recordsOf(table);
  const { dynamicRatingN } = table.columns;
  return {
    ...table,
    columns: {
      ...table.columns,
      designation: records.map(({ designation }) => `${designation}-X${copy}`),
      ...(dynamicRatingN && {
        dynamicRatingN: dynamicRatingN.map((cell) => (typeof cell === "number" ? cell * (1 + copy / 100) : cell)),
      }),
    },
    extras: Object.fromEntries(records.map(({ id }, row) => [row, { ...table.extras[row], id: `${id}-x${copy}` }])),
  };
}

/** Builds with `factor` times the nuts and notes, in place of the compiled data: the product needs no hook for it. */
export function enlargedCatalogue(factor: number): Rolldown.Plugin {
  const copies = Array.from({ length: factor }, (_, copy) => copy);
  const manyNotes = copies.flatMap((copy) =>
    notes().map((note) => (copy === 0 ? note : { ...note, id: `${note.id}-x${copy}` })),
  );
  const data: Record<string, unknown> = {
    nuts: copies.flatMap((copy) => packedNuts().map((table) => copyOfTable(table, copy))),
    notes: manyNotes,
    "note-index": buildIndex(manyNotes, glossary()),
  };
  return {
    name: "enlarged-catalogue",
    load(id: string): string | undefined {
      const replacement = data[/[\\/]generated[\\/]([\w-]+)\.ts$/.exec(id)?.[1] ?? ""];
      if (!replacement) return undefined;
      const json = JSON.stringify(replacement).replace(/['\\]/g, "\\$&");
      return `let data;\nexport default () => (data ??= JSON.parse('${json}'));\n`;
    },
  };
}
