import { BlockList, isIP } from "node:net";
import type { HttpBindings } from "@hono/node-server";
import type { Context } from "hono";
import { expandIPv6 } from "hono/utils/ipaddr";

const FORWARDING_HEADERS = ["x-forwarded-for", "forwarded", "x-real-ip", "via"];

/** Drops what proxies and dual-stack sockets add: brackets, a port, a zone, the IPv4-mapped prefix. */
function bare(address: string): string {
  return address
    .trim()
    .replace(/^\[(.*)\](?::\d+)?$|^([\d.]+):\d+$/, "$1$2")
    .replace(/^::ffff:(?=\d+\.)|%.*$/gi, "");
}

const familyOf = (address: string): "ipv4" | "ipv6" => (address.includes(":") ? "ipv6" : "ipv4");

export function peerOf(context: Context): string {
  return bare((context.env as HttpBindings).incoming.socket.remoteAddress ?? "");
}

/** From this machine, and not passed on by a proxy that runs here. */
export function isDirectLoopback(context: Context): boolean {
  const forwarded = FORWARDING_HEADERS.some((name) => context.req.header(name) !== undefined);
  return !forwarded && /^(?:127\.|::1$)/.test(peerOf(context));
}

export type ClientFinder = (peer: string, forwardedFor: string | undefined) => string;

/**
 * X-Forwarded-For is read from the right, and only as far as trusted proxies wrote it; the rest is the client's
 * own claim. An IPv6 client is known by its /64, since it can take any address in that.
 */
export function clientFinder(trustedProxies: readonly string[]): ClientFinder {
  const trusted = new BlockList();
  for (const range of trustedProxies) {
    const [address = "", bits] = range.split("/");
    if (bits === undefined) trusted.addAddress(address, familyOf(address));
    else trusted.addSubnet(address, Number(bits), familyOf(address));
  }
  return (peer, forwardedFor) => {
    let client = peer;
    const hops = trustedProxies.length > 0 ? (forwardedFor?.split(",") ?? []) : [];
    for (const hop of hops.reverse().map(bare)) {
      if (isIP(hop) === 0 || !trusted.check(client, familyOf(client))) break;
      client = hop;
    }
    return isIP(client) === 6 ? expandIPv6(client.toLowerCase()).split(":", 4).join(":") : client;
  };
}
