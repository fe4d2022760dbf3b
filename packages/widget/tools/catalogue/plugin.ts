import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { normalizePath, type Plugin } from "vite";
import disagreements from "../../../catalog/src/generated/disagreements.ts";
import nuts from "../../../catalog/src/generated/nuts.ts";
import rings from "../../../catalog/src/generated/rings.ts";
import sizingTables from "../../../catalog/src/generated/sizing-tables.ts";
import guidance from "../../../rules/src/generated/guidance.ts";
import { pool } from "./pooled.ts";
import type { Details, RingData } from "./restore.ts";
import { type LeanTable, leanDisagreement, splitTable } from "./split.ts";

const PACKAGES = normalizePath(fileURLToPath(new URL("../../../", import.meta.url)));
const RESTORE = `${PACKAGES}widget/tools/catalogue/restore.ts`;
const POOLED = `${PACKAGES}widget/tools/catalogue/pooled.ts`;
/** All the code that runs between a keystroke and the ranked list. */
const RANKING_CODE = ["selector/src", "rules/src", "catalog/src/codes/build", "widget/src/selector/results"];

function rankingCode(): string {
  return RANKING_CODE.flatMap((folder) =>
    readdirSync(PACKAGES + folder, { recursive: true, encoding: "utf8" })
      .filter((file) => file.endsWith(".ts") && !/\.test\.ts$|generated/.test(file))
      .map((file) => readFileSync(`${PACKAGES}${folder}/${file}`, "utf8")),
  ).join("\n");
}

const parsed = (data: unknown): string => `JSON.parse(${JSON.stringify(JSON.stringify(data))})`;
const dataModule = (data: unknown): string => `let data; export default () => (data ??= ${parsed(data)});`;
const tablesModule = (tables: LeanTable[]): string =>
  `import { unpool } from ${JSON.stringify(POOLED)}; let data; export default () => (data ??= unpool(${parsed(pool(tables))}));`;
const restoring = (restore: string, data: LeanTable[] | RingData | Details): string =>
  `import { ${restore} } from ${JSON.stringify(RESTORE)}; ${restore}(${parsed(data)});`;

function modules(): Record<string, string> {
  const { ballScrew, crossedRoller } = guidance();
  const code = rankingCode() + JSON.stringify(ballScrew);
  // A nut's columns are named outright; another table's may be named by a template such as `dimension${symbol}Mm`.
  const templates = [...code.matchAll(/`([a-z]\w+)\$\{[^}`]*\}(\w*)`/g)].map(
    ([, start, end]) => new RegExp(`^${start}\\w+${end}$`),
  );
  const isNamed = (name: string): boolean => code.includes(name);
  const isRead = (name: string): boolean => isNamed(name) || templates.some((template) => template.test(name));
  const screwMakers = new Set(nuts().map(({ maker }) => maker));
  // A topic's rows are gathered once, so its tables must arrive together.
  const screwTopics = new Set(sizingTables().flatMap(({ maker, topic }) => (screwMakers.has(maker) ? [topic] : [])));
  const ringTables = sizingTables().filter(({ topic }) => !screwTopics.has(topic));
  const nutParts = nuts().map((table) => splitTable(table, isNamed));
  const ringParts = rings().map((table) => splitTable(table, (name) => name === "designation"));
  const sizingParts = sizingTables().flatMap((table) =>
    ringTables.includes(table) ? [] : [splitTable(table, isRead)],
  );
  return {
    [`${PACKAGES}catalog/src/generated/nuts.ts`]: tablesModule(nutParts.map(([lean]) => lean)),
    [`${PACKAGES}catalog/src/generated/sizing-tables.ts`]: tablesModule(sizingParts.map(([lean]) => lean)),
    [`${PACKAGES}catalog/src/generated/rings.ts`]: dataModule([]),
    [`${PACKAGES}catalog/src/generated/disagreements.ts`]: dataModule(disagreements().map(leanDisagreement)),
    [`${PACKAGES}rules/src/generated/guidance.ts`]: dataModule({
      ballScrew,
      crossedRoller: { ...crossedRoller, rules: [] },
    }),
    "\0virtual:catalogue/ring-names": restoring(
      "restoreRingNames",
      ringParts.map(([lean]) => lean),
    ),
    "\0virtual:catalogue/rings": `import "virtual:catalogue/ring-names"; ${restoring("restoreRings", {
      parts: ringParts.map(([, details]) => details),
      tables: ringTables,
      rules: crossedRoller.rules,
    })}`,
    "\0virtual:catalogue/details": restoring("restoreDetails", {
      tables: [...nutParts, ...sizingParts].map(([, details]) => details),
      disagreements: disagreements(),
    }),
  };
}

/**
 * Ships the catalogue in lots, to keep the first page within its budget. The generated modules keep what ranking
 * ball screws reads. Importing `virtual:catalogue/ring-names` adds what a stock list needs to recognise a crossed
 * roller, `virtual:catalogue/rings` their figures, tables and rules, and `virtual:catalogue/details` every other column
 * and the wording of errata and disagreements.
 */
export function catalogueInLots(): Plugin {
  let sources: Record<string, string> = {};
  return {
    name: "catalogue-in-lots",
    enforce: "pre",
    buildStart() {
      sources = modules();
    },
    resolveId: (id) => (id.startsWith("virtual:catalogue/") ? `\0${id}` : undefined),
    load: (id) => sources[id],
  };
}
