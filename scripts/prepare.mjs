// npm builds a git dependency through `prepare`. It also runs on `pnpm install` in a checkout and on `npx raceway`
// there, which need no bundle. pnpm builds a git dependency through `prepack`.
const { npm_execpath: manager = "", npm_command: command } = process.env;

if (!/pnpm[^/\\]*$/.test(manager) && command !== "exec") await import("./bundle.mjs");
