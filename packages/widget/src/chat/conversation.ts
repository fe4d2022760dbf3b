import type { Lang } from "@raceway/core";
import { ask, type Failure, type Question } from "./ask.ts";
import type { ChatReply } from "./events.ts";

export interface Exchange {
  question: string;
  /** The id of the part that was chosen when the question was asked. */
  part: string | undefined;
  /** What has been streamed so far. */
  text: string;
  reply?: ChatReply | undefined;
  failure?: Failure | undefined;
  /** The place of the citation that is unfolded. */
  shown?: number | undefined;
  designRefused?: boolean;
}

interface Host {
  readonly api: string | undefined;
  readonly language: Lang;
  requestUpdate(): void;
}

/** The API's limit on a question. Its limit on a turn of history is twice that, and on their number 20. */
export const MAX_QUESTION_CHARS = 1000;
const REMEMBERED_EXCHANGES = 6;

/** The questions and answers of one chat. They live in memory alone, and the server keeps none. */
export class Conversation {
  exchanges: Exchange[] = [];
  /** Seconds until the server will take a question again. */
  waitS = 0;
  readonly #host: Host;
  readonly #answered: (question: string, reply: ChatReply) => void;
  #running: AbortController | undefined;
  #clock: ReturnType<typeof setTimeout> | undefined;

  constructor(host: Host, answered: (question: string, reply: ChatReply) => void) {
    this.#host = host;
    this.#answered = answered;
  }

  get busy(): boolean {
    return this.#running !== undefined;
  }

  async send(question: string, part: string | undefined): Promise<void> {
    if (this.busy) return;
    const host = this.#host;
    const request = { question, history: this.#history(), lang: host.language, part };
    const exchange: Exchange = { question, part, text: "" };
    const running = new AbortController();
    this.#running = running;
    this.exchanges.push(exchange);
    host.requestUpdate();
    const onText = (text: string): void => {
      exchange.text += text;
      host.requestUpdate();
    };
    const outcome = await ask(request, { api: host.api, signal: running.signal, onText });
    this.#running = undefined;
    // Half an answer may lack its warning and always lacks its sources, so it is not left standing.
    exchange.text = "";
    if ("kind" in outcome) exchange.failure = outcome;
    else exchange.reply = outcome;
    this.#countDown(exchange.failure?.kind === "limited" ? (exchange.failure.waitS ?? 0) : 0);
    if (exchange.reply) this.#answered(question, exchange.reply);
  }

  /** Asks the last question again, in the place of its failed answer. */
  retry(): void {
    const last = this.busy || this.waitS > 0 ? undefined : this.exchanges.pop();
    if (last) void this.send(last.question, last.part);
  }

  stop(): void {
    this.#running?.abort();
  }

  clear(): void {
    this.stop();
    this.exchanges = [];
    this.#host.requestUpdate();
  }

  #history(): Question["history"] {
    const answered = this.exchanges.filter(({ reply }) => reply).slice(-REMEMBERED_EXCHANGES);
    return answered.flatMap(({ question, reply }) => [
      { role: "user" as const, content: question },
      { role: "assistant" as const, content: reply?.answer.slice(0, 2 * MAX_QUESTION_CHARS) ?? "" },
    ]);
  }

  #countDown(seconds: number, until = Date.now() + seconds * 1000): void {
    clearTimeout(this.#clock);
    this.waitS = Math.max(0, seconds);
    this.#host.requestUpdate();
    if (seconds > 0)
      this.#clock = setTimeout(() => this.#countDown(Math.round((until - Date.now()) / 1000), until), 1000);
  }
}
