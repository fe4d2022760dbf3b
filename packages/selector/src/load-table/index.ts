export { type LoadTable, readLoadTable } from "./read.ts";
