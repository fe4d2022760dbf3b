import { createAssistant } from "@raceway/assistant";
import { nuts } from "@raceway/catalog";
import { notes } from "@raceway/catalog/notes";
import { selectBallScrews } from "@raceway/selector";
import { hopelessApplication, questions, screwApplication } from "../inputs.ts";
import { median, timesMs } from "../statistics.ts";

export interface Cost {
  /** Of the parts, notes or phases that the work ran on. */
  count: number;
  timeMs: number;
  /** Still in use once the work is done and its garbage is collected. */
  heapMb: number;
}

const RUNS = 60;
const [workload = "", phases = "0"] = process.argv.slice(2);
const assistant = createAssistant();
const asked = questions();

const WORKLOADS: Record<string, { count(): number; run(run: number): Promise<unknown> }> = {
  select: { count: () => nuts().length, run: (run) => selectBallScrews({ application: screwApplication(run) }) },
  nothingFits: {
    count: () => nuts().length,
    run: (run) => selectBallScrews({ application: hopelessApplication(run) }),
  },
  ask: { count: () => notes().length, run: (run) => assistant.ask({ question: asked[run % RUNS] ?? "" }) },
  phases: {
    count: () => Number(phases),
    run: (run) => selectBallScrews({ application: screwApplication(run, Number(phases)) }),
  },
};

function heapMb(): number {
  globalThis.gc?.();
  return process.memoryUsage().heapUsed / 1e6;
}

const work = WORKLOADS[workload];
if (!work) throw new Error(`There is no workload "${workload}".`);
const beforeMb = heapMb();
await timesMs(RUNS, work.run);
const timeMs = median(await timesMs(RUNS, work.run, RUNS));
const cost: Cost = { timeMs, heapMb: heapMb() - beforeMb, count: work.count() };
console.log(JSON.stringify(cost));
