import { libraryBuild } from "../../tsdown.base.ts";

export default libraryBuild(["src/index.ts", "src/tables/index.ts", "src/notes/index.ts", "src/codes/index.ts"]);
