import { expect, test } from "vitest";
import { errataPage } from "./errata-page.ts";

test("docs/errata.md is current (npm run docs rewrites it)", async () => {
  await expect(errataPage()).toMatchFileSnapshot("../../../../docs/errata.md");
});

test("the page shows a printed value beside the one used, and both sides of a disagreement", () => {
  expect(errataPage()).toMatch(/R50-5T6-FSI.*\| 10117 N \| 101170 N \| corrected/);
  expect(errataPage()).toMatch(/WBK ?25 ?DF.*(188 N·m.*21 N·m|21 N·m.*188 N·m).*ask the maker/);
});
