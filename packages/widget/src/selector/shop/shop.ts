import type { Lang } from "@raceway/core";
import type { HouseRules } from "@raceway/rules";
import type { StockList } from "@raceway/selector/stock";
import { webUrl } from "../../base/web-url.ts";
import type { SelectorFault, StockReport } from "../events.ts";

const FETCH_TIMEOUT_MS = 15_000;

interface Listener {
  stockRead(report: StockReport): void;
  failed(fault: SelectorFault): void;
}

async function download(address: string, api: string | undefined): Promise<Uint8Array> {
  const url = webUrl(address, webUrl(api?.replace(/\/*$/, "/")));
  if (!url) throw new Error(`"${address}" is not an http or https address.`);
  const response = await fetch(url, { credentials: "omit", signal: AbortSignal.timeout(FETCH_TIMEOUT_MS) });
  if (!response.ok) throw new Error(`${url} answered ${response.status}.`);
  return new Uint8Array(await response.arrayBuffer());
}

/** What the distributor brings: makers, currency, stock list and house rules. */
export class Shop {
  makers: string[] | undefined;
  currency = "EUR";
  stock: StockList | undefined;
  houseRules: Promise<HouseRules[] | undefined> = Promise.resolve(undefined);
  /** What could not be loaded; the visitor is told, and sizing goes on without it. */
  readonly faults = new Set<"stock" | "house-rules">();
  readonly #listener: Listener;
  #stockRun = 0;

  constructor(listener: Listener) {
    this.#listener = listener;
  }

  async loadStock(address: string | undefined, api: string | undefined, lang: Lang): Promise<void> {
    const run = ++this.#stockRun;
    this.stock = undefined;
    this.faults.delete("stock");
    if (!address) return;
    try {
      const [{ readStockList }, bytes] = await Promise.all([import("./stock.ts"), download(address, api)]);
      if (run !== this.#stockRun) return;
      this.stock = readStockList(bytes, { lang, currency: this.currency });
      this.#listener.stockRead({ matched: this.stock.matched, problems: this.stock.problems });
    } catch (error) {
      if (run === this.#stockRun) this.#fail("stock", error);
    }
  }

  loadHouseRules(addresses: string | undefined, api: string | undefined): void {
    this.faults.delete("house-rules");
    const read = async (address: string): Promise<HouseRules[]> => {
      try {
        const [{ parseHouseRules }, bytes] = await Promise.all([import("./house-rules.ts"), download(address, api)]);
        return [parseHouseRules(bytes, address)];
      } catch (error) {
        this.#fail("house-rules", error);
        return [];
      }
    };
    const files = addresses?.match(/\S+/g);
    this.houseRules = files ? Promise.all(files.map(read)).then((rules) => rules.flat()) : Promise.resolve(undefined);
  }

  #fail(source: "stock" | "house-rules", error: unknown): void {
    this.faults.add(source);
    this.#listener.failed({ source, message: (error as Error).message });
  }
}
