import { setUp } from "./workspace.mjs";

await setUp(process.argv.slice(2));
