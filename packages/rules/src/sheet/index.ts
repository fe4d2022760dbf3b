export { type InstallationSheet, installationSheet, sheetSchema } from "./sheet.ts";
export type { InstallationStep } from "./step.ts";
