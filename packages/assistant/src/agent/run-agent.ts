import { createAgent } from "langchain";
import type { Draft } from "../answer/schemas.ts";
import type { ModelJob } from "../planner/model-driver.ts";
import { agentTools } from "./agent-tools.ts";
import { CHAT_MODELS } from "./chat-model.ts";
import { Connection } from "./connection.ts";
import { Limits } from "./limits.ts";
import { instructions, userMessage } from "./prompt.ts";
import type { ModelFailure, ModelSettings } from "./settings.ts";
import { Evidence } from "./verify/evidence.ts";
import { verify } from "./verify/verify.ts";

/** Shorter ones are placeholders for local servers, and may well be ordinary words. */
const SHORTEST_SECRET = 8;

/** Lets the model work on one question, and returns its answer only if the answer passes verification. */
export async function runAgent(settings: ModelSettings, job: ModelJob): Promise<Draft | ModelFailure> {
  const { provider, retries, timeoutMs, maxSteps, apiKey = "" } = settings;
  const connect = await CHAT_MODELS[provider]();
  const deadline = new AbortController();
  const timer = setTimeout(() => deadline.abort(), timeoutMs);
  const signal = AbortSignal.any([job.signal, deadline.signal]);
  const connection = new Connection(retries, signal);
  const limits = new Limits(settings);
  const evidence = new Evidence(job.question);
  try {
    const agent = createAgent({
      model: connect(settings, connection.fetch),
      tools: agentTools(job, evidence),
      systemPrompt: instructions(job.question.lang),
      middleware: [limits.middleware(connection, job.onUsage)],
    });
    const { messages } = await agent.invoke(
      { messages: [{ role: "user", content: userMessage(job.question) }] },
      { signal, recursionLimit: 2 * maxSteps + 2 },
    );
    const outcome = verify(messages.at(-1)?.text ?? "", evidence, job.question.lang);
    if (typeof outcome === "string") return { reason: "unverified", detail: outcome };
    const leaks = apiKey.length >= SHORTEST_SECRET && JSON.stringify(outcome).includes(apiKey);
    return leaks ? { reason: "unverified", detail: "the answer holds the key" } : outcome;
  } catch {
    if (signal.aborted) return { reason: "timeout", detail: `no answer in ${timeoutMs} ms` };
    return limits.failure ?? { reason: "provider-error", detail: connection.fault ?? "the reply could not be read" };
  } finally {
    clearTimeout(timer);
    deadline.abort();
    job.onUsage(connection.settle());
  }
}
