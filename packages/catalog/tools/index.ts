export { cite } from "./cite.ts";
export { place } from "./docs/place.ts";
export { jsonFilesIn, PROJECT_ROOT, readCatalog, readSources } from "./read-catalog.ts";
export { report } from "./report.ts";
export { type Ref, refSchema } from "./schema/common.ts";
export { writeModule } from "./write-module.ts";
