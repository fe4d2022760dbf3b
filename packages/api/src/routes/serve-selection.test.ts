import { expect, test } from "vitest";
import { Exchange } from "../http/exchange.ts";
import { serveSelection } from "./serve-selection.ts";

const callWith = (limit) => ({
  body: { limit },
  exchange: new Exchange(new Request("http://localhost/"), "select", undefined),
  charge() {},
});

test("large selections take turns, even after one fails, and a small one does not wait for them", async () => {
  const started = [];
  let failFirst = () => {};
  const select = ({ limit }) => {
    started.push(limit);
    if (limit !== 1000) return Promise.resolve({ candidates: [limit] });
    return new Promise((_resolve, reject) => {
      failFirst = () => reject(new Error("bad input"));
    });
  };
  const first = serveSelection(select, callWith(1000));
  const second = serveSelection(select, callWith(500));
  expect(await serveSelection(select, callWith(10))).toEqual({ candidates: [10] });
  expect(started.toSorted((a, b) => a - b)).toEqual([10, 1000]);

  failFirst();
  await expect(first).rejects.toThrow("bad input");
  expect(await second).toEqual({ candidates: [500] });
});
