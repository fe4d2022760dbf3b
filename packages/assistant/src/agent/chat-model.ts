import type { BaseChatModel } from "@langchain/core/language_models/chat_models";
import type { ModelSettings, Provider } from "./settings.ts";

type Connect = (settings: ModelSettings, fetch: typeof globalThis.fetch) => BaseChatModel;

/** The clients insist on a key even for a server that needs none. */
const NO_KEY = "none";
/** Ollama's default window would silently drop the instructions to fit the tools. */
const OLLAMA_CONTEXT_TOKENS = 32_768;

/** Loads only the chosen provider's client. Retries are the connection's, so LangChain's own six are off. */
export const CHAT_MODELS: Record<Provider, () => Promise<Connect>> = {
  async anthropic(): Promise<Connect> {
    const { ChatAnthropic } = await import("@langchain/anthropic");
    return ({ name, baseUrl, apiKey = NO_KEY, maxOutputTokens }, fetch) =>
      new ChatAnthropic({
        model: name,
        apiKey,
        anthropicApiUrl: baseUrl,
        maxTokens: maxOutputTokens,
        streaming: true,
        maxRetries: 0,
        clientOptions: { fetch, authToken: null, logLevel: "off" },
      });
  },
  async openai(): Promise<Connect> {
    const { ChatOpenAICompletions } = await import("@langchain/openai");
    // LangChain's own estimate downloads a vocabulary from a third party. The provider reports the real usage.
    class WithoutTokeniser extends ChatOpenAICompletions {
      override async getNumTokens(): Promise<number> {
        return 0;
      }
    }
    return ({ name, baseUrl, apiKey = NO_KEY, maxOutputTokens }, fetch) =>
      new WithoutTokeniser({
        model: name,
        apiKey,
        maxTokens: maxOutputTokens,
        streaming: true,
        maxRetries: 0,
        configuration: { baseURL: baseUrl, fetch, logLevel: "off" },
      });
  },
  async ollama(): Promise<Connect> {
    const { ChatOllama } = await import("@langchain/ollama");
    return ({ name, baseUrl, apiKey, maxOutputTokens }, fetch) =>
      new ChatOllama({
        model: name,
        baseUrl,
        numPredict: maxOutputTokens,
        numCtx: OLLAMA_CONTEXT_TOKENS,
        maxRetries: 0,
        fetch,
        ...(apiKey && { headers: { authorization: `Bearer ${apiKey}` } }),
      });
  },
};
