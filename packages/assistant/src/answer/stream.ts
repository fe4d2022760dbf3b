import type { AskReply } from "./schemas.ts";

/** `text` pieces add up to the answer; `done` comes last, once. */
export type AskEvent =
  { type: "tool"; name: string } | { type: "text"; text: string } | { type: "done"; reply: AskReply };

type Answering = (signal: AbortSignal, onTool: (name: string) => void) => Promise<AskReply>;

/** Reports tools as they run, then the finished answer by sentences. Leaving the loop early cancels the work. */
export async function* streamAnswer(answer: Answering, outer: AbortSignal | undefined): AsyncGenerator<AskEvent, void> {
  const left = new AbortController();
  const signal = outer ? AbortSignal.any([outer, left.signal]) : left.signal;
  const tools: string[] = [];
  let wake = (): void => {};
  let settled = false;
  const settle = (): void => {
    settled = true;
    wake();
  };
  const pending = answer(signal, (name) => {
    tools.push(name);
    wake();
  });
  pending.then(settle, settle);
  try {
    while (!settled || tools.length > 0) {
      const name = tools.shift();
      if (name !== undefined) yield { type: "tool", name };
      else
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
    }
    const reply = await pending;
    for (const text of reply.answer.split(/(?<=[.:;?] |\n)/)) yield { type: "text", text };
    yield { type: "done", reply };
  } finally {
    if (!settled) left.abort();
  }
}
