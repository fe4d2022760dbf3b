import { withLink } from "./answer/links.ts";
import { type AskReply, type AskRequest, askRequestSchema, type Draft, parseInput } from "./answer/schemas.ts";
import { type AskEvent, streamAnswer } from "./answer/stream.ts";
import { analyse } from "./language/question.ts";
import { askModel, type ModelBudget, type ModelDriver } from "./planner/model-driver.ts";
import { plan } from "./planner/plan.ts";
import type { Skill } from "./planner/skill.ts";
import { SKILLS } from "./planner/skills.ts";
import { TOOLS } from "./tools/all-tools.ts";
import type { Site, Tool, ToolContext } from "./tools/tool.ts";

/** A distributor's own documents: the planner reads them through the skill, a model through the tool. */
export interface Documents {
  skill: Skill;
  tool: Tool;
}

export interface AssistantOptions extends Site {
  documents?: Documents;
  /** Where the site publishes each catalogue, by source. `{page}` becomes the cited page's label. */
  catalogueUrls?: Record<string, string>;
  /** Without one, the planner answers: no key, no network. */
  model?: ModelDriver;
  budget?: ModelBudget;
}

export interface AskOptions {
  signal?: AbortSignal;
}

/** Bad requests throw `InputError`; an aborted one rejects with its signal's reason. */
export interface Assistant {
  ask(request: AskRequest, options?: AskOptions): Promise<AskReply>;
  /** Validates at the call, before the first event. */
  stream(request: AskRequest, options?: AskOptions): AsyncGenerator<AskEvent, void>;
}

/** Cheap to call, once per site: the indexes are shared, and built at the first question. */
export function createAssistant(options: AssistantOptions = {}): Assistant {
  const { makers, houseRules, documents, catalogueUrls = {}, model, budget } = options;
  const skills = documents ? [...SKILLS, documents.skill] : SKILLS;
  const tools = documents ? [...TOOLS, documents.tool] : TOOLS;

  async function answer(request: AskRequest, signal: AbortSignal, onTool: (name: string) => void): Promise<AskReply> {
    signal.throwIfAborted();
    const question = analyse(request);
    const { lang } = question;
    const context: ToolContext = { lang, ...(makers && { makers }), ...(houseRules && { houseRules }) };
    const reply = ({ status, answer, citations, design }: Draft, driver: AskReply["driver"]): AskReply => {
      const linked = citations.map((citation) => withLink(citation, catalogueUrls));
      return { status, lang, answer, citations: linked, driver, ...(design && { design }) };
    };
    const outcome = model && (await askModel(model, budget, { question, tools, context, signal, onTool }));
    signal.throwIfAborted();
    if (outcome && "status" in outcome) return reply(outcome, "model");
    return { ...reply(await plan(question, context, skills), "planner"), ...outcome };
  }

  return {
    async ask(request: AskRequest, { signal = new AbortController().signal }: AskOptions = {}): Promise<AskReply> {
      return answer(parseInput(askRequestSchema, request), signal, () => {});
    },
    stream(request: AskRequest, { signal }: AskOptions = {}): AsyncGenerator<AskEvent, void> {
      const valid = parseInput(askRequestSchema, request);
      return streamAnswer((linked, onTool) => answer(valid, linked, onTool), signal);
    },
  };
}
