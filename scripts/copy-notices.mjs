// Run in a package that is about to be packed.
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./workspace.mjs";

for (const name of ["LICENSE", "NOTICE"]) copyFileSync(join(ROOT, name), name);
