export type { Listing } from "./listing.ts";
export { readStockList, type StockList } from "./read.ts";
