// A module of its own, so that the parser is fetched only by pages that have house rules.
export { parseHouseRules } from "@raceway/rules";
