import {
  ASK_LIMITS,
  type AskEvent,
  type AskReply,
  type AskRequest,
  type Assistant,
  askReplySchema,
  askRequestSchema,
  createAssistant,
} from "@raceway/assistant";
import { sendEvents } from "../http/event-stream.ts";
import type { RequestRecord } from "../options.ts";
import { Refusal } from "../problems/problem.ts";
import type { Site } from "../sites/site.ts";
import { type Call, type Route, route } from "./route.ts";

const assistants = new WeakMap<Site, Assistant>();

function assistantOf(site: Site): Assistant {
  const assistant = assistants.get(site) ?? createAssistant(site);
  assistants.set(site, assistant);
  return assistant;
}

function note(record: RequestRecord, { question }: AskRequest, { status, driver, fallback }: AskReply): void {
  record.question = question;
  record.answer = { status, driver, ...(fallback && { fallback }) };
}

function streamed({ site, body, exchange }: Call<unknown>): Response {
  const left = new AbortController();
  const leave = (): void => left.abort();
  const events = assistantOf(site).stream(body, { signal: left.signal });
  const { signal } = exchange.request;
  if (signal.aborted) leave();
  signal.addEventListener("abort", leave, { once: true });

  async function* noted(): AsyncGenerator<AskEvent> {
    try {
      for await (const event of events) {
        if (event.type === "done") note(exchange.record, body, event.reply);
        yield event;
      }
    } catch (error) {
      if (!left.signal.aborted) throw error;
      exchange.finish(499);
    }
  }
  return sendEvents(exchange, noted(), leave);
}

async function whole({ site, body, exchange }: Call<unknown>): Promise<AskReply> {
  const { signal } = exchange.request;
  try {
    const reply = await assistantOf(site).ask(body, { signal });
    note(exchange.record, body, reply);
    return reply;
  } catch (error) {
    throw signal.aborted ? new Refusal(499, "", "The client left before the answer.") : error;
  }
}

export const askRoutes: Route[] = [
  route({
    id: "ask",
    method: "POST",
    path: "/v1/ask",
    tag: "Assistant",
    summary: "Ask a question",
    description: `Answers in the question's language (Spanish, English or Italian) in at most ${ASK_LIMITS.answerChars} characters, and marks its sources [1], [2]. The server keeps no conversation: send earlier turns as history. With Accept: text/event-stream it sends tool events, then text events that add up to the answer, then one done event with the whole reply.`,
    body: { name: "AskRequest", schema: askRequestSchema },
    reply: { name: "AskReply", schema: askReplySchema },
    streams: true,
    isQuestion: true,
    example: { body: { question: "What is the maximum preload of a single HIWIN nut?" } },
    handle: (call) =>
      /text\/event-stream/i.test(call.exchange.request.headers.get("accept") ?? "") ? streamed(call) : whole(call),
  }),
];
