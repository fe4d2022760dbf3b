export type { Design } from "./design.ts";
export { readDesignFile, writeDesignFile } from "./file.ts";
export { decodeDesign, encodeDesign } from "./link.ts";
