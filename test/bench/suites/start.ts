import type { Figure } from "../figure.ts";
import { withServer } from "../server.ts";
import { elapsedMs, median } from "../statistics.ts";
import { checkCall } from "./check.ts";

const LAUNCHES = 5;

export async function measure(): Promise<Figure[]> {
  const call = checkCall(0);
  const readyMs: number[] = [];
  const questionMs: number[] = [];
  for (let launch = 0; launch < LAUNCHES; launch++) {
    const launchedMs = performance.now();
    await withServer(async (server) => {
      await server.expectOk(call);
      readyMs.push(performance.now() - launchedMs);
      const body = { question: "How much preload can a single HIWIN nut take?" };
      questionMs.push(await elapsedMs(() => server.expectOk({ path: "/v1/ask", body })));
    });
  }
  return [
    { name: "From launch to the first /check reply, median", value: median(readyMs), unit: "ms", atMost: 1000 },
    { name: "The first question, straight after that, median", value: median(questionMs), unit: "ms" },
  ];
}
