import type { Lang } from "@raceway/core";
import { webUrl } from "../base/web-url.ts";
import type { ChatReply } from "./events.ts";

export interface Question {
  question: string;
  history: { role: "user" | "assistant"; content: string }[];
  lang: Lang;
  part?: string | undefined;
}

export type Failure =
  { kind: "away" | "stopped" } | { kind: "limited"; waitS: number | undefined } | { kind: "refused"; detail: string };

interface Call {
  api: string | undefined;
  signal: AbortSignal;
  onText(text: string): void;
}

/** The server sends heartbeats while it thinks, so a silence this long means that it has gone. */
const LONGEST_SILENCE_MS = 45_000;
const LONGEST_WAIT_S = 3600;
const AWAY: Failure = { kind: "away" };

/** Without `api`, the server that this script came from. */
function askUrl(api: string | undefined): string | undefined {
  const server = api || (/^(.*)\/widget\//.exec(import.meta.url)?.[1] ?? "");
  return webUrl(`${server.replace(/\/+$/, "")}/v1/ask`);
}

/** A proxy or a wrong address may answer 200 with anything. */
function checked(reply: ChatReply | undefined): ChatReply | Failure {
  const cites =
    Array.isArray(reply?.citations) &&
    reply.citations.every(
      (one) => typeof one?.source === "string" && typeof one.title === "string" && Array.isArray(one.pages),
    );
  return cites && typeof reply.answer === "string" ? reply : AWAY;
}

async function failureOf(response: Response): Promise<Failure> {
  if (response.status === 429) {
    const waitS = Math.ceil(Number(response.headers.get("retry-after")));
    return { kind: "limited", waitS: waitS > 0 ? Math.min(waitS, LONGEST_WAIT_S) : undefined };
  }
  if (![400, 403, 413, 422].includes(response.status)) return AWAY;
  return { kind: "refused", detail: String((await response.json()).detail ?? "") };
}

/** Each of the API's events is one line of JSON, so a general parser would only add to the page's weight. */
async function readEvents(
  body: NonNullable<Response["body"]>,
  onText: Call["onText"],
  onBytes: () => void,
): Promise<ChatReply | Failure> {
  let outcome: ChatReply | Failure | undefined;
  let unfinished = "";
  const reader = body.pipeThrough(new TextDecoderStream()).getReader();
  // Read to its end, so that the server does not count the answer as dropped.
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    onBytes();
    const lines = (unfinished + chunk.value).split("\n");
    unfinished = lines.pop() ?? "";
    for (const line of lines) {
      const event = line.startsWith("data:") ? JSON.parse(line.slice("data:".length)) : {};
      if (event.type === "text") onText(String(event.text));
      if (event.type === "done") outcome = checked(event.reply);
    }
  }
  return outcome ?? AWAY;
}

/** Streams an answer. Never rejects: whatever goes wrong comes back as a failure that the visitor can be told of. */
export async function ask(question: Question, { api, signal, onText }: Call): Promise<ChatReply | Failure> {
  const url = askUrl(api);
  if (!url) return AWAY;
  const call = new AbortController();
  const hangUp = (): void => call.abort();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const heard = (): void => {
    clearTimeout(timer);
    timer = setTimeout(hangUp, LONGEST_SILENCE_MS);
  };
  signal.addEventListener("abort", hangUp);
  heard();
  try {
    const response = await fetch(url, {
      method: "POST",
      headers: { "content-type": "application/json", accept: "text/event-stream" },
      body: JSON.stringify(question),
      credentials: "omit",
      signal: call.signal,
    });
    if (!response.ok || !response.body) return await failureOf(response);
    const outcome = await readEvents(response.body, onText, heard);
    // The server links to a distributor's documents by a path of its own, not of the page's.
    for (const citation of "kind" in outcome ? [] : outcome.citations) citation.url &&= webUrl(citation.url, url);
    return outcome;
  } catch {
    hangUp();
    return signal.aborted ? { kind: "stopped" } : AWAY;
  } finally {
    clearTimeout(timer);
  }
}
