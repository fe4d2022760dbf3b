import { nuts } from "@raceway/catalog";
import { type BallScrewApplication, checkBallScrew, selectBallScrews } from "@raceway/selector";
import { hopelessApplication, screwApplication } from "../inputs.ts";
import { elapsedMs, timesMs } from "../statistics.ts";

export interface SelectionTimes {
  nutCount: number;
  selectMs: number[];
  nothingFitsMs: number[];
  checkEachMs: number[];
}

const WARM_UP_ROUNDS = 2;
const ROUNDS = 10;
const SELECTIONS_A_ROUND = 30;
const HOPELESS_A_ROUND = 5;

async function select(application: BallScrewApplication, expected: number): Promise<void> {
  const { candidates, considered } = await selectBallScrews({ application, limit: 10 });
  const fitting = candidates.filter(({ verdict }) => expected > 0 || verdict !== "unknown").length;
  if (fitting !== expected || considered !== nuts().length)
    throw new Error(`Expected ${expected} results of every nut, and got ${fitting} of ${considered}.`);
}

async function checkEach(application: BallScrewApplication): Promise<void> {
  for (const { id } of nuts()) await checkBallScrew({ part: id, application });
}

const times: SelectionTimes = { nutCount: nuts().length, selectMs: [], nothingFitsMs: [], checkEachMs: [] };
// The three take turns, so that a busy moment on the machine slows them alike.
for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
  const first = round * (SELECTIONS_A_ROUND + 1);
  const selectMs = await timesMs(SELECTIONS_A_ROUND, (run) => select(screwApplication(run), 10), first);
  const nothingFitsMs = await timesMs(HOPELESS_A_ROUND, (run) => select(hopelessApplication(run), 0), first);
  const checkEachMs = await elapsedMs(() => checkEach(screwApplication(first + SELECTIONS_A_ROUND)));
  if (round < WARM_UP_ROUNDS) continue;
  times.selectMs.push(...selectMs);
  times.nothingFitsMs.push(...nothingFitsMs);
  times.checkEachMs.push(checkEachMs);
}
console.log(JSON.stringify(times));
