import { describe, expect, it, vi } from "vitest";
import { torqueScript } from "../../packages/assistant/src/agent/testing/scripts.ts";
import { mockModel, RING_CHECK, serve, type TestServer } from "./harness.ts";
import { hasRedis, startRedis } from "./redis.ts";

const manyAnswers = Array.from({ length: 5 }, () => torqueScript).flat();
const statusOf = async (server: TestServer) => (await server.get("/v1/sources")).status;

function untilRedisIs(up: 0 | 1, ...servers: TestServer[]): Promise<void> {
  return vi.waitFor(async () => {
    for (const server of servers)
      expect(await (await server.get("/metrics")).text()).toContain(`\nraceway_redis_up ${up}\n`);
  }, 30_000);
}

async function takingTurns(first: TestServer, second: TestServer): Promise<number[]> {
  const statuses: number[] = [];
  for (let turn = 0; turn < 3; turn++) statuses.push(await statusOf(first), await statusOf(second));
  return statuses;
}

it("gives each replica its own limit without Redis", async () => {
  const env = { RACEWAY_RATE_LIMIT: "4" };
  expect(await takingTurns(await serve(env), await serve(env))).toEqual([200, 200, 200, 200, 200, 200]);
});

describe.skipIf(!hasRedis)("with Redis", () => {
  it("shares one rate limit between two replicas", async () => {
    const env = { REDIS_URL: (await startRedis()).url, RACEWAY_RATE_LIMIT: "4" };
    const [first, second] = [await serve(env), await serve(env)];
    await untilRedisIs(1, first, second);
    expect(await takingTurns(first, second)).toEqual([200, 200, 200, 200, 429, 429]);
  });

  it("shares one model budget between two replicas", async () => {
    const env = { REDIS_URL: (await startRedis()).url, ...(await mockModel(manyAnswers)).env };
    const settings = { sites: [{ id: "shop", origins: ["*"], modelBudget: { tokensPerDay: 200 } }] };
    const [first, second] = [await serve(env, settings), await serve(env, settings)];
    await untilRedisIs(1, first, second);
    // The mock reports 120 tokens for each of an answer's two calls.
    expect(await first.ask()).toMatchObject({ driver: "model" });
    expect(await second.ask()).toMatchObject({ driver: "planner", fallback: "budget" });
  });

  it.each(["kill", "freeze"] as const)(
    "sizes and answers but spends nothing after a %s, then recovers",
    async (failure) => {
      const [redis, model] = [await startRedis(), await mockModel(manyAnswers)];
      const server = await serve({ REDIS_URL: redis.url, ...model.env });
      await untilRedisIs(1, server);
      expect(await server.ask()).toMatchObject({ driver: "model" });
      const calls = model.requests.length;

      await redis[failure]();
      expect(await server.ask()).toMatchObject({
        status: "answered",
        driver: "planner",
        fallback: "budget",
        answer: expect.stringMatching(/30\sN·m/),
      });
      // From here on no request waits for Redis: the connection is known to be down.
      await untilRedisIs(0, server);
      expect((await server.post("/v1/crossed-rollers/check", RING_CHECK)).status).toBe(200);
      expect((await server.get("/health")).status).toBe(200);
      expect(model.requests).toHaveLength(calls);
      expect(server.logged()).toContain('"event":"redis-down"');

      await redis.kill();
      await redis.start();
      await untilRedisIs(1, server);
      expect(await server.ask()).toMatchObject({ driver: "model" });
    },
  );

  it("starts while Redis is down, and limits rates on its own", async () => {
    const redis = await startRedis();
    await redis.kill();
    const server = await serve({ REDIS_URL: redis.url, RACEWAY_RATE_LIMIT: "4" });
    expect(await takingTurns(server, server)).toEqual([200, 200, 200, 200, 429, 429]);
  });
});
