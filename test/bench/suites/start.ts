import { setTimeout } from "node:timers/promises";
import type { Figure } from "../figure.ts";
import { withServer } from "../server.ts";
import { elapsedMs, median } from "../statistics.ts";
import { checkCall } from "./check.ts";

const LAUNCHES = 5;
const IDLE_S = 5;
const QUESTION = { path: "/v1/ask", body: { question: "How much preload can a single HIWIN nut take?" } };

export async function measure(): Promise<Figure[]> {
  const call = checkCall(0);
  const readyMs: number[] = [];
  const questionMs: number[] = [];
  for (let launch = 0; launch < LAUNCHES; launch++) {
    const launchedMs = performance.now();
    await withServer(async (server) => {
      await server.expectOk(call);
      readyMs.push(performance.now() - launchedMs);
      questionMs.push(await elapsedMs(() => server.expectOk(QUESTION)));
    });
  }
  const afterLullMs = await withServer(async (server) => {
    await setTimeout(IDLE_S * 1000);
    return elapsedMs(() => server.expectOk(QUESTION));
  });
  return [
    { name: "From launch to the first /check reply, median", value: median(readyMs), unit: "ms", atMost: 1000 },
    { name: "The first question, straight after that, median", value: median(questionMs), unit: "ms" },
    { name: `The first question, after ${IDLE_S} idle seconds`, value: afterLullMs, unit: "ms" },
  ];
}
