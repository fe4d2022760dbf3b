import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";
import { type AskRequest, createAssistant } from "@raceway/assistant";
import { score } from "./score.mjs";

export interface ScoredQuestion {
  id: string;
  lang: string;
  kind: string;
  question: string;
  answer: string;
  outcome: "right" | "miscited" | "declined" | "wrong" | "error";
}

export interface Rates {
  /** Answerable questions that were right and cited. */
  answered: number;
  /** Unanswerable questions that were declined. */
  declined: number;
  /** All questions that got a wrong answer or an error. */
  wrong: number;
}

/** Scores the planner on a question file. The scorer speaks HTTP, so this process serves it on loopback. */
export async function evaluate(file: string): Promise<ScoredQuestion[]> {
  const assistant = createAssistant();
  const server = createServer(async (request, response) => {
    try {
      response.end(JSON.stringify(await assistant.ask((await json(request)) as AskRequest)));
    } catch (error) {
      console.error(error);
      response.writeHead(500).end();
    }
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  try {
    return await score(file, `http://127.0.0.1:${(server.address() as AddressInfo).port}`);
  } finally {
    server.close();
    server.closeAllConnections();
  }
}

function share(rows: ScoredQuestion[], ...outcomes: ScoredQuestion["outcome"][]): number {
  return rows.filter(({ outcome }) => outcomes.includes(outcome)).length / rows.length;
}

export function ratesOf(rows: ScoredQuestion[]): Rates {
  const unanswerable = rows.filter(({ kind }) => kind === "unanswerable");
  const answerable = rows.filter(({ kind }) => kind !== "unanswerable");
  return {
    answered: share(answerable, "right"),
    declined: share(unanswerable, "right"),
    wrong: share(rows, "wrong", "error"),
  };
}
