import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { nuts } from "@raceway/catalog";
import type { Figure } from "../figure.ts";
import { screwApplication } from "../inputs.ts";
import { buildProbe } from "../probe.ts";
import { type Call, inParallel, type Server, withServer } from "../server.ts";
import { elapsedMs } from "../statistics.ts";

const CLIENTS = 16;
const SAMPLE_REPLIES = 50;
const WARM_UP_REQUESTS = 4000;
const ROUNDS = 6;
const REQUESTS_A_ROUND = 1000;
/** A prime, so that the runs visit every nut and neighbours in a table never follow each other. */
const NUT_STRIDE = 389;

interface Spent {
  wallMs: number;
  cpuMs: number;
  bytes: number;
}

export function checkCall(run: number): Call {
  const part = nuts()[(run * NUT_STRIDE) % nuts().length]?.id;
  return { path: "/v1/ball-screws/check", body: { part, application: screwApplication(run) } };
}

async function load(server: Server, first: number, count: number, spent: Spent): Promise<void> {
  const cpuBeforeMs = server.cpuMs();
  spent.wallMs += await elapsedMs(() =>
    inParallel({ first, count, clients: CLIENTS }, async (run) => {
      for (const { length } of await server.expectOk(checkCall(run))) spent.bytes += length;
    }),
  );
  spent.cpuMs += server.cpuMs() - cpuBeforeMs;
}

async function compare(raceway: Server, bareRoute: Server): Promise<Figure[]> {
  const nothing = (): Spent => ({ wallMs: 0, cpuMs: 0, bytes: 0 });
  for (const server of [raceway, bareRoute]) await load(server, 0, WARM_UP_REQUESTS, nothing());
  const [ours, bare] = [nothing(), nothing()];
  // They take turns, so that a busy moment on the machine slows both.
  for (let round = 0; round < ROUNDS; round++) {
    const first = WARM_UP_REQUESTS + round * REQUESTS_A_ROUND;
    await load(raceway, first, REQUESTS_A_ROUND, ours);
    await load(bareRoute, first, REQUESTS_A_ROUND, bare);
  }
  const count = ROUNDS * REQUESTS_A_ROUND;
  return [
    { name: "/check", value: (1000 * count) / ours.wallMs, unit: "req/s" },
    { name: "Bare Hono route", value: (1000 * count) / bare.wallMs, unit: "req/s" },
    { name: "/check as a share of the bare route", value: (100 * bare.wallMs) / ours.wallMs, unit: "%", atLeast: 25 },
    { name: "The same by the servers' CPU time", value: (100 * bare.cpuMs) / ours.cpuMs, unit: "%" },
    { name: "CPU time of a /check", value: ours.cpuMs / count, unit: "ms" },
    { name: "Mean reply of /check", value: ours.bytes / count / 1000, unit: "kB" },
    { name: "Mean reply of the bare route", value: bare.bytes / count / 1000, unit: "kB" },
  ];
}

export async function measure(folder: string): Promise<Figure[]> {
  const bareRoute = await buildProbe("bare-route", folder);
  const repliesFile = join(folder, "replies.json");
  return withServer(async (raceway) => {
    const replies: Buffer[] = [];
    for (let run = 0; run < SAMPLE_REPLIES; run++) replies.push(Buffer.concat(await raceway.expectOk(checkCall(run))));
    writeFileSync(repliesFile, `[${replies.join(",")}]`);
    return withServer((bare) => compare(raceway, bare), [bareRoute, repliesFile]);
  });
}
