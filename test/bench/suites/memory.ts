import { rings } from "@raceway/catalog";
import { LANGS } from "@raceway/core";
import type { Figure } from "../figure.ts";
import { questions, ringApplication, screwApplication } from "../inputs.ts";
import { type Call, inParallel, type Server, withServer } from "../server.ts";
import { median } from "../statistics.ts";
import { checkCall } from "./check.ts";

const SAMPLES = 100;
const REQUESTS_A_SAMPLE = 500;
const CLIENTS = 8;

const asked = questions();
const langOf = (run: number): string | undefined => LANGS[run % LANGS.length];
const ringOf = (run: number): string | undefined => rings()[run % rings().length]?.id;

const ask = (run: number, accept: string): Call => ({
  path: "/v1/ask",
  body: { question: asked[run % asked.length] },
  headers: { accept },
});

const GZIP = { "accept-encoding": "gzip" };

const ringCheck = (run: number): Call => ({
  path: "/v1/crossed-rollers/check",
  body: { part: ringOf(run), application: ringApplication(run) },
});

const selection = (run: number): Call =>
  run % 2 === 0
    ? { path: "/v1/ball-screws/select", body: { lang: langOf(run), application: screwApplication(run) } }
    : { path: "/v1/crossed-rollers/select", body: { lang: langOf(run), application: ringApplication(run) } };

const guidance = (run: number): Call =>
  run % 2 === 0
    ? { path: "/v1/guidance", body: { lang: langOf(run), ballScrew: { preloadPercent: run / 1000 } } }
    : { path: "/v1/installation-sheet", body: { lang: langOf(run), crossedRoller: { part: ringOf(run) } } };

/** Each kind of request: how many in 25 are of it, and the status that it must get. */
const KINDS: [share: number, status: number, call: (run: number) => Call][] = [
  [4, 200, checkCall],
  [2, 200, ringCheck],
  [1, 200, selection],
  [3, 200, guidance],
  [2, 200, (run) => ask(run, run % 2 === 0 ? "application/json" : "text/event-stream")],
  [1, 200, (run) => ({ path: `/v1/parts?limit=10&offset=${run % 1200}`, headers: GZIP })],
  [3, 200, (run) => ({ path: `/v1/parts/${ringOf(run)}`, headers: GZIP })],
  [4, 200, () => ({ path: "/widget/raceway.js", headers: GZIP })],
  [2, 200, () => ({ path: "/health" })],
  [1, 404, (run) => ({ path: `/v1/parts/RQ${run}` })],
  [2, 422, (run) => ({ path: "/v1/ball-screws/check", body: { [`field${run}`]: run } })],
];

const MIX = KINDS.flatMap(([share, status, call]) =>
  Array.from({ length: share }, (_, slot) => ({ status, callOf: (round: number): Call => call(round * share + slot) })),
);

async function soak(server: Server): Promise<Figure[]> {
  const residentMb: number[] = [];
  let serverErrors = 0;
  for (let sample = 0; sample < SAMPLES; sample++) {
    await inParallel({ first: sample * REQUESTS_A_SAMPLE, count: REQUESTS_A_SAMPLE, clients: CLIENTS }, async (run) => {
      const { status: expected, callOf } = MIX[run % MIX.length] as (typeof MIX)[number];
      const call = callOf(Math.floor(run / MIX.length));
      const { status, chunks } = await server.send(call);
      if (status >= 500) serverErrors++;
      else if (status !== expected) throw new Error(`${call.path} gave ${status}: ${Buffer.concat(chunks)}`);
    });
    residentMb.push(server.residentMb("now"));
  }
  const count = SAMPLES * REQUESTS_A_SAMPLE;
  const fifth = SAMPLES / 5;
  const growthMb = median(residentMb.slice(-fifth)) - median(residentMb.slice(fifth, 2 * fifth));
  return [
    {
      name: `Peak resident memory over ${count} mixed requests`,
      value: server.residentMb("peak"),
      unit: "MB",
      atMost: 150,
    },
    { name: "Growth from the second fifth of the run to the last", value: growthMb, unit: "MB", atMost: 5 },
    { name: "Replies with a 5xx status", value: serverErrors, unit: "", atMost: 0 },
    { name: "CPU time of a mixed request", value: server.cpuMs() / count, unit: "ms" },
  ];
}

export function measure(): Promise<Figure[]> {
  return withServer(soak);
}
