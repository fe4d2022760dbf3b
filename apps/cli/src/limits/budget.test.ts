import { afterEach, expect, it, vi } from "vitest";
import { dailyBudget } from "./budget.ts";
import { memoryStore } from "./store.ts";

const budgetOf = (questionsPerDay: number, tokensPerDay: number) =>
  dailyBudget(memoryStore(), { id: "shop", modelBudget: { questionsPerDay, tokensPerDay } }, () => {});

afterEach(() => void vi.useRealTimers());

it("lets no more questions through than its cap, even at once", async () => {
  const budget = budgetOf(3, 1000);
  const allowed = await Promise.all(Array.from({ length: 10 }, () => budget.allow()));
  expect(allowed.filter(Boolean)).toHaveLength(3);
  expect(await budgetOf(0, 1000).allow()).toBe(false);
});

it("stops at its tokens, until midnight UTC", async () => {
  vi.useFakeTimers({ now: new Date("2030-01-01T23:59:00Z") });
  const budget = budgetOf(10, 1000);
  await budget.spend?.(999);
  expect(await budget.allow()).toBe(true);
  await budget.spend?.(1);
  expect(await budget.allow()).toBe(false);
  vi.advanceTimersByTime(60_000);
  expect(await budget.allow()).toBe(true);
});
