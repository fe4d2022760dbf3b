import { expect, test } from "vitest";
import { nuts } from "../../src/index.ts";
import { estimateRootDiameterMm } from "./root-diameter.ts";

const printing = nuts().filter((nut) => !nut.estimated);
const idsOf = (list) => list.map(({ id }) => id);

test("the estimate never exceeds a printed root diameter, with or without the ball size", () => {
  expect(printing.length).toBeGreaterThan(700);
  expect(idsOf(printing.filter((nut) => estimateRootDiameterMm(nut) > nut.rootDiameterMm))).toEqual([]);
  const blind = printing.filter((nut) => estimateRootDiameterMm({ ...nut, ballDiameterMm: null }) > nut.rootDiameterMm);
  expect(idsOf(blind)).toEqual([]);
});

test("with the ball size it stays within 10 % of the printed figure", () => {
  const withBall = printing.filter((nut) => nut.ballDiameterMm);
  expect(idsOf(withBall.filter((nut) => estimateRootDiameterMm(nut) < 0.9 * nut.rootDiameterMm))).toEqual([]);
});

test("the Italian rolled FSC nuts, which print only the ball, stay under the Spanish edition's roots", () => {
  const pairs = nuts()
    .filter((nut) => nut.estimated && nut.process === "rolled" && nut.series === "FSC")
    .flatMap((nut) =>
      printing
        .filter(
          (twin) =>
            twin.series === "FSCDIN" && twin.nominalDiameterMm === nut.nominalDiameterMm && twin.leadMm === nut.leadMm,
        )
        .map((twin) => ({ id: nut.id, excessMm: nut.rootDiameterMm - twin.rootDiameterMm })),
    );
  expect(pairs.length).toBeGreaterThan(10);
  expect(pairs.filter(({ excessMm }) => excessMm > 0)).toEqual([]);
});
