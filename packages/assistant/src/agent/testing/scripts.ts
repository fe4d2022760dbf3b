import type { MockRequest, Reply, Step } from "./mock-provider.ts";

export const TORQUE_QUESTION = "What torque for the M8 flange bolts of a THK crossed roller ring?";
export const SEARCH_TORQUE: Reply = { tool: "search_notes", input: { query: "flange bolt tightening torque M8" } };

/** The last tool result, as the model was shown it. */
export function lastResult({ body }: MockRequest): string {
  const content = body.messages.at(-1)?.content;
  return typeof content === "string" ? content : ((content as { content: string }[])[0]?.content ?? "");
}

/** Says `text` with `[#]` as the mark that follows `words` in the last result, as a model would pick it. */
export function citing(words: string, text: string): Step {
  return (request: MockRequest): Reply => {
    const result = lastResult(request);
    const mark = /\[\d+\]/.exec(result.slice(result.indexOf(words)))?.[0] ?? "";
    return { text: text.replaceAll("[#]", mark) };
  };
}

export const aboutTorque = (text: string): Step[] => [SEARCH_TORQUE, citing("M8", text)];

/** Passes verification for `TORQUE_QUESTION`. */
export const torqueScript: Step[] = aboutTorque("Tighten the M8 bolts to 30 N·m [#].");
