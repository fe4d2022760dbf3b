import { nuts } from "@raceway/catalog";
import { checkBallScrew, selectBallScrews } from "@raceway/selector";
import type { Engine } from "./engine.ts";

export default { parts: nuts, select: selectBallScrews, check: checkBallScrew } as Engine;
