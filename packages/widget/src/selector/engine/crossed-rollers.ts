import "virtual:catalogue/rings";
import { rings } from "@raceway/catalog";
import { checkCrossedRoller, selectCrossedRollers } from "@raceway/selector";
import type { Engine } from "./engine.ts";

export default { parts: rings, select: selectCrossedRollers, check: checkCrossedRoller } as Engine;
