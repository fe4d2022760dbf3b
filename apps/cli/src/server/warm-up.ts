import { performance } from "node:perf_hooks";
import { setTimeout } from "node:timers/promises";

const LULL_MS = 1000;
const MOST_UTILISATION = 0.02;

/** Resolves after a whole second in which the process had next to nothing to do. It keeps no process alive. */
async function lull(): Promise<void> {
  for (;;) {
    const before = performance.eventLoopUtilization();
    await setTimeout(LULL_MS, undefined, { ref: false });
    if (performance.eventLoopUtilization(before).utilization <= MOST_UTILISATION) return;
  }
}

/** The first question builds the assistant's indexes and holds up every other request, so it is asked in a lull. */
export async function warmUp(): Promise<void> {
  await lull();
  const { createAssistant } = await import("@raceway/assistant");
  await createAssistant().ask({ question: "What is the life of a nut with C = 30 kN under 2 kN, and its preload?" });
}
