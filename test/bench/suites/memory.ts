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

/** Each kind of request, with the status that it must get. */
const MIX: [status: number, call: (run: number) => Call][] = [
  [200, (run) => checkCall(2 * run)],
  [200, (run) => checkCall(2 * run + 1)],
  [
    200,
    (run) => ({ path: "/v1/crossed-rollers/check", body: { part: ringOf(run), application: ringApplication(run) } }),
  ],
  [200, (run) => ({ path: "/v1/ball-screws/select", body: { lang: langOf(run), application: screwApplication(run) } })],
  [200, (run) => ({ path: "/v1/crossed-rollers/select", body: { application: ringApplication(run) } })],
  [200, (run) => ({ path: "/v1/guidance", body: { lang: langOf(run), ballScrew: { preloadPercent: run / 500 } } })],
  [
    200,
    (run) => ({ path: "/v1/installation-sheet", body: { lang: langOf(run), crossedRoller: { part: ringOf(run) } } }),
  ],
  [200, (run) => ask(run, "application/json")],
  [200, (run) => ask(run + 100, "text/event-stream")],
  [200, (run) => ({ path: `/v1/parts?limit=10&offset=${run % 1200}`, headers: { "accept-encoding": "gzip" } })],
  [200, () => ({ path: "/widget/raceway.js", headers: { "accept-encoding": "gzip" } })],
  [404, (run) => ({ path: `/v1/parts/RQ${run}` })],
  [422, (run) => ({ path: "/v1/ball-screws/check", body: { [`field${run}`]: run } })],
];

async function soak(server: Server): Promise<Figure[]> {
  const residentMb: number[] = [];
  let serverErrors = 0;
  for (let sample = 0; sample < SAMPLES; sample++) {
    await inParallel({ first: sample * REQUESTS_A_SAMPLE, count: REQUESTS_A_SAMPLE, clients: CLIENTS }, async (run) => {
      const [expected, callOf] = MIX[run % MIX.length] as (typeof MIX)[number];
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
