// A module of its own, so that the parser is fetched only by pages that have house rules. These may read any column.
import "virtual:catalogue/details";
import "virtual:catalogue/rings";

export { parseHouseRules } from "@raceway/rules";
