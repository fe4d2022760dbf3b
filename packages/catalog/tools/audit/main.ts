import { compileCatalog } from "../compile/catalog.ts";
import { readCatalog } from "../read-catalog.ts";
import { report } from "../report.ts";
import { loadLinters, unexplained } from "./audit.ts";
import { auditData } from "./linter.ts";

const files = readCatalog();
const linters = await loadLinters();
const data = auditData(files);
const exceptionCount = files.exceptions.flatMap(({ subjects }) => subjects).length;

report(
  [...compileCatalog(files).problems, ...unexplained(linters, data, files.exceptions)],
  `Audit: ${linters.length} linters over ${data.records.length} records, with ${files.errata.length} errata and ${exceptionCount} exceptions.`,
);
