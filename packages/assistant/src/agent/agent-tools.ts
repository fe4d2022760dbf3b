import { type StructuredToolInterface, tool } from "@langchain/core/tools";
import type { ModelJob } from "../planner/model-driver.ts";
import { inputSchemaOf, refusalOf } from "../tools/describe.ts";
import type { Tool } from "../tools/tool.ts";
import type { Evidence } from "./verify/evidence.ts";

const MAX_RESULT_CHARS = 40_000;

async function call(shared: Tool, input: unknown, job: ModelJob, evidence: Evidence): Promise<object> {
  job.signal.throwIfAborted();
  job.onTool(shared.name);
  const invented = evidence.inventedIn(input);
  if (invented.length > 0) return { error: `The user did not give ${invented.join(", ")}. Ask, or leave it out.` };
  try {
    const result = await shared.run(input, job.context);
    if (JSON.stringify(result.data).length > MAX_RESULT_CHARS)
      return { error: "The result is too long: ask for less." };
    return evidence.record(input, result);
  } catch (error) {
    const refusal = refusalOf(error);
    if (refusal?.parts) evidence.record(input, { data: refusal.parts, citations: [] });
    return refusal ?? { error: "The tool failed." };
  }
}

/** The shared tools for LangChain. Whatever they return is recorded as evidence. */
export function agentTools(job: ModelJob, evidence: Evidence): StructuredToolInterface[] {
  return job.tools.map((shared) =>
    tool(async (input: unknown): Promise<string> => JSON.stringify(await call(shared, input, job, evidence)), {
      name: shared.name,
      description: shared.description,
      schema: inputSchemaOf(shared),
      verboseParsingErrors: true,
    }),
  );
}
