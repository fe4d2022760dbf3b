import { readFileSync } from "node:fs";
import { serve } from "@hono/node-server";
import { ballScrewCheckRequest } from "@raceway/selector/schemas";
import { Hono } from "hono";

/** The server's own replies, handed out in turn and serialised for each request. */
const replies: object[] = JSON.parse(readFileSync(process.argv[2] ?? "", "utf8"));
let served = 0;

const app = new Hono().post("/v1/ball-screws/check", async (context) => {
  ballScrewCheckRequest.parse(await context.req.json());
  return context.json(replies[served++ % replies.length]);
});

serve({ fetch: app.fetch, hostname: "127.0.0.1", port: 0 }, ({ port }) =>
  console.log(JSON.stringify({ url: `http://127.0.0.1:${port}` })),
);
