export { ASK_LIMITS, type AskReply, type AskRequest, askReplySchema, askRequestSchema } from "./answer/schemas.ts";
export type { AskEvent } from "./answer/stream.ts";
export {
  type AskOptions,
  type Assistant,
  type AssistantOptions,
  createAssistant,
  type Documents,
} from "./assistant.ts";
export type { ModelBudget, ModelDriver } from "./planner/model-driver.ts";
