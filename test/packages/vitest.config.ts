import { defineConfig } from "vitest/config";

const MINUTE_MS = 60_000;

// `npm run test:install`. These checks need the npm registry and take minutes, so `npm test` leaves them out.
export default defineConfig({
  test: {
    include: ["test/packages/install/*.check.ts"],
    // The default leaves a core free, and so runs one file at a time on two.
    maxWorkers: "100%",
    testTimeout: 5 * MINUTE_MS,
    hookTimeout: 20 * MINUTE_MS,
  },
});
