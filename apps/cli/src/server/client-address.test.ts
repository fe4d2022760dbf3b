import { expect, it } from "vitest";
import { clientFinder } from "./client-address.ts";

it("ignores X-Forwarded-For when no proxy is trusted", () => {
  expect(clientFinder([])("127.0.0.1", "203.0.113.9")).toBe("127.0.0.1");
});

it.each([
  ["a trusted proxy's word", "10.0.0.1", "203.0.113.9", "203.0.113.9"],
  ["not an untrusted peer's", "198.51.100.7", "203.0.113.9", "198.51.100.7"],
  ["not the client's own claim", "10.0.0.1", "192.0.2.1, 203.0.113.9", "203.0.113.9"],
  ["a chain of trusted proxies", "10.0.0.1", "192.0.2.1, 203.0.113.9:5123, 10.2.3.4", "203.0.113.9"],
  ["nothing beyond an unreadable hop", "10.0.0.1", "192.0.2.1, unknown", "10.0.0.1"],
  ["a mapped address as IPv4", "::1", "::ffff:203.0.113.9", "203.0.113.9"],
  ["IPv6 by its /64", "::1", "[2001:DB8:0:1::5]:443", "2001:0db8:0000:0001"],
])("takes %s", (_name, peer, forwardedFor, client) => {
  expect(clientFinder(["10.0.0.0/8", "::1"])(peer, forwardedFor)).toBe(client);
});
