import type { ModelBudget } from "@raceway/assistant";
import type { SiteSettings } from "../config/schema.ts";
import type { Store } from "./store.ts";

const DAY_S = 86_400;

/**
 * A site's model spending in a UTC day. A question is counted before it runs, so that cap is exact; tokens are
 * known only afterwards. If the store is away `allow` rejects, and the planner answers.
 */
export function dailyBudget(
  store: Store,
  { id, modelBudget }: Pick<SiteSettings, "id" | "modelBudget">,
  onSpend: (tokens: number) => void,
): ModelBudget {
  const questions = store.counter({ name: "model-questions", windowS: DAY_S, whenDown: "reject" });
  const tokens = store.counter({ name: "model-tokens", windowS: DAY_S, whenDown: "reject" });
  const today = (): string => `${id}:${new Date().toISOString().slice(0, 10)}`;
  return {
    async allow(): Promise<boolean> {
      const spent = (await tokens.get(today()))?.consumedPoints ?? 0;
      if (spent >= modelBudget.tokensPerDay) return false;
      return (await questions.penalty(today(), 1)).consumedPoints <= modelBudget.questionsPerDay;
    },
    async spend(used: number): Promise<void> {
      onSpend(used);
      await tokens.penalty(today(), Math.ceil(used));
    },
  };
}
