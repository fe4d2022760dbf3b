import { libraryBuild } from "../../tsdown.base.ts";

export default libraryBuild([
  "src/index.ts",
  "src/schemas/index.ts",
  "src/design/index.ts",
  "src/load-table/index.ts",
  "src/spreadsheet/index.ts",
  "src/stock/index.ts",
]);
