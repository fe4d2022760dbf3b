// `npm start` runs this through `exec`, since a shell between npm and the server would swallow signals.
// Windows has no `exec`, and falls back to the plain command.
import { setUp } from "./workspace.mjs";

await setUp();
process.argv.splice(2, 0, "serve");
await import(new URL("../apps/cli/dist/raceway.js", import.meta.url).href);
