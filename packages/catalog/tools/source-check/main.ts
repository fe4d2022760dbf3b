import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Citation } from "@raceway/core";
import { FORMULAS } from "@raceway/core/registry";
import { compileCatalog } from "../compile/catalog.ts";
import { PROJECT_ROOT, readCatalog } from "../read-catalog.ts";
import { report } from "../report.ts";
import type { Ref } from "../schema/common.ts";
import { checkCitations, checkPageMaps, checkRefs } from "./citations.ts";
import { checkCopiedProse } from "./copied-prose.ts";
import { checkDroppedRows } from "./dropped-rows.ts";
import { catalogClaims, checkClaims } from "./passage-figures.ts";
import { ruleClaims } from "./rule-claims.ts";
import { readSourceTexts } from "./source-text.ts";
import { checkTableFigures } from "./table-figures.ts";
import { refsIn } from "./walk.ts";

function readProjectFiles(): Map<string, string> {
  const listing = execFileSync("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], {
    cwd: PROJECT_ROOT,
    encoding: "utf8",
  });
  const paths = listing
    .split("\0")
    .filter((path) => path && !path.endsWith(".png") && existsSync(join(PROJECT_ROOT, path)));
  return new Map(paths.map((path) => [path, readFileSync(join(PROJECT_ROOT, path), "utf8")]));
}

const [folder, filter = ""] = process.argv.slice(2);
if (!folder) {
  console.error("Usage: npm run source-check -- <folder with the catalogues' text> [text to filter problems by]");
  process.exit(2);
}

const files = readCatalog();
const texts = readSourceTexts(
  folder,
  files.sources.map(({ id }) => id),
);
const projectFiles = readProjectFiles();
const ruleFiles = [...projectFiles]
  .filter(([path]) => /^rules\/.*\.json$/.test(path))
  .map(([path, text]): [string, unknown] => [path, JSON.parse(text)]);
const catalogFiles = (["tables", "errata", "disagreements", "notes"] as const).flatMap((kind) =>
  files[kind].map((file): [string, unknown] => [`${kind}/${file.id}`, file]),
);
const claims = [...catalogClaims(files, texts), ...ruleFiles.flatMap(([path, file]) => ruleClaims(path, file))];
const refs = [...catalogFiles, ...ruleFiles].flatMap(([name, file]) =>
  refsIn(file).map((ref): [string, Ref] => [name, ref]),
);
const formulaCitations = FORMULAS.flatMap(({ id, citations }) =>
  citations.map((citation): [string, Citation] => [`formula ${id}`, citation]),
);

const problems = [
  ...compileCatalog(files).problems,
  ...checkPageMaps(files.sources, texts),
  ...checkRefs(refs, files.sources, texts),
  ...checkCitations(formulaCitations, files.sources, texts),
  ...checkTableFigures(files, texts),
  ...checkClaims(claims, texts),
  ...checkDroppedRows(files, texts),
  ...checkCopiedProse(projectFiles, texts),
];
const rowCount = files.tables.flatMap(({ rows }) => rows).length;
report(
  problems.filter((problem) => problem.includes(filter)),
  `Source check: ${rowCount} table rows, ${claims.length} passages, ${refs.length + formulaCitations.length} citations and ${projectFiles.size} files.`,
);
