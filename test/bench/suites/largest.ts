import type { Figure } from "../figure.ts";
import { questions, screwApplication } from "../inputs.ts";
import { type Server, withServer } from "../server.ts";
import { elapsedMs, median, timesMs } from "../statistics.ts";

const SELECTIONS = 5;
const WARM_UP_QUESTIONS = 100;

/** The largest selection that the API allows, while another client keeps asking for /health. */
async function selectAll(server: Server): Promise<Figure[]> {
  for (const question of questions().slice(0, WARM_UP_QUESTIONS))
    await server.expectOk({ path: "/v1/ask", body: { question } });
  let isSelecting = true;
  let longestWaitMs = 0;
  let bytes = 0;
  const watch = async (): Promise<void> => {
    while (isSelecting)
      longestWaitMs = Math.max(longestWaitMs, await elapsedMs(() => server.expectOk({ path: "/health" })));
  };
  const select = async (run: number): Promise<void> => {
    const application = { ...screwApplication(run), phases: [{ forceN: 100 + run, speedMmS: 20, timePercent: 100 }] };
    const chunks = await server.expectOk({ path: "/v1/ball-screws/select", body: { application, limit: 1000 } });
    for (const { length } of chunks) bytes += length;
  };
  const selecting = timesMs(SELECTIONS, select).finally(() => {
    isSelecting = false;
  });
  const [times] = await Promise.all([selecting, watch()]);
  return [
    { name: "A selection with limit 1000, median", value: median(times), unit: "ms" },
    { name: "Its reply", value: bytes / SELECTIONS / 1e6, unit: "MB" },
    { name: "Longest wait of another client meanwhile", value: longestWaitMs, unit: "ms" },
    { name: "Peak resident memory, with the assistant loaded", value: server.residentMb("peak"), unit: "MB" },
  ];
}

export function measure(): Promise<Figure[]> {
  return withServer(selectAll);
}
