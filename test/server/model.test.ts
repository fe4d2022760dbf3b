import { expect, it } from "vitest";
import { MOCK_KEY } from "../../packages/assistant/src/agent/testing/mock-provider.ts";
import { TORQUE_QUESTION, torqueScript } from "../../packages/assistant/src/agent/testing/scripts.ts";
import { mockModel, serve } from "./harness.ts";

it("keeps each site's budget apart, and spends nothing for a caller with no site", async () => {
  const model = await mockModel([...torqueScript, ...torqueScript]);
  const siteOf = (id: string) => ({ id, origins: [`https://${id}.example`], modelBudget: { questionsPerDay: 1 } });
  const server = await serve(model.env, { sites: [siteOf("north"), siteOf("south")] });
  expect(await server.ask()).toMatchObject({ driver: "planner" });
  expect(await server.ask({ origin: "https://north.example" })).toMatchObject({ driver: "model" });
  expect(await server.ask({ origin: "https://north.example" })).toMatchObject({
    status: "answered",
    fallback: "budget",
  });
  expect(await server.ask({ origin: "https://south.example" })).toMatchObject({ driver: "model" });
  expect(model.requests).toHaveLength(4);
  expect(await (await server.get("/metrics")).text()).toContain('raceway_model_tokens_total{site="north"} 240');
});

it("shows neither the key nor the question, although the provider repeats the key", async () => {
  const model = await mockModel([{ status: 401 }]);
  const server = await serve(model.env);
  const reply = await server.ask();
  expect(reply).toMatchObject({ status: "answered", fallback: "provider-error" });
  expect(JSON.stringify(model.requests[0]?.headers)).toContain(MOCK_KEY);
  const metrics = await (await server.get("/metrics")).text();
  await server.stop();
  expect(server.logged()).toContain('"event":"model-failure"');
  expect(JSON.stringify(reply) + metrics + server.logged()).not.toContain(MOCK_KEY);
  expect(server.logged()).not.toContain("flange");
});

it.each(["text/event-stream", "application/json"])(
  "cancels the model call when a client of %s leaves",
  async (accept) => {
    const model = await mockModel(["hang"]);
    // Longer than the test may take, so only the cancellation can close the call.
    const server = await serve({ ...model.env, RACEWAY_MODEL_TIMEOUT_MS: "120000" });
    const client = new AbortController();
    const arrival = model.nextRequest();
    server.post("/v1/ask", { question: TORQUE_QUESTION }, { accept }, client.signal).catch(() => {});
    const { closed } = await arrival;
    client.abort();
    await closed;
    await expect.poll(server.logged, { timeout: 10_000 }).toContain('"status":499');
    expect(model.requests).toHaveLength(1);
  },
);
