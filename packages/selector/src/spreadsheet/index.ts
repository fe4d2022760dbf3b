export { billOfMaterialsCsv } from "./bill-csv.ts";
