import { expect, it } from "vitest";
import { FORMULAS } from "../src/registry/index.ts";
import { formulasPage } from "./formulas-page.ts";

it("docs/formulas.md is current", async () => {
  await expect(formulasPage()).toMatchFileSnapshot("../../../docs/formulas.md");
});

it("leaves no formula out", () => {
  const page = formulasPage();
  for (const { id } of FORMULAS) expect(page).toContain(`\`${id}\` gives`);
});
