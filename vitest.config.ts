import { defineConfig } from "vitest/config";

const conditions: string[] = ["raceway-source", "node"];

export default defineConfig({
  resolve: { conditions },
  ssr: { resolve: { conditions } },
  test: {
    include: ["{packages,apps,test}/**/*.test.ts"],
    // The default leaves a core free, and so runs one file at a time on two.
    maxWorkers: "100%",
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
