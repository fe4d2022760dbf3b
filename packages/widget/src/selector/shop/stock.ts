// A module of its own, so that the reader is fetched only by pages that have a stock list.
import "virtual:catalogue/ring-names";

export { readStockList } from "@raceway/selector/stock";
