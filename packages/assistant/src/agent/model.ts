import type { ModelDriver, ModelJob } from "../planner/model-driver.ts";
import { type ModelOptions, settingsOf } from "./settings.ts";

/** A model for `createAssistant`. Bad options throw `InputError`. LangChain is loaded at the first question. */
export function createModel(options: ModelOptions): ModelDriver {
  const settings = settingsOf(options);
  return {
    async answer(job: ModelJob): ReturnType<ModelDriver["answer"]> {
      const { runAgent } = await import("./run-agent.ts");
      const outcome = await runAgent(settings, job);
      if ("status" in outcome) return outcome;
      if (!job.signal.aborted) options.onFailure?.(outcome);
      return { fallback: outcome.reason };
    },
  };
}
