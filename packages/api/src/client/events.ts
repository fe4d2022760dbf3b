import type { AskEvent } from "@raceway/assistant";
import { createParser } from "eventsource-parser";
import type { Problem } from "../problems/problem.ts";
import { ApiError, bareProblem } from "./transport.ts";

type Sent = AskEvent | { type: "error"; problem: Problem };

/** An answer's events, up to `done`. Leaving the loop closes the stream, which cancels the work on the server. */
export async function* readEvents(response: Response): AsyncGenerator<AskEvent, void> {
  const arrived: Sent[] = [];
  const parser = createParser({ onEvent: ({ data }) => arrived.push(JSON.parse(data)) });
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  try {
    for (let read = await reader?.read(); read && !read.done; read = await reader?.read()) {
      parser.feed(read.value);
      for (const event of arrived.splice(0)) {
        if (event.type === "error") throw new ApiError(event.problem);
        yield event;
        if (event.type === "done") return;
      }
    }
    throw new ApiError(bareProblem(502, "The stream ended before the answer did."));
  } finally {
    await reader?.cancel().catch(() => {});
  }
}
