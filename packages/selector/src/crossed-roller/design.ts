import { horizontalTableLoads, InputError, type RingLoads, verticalTableLoads } from "@raceway/core";
import { agreed, type Requirements, requirementsOf } from "../input/requirements.ts";
import { Worksheet } from "../reply/worksheet.ts";
import type { CrossedRollerApplication, CrossedRollerSelectRequest } from "../schemas/crossed-roller-request.ts";
import { MAX_FORCE_N } from "../schemas/fields.ts";
import type { Wording } from "../wording/wording.ts";

type Table = NonNullable<CrossedRollerApplication["table"]>;

/** A request with its defaults filled in and its loads worked out: all that is the same for every ring. */
export interface RingDesign extends Requirements {
  application: CrossedRollerApplication;
  installation: NonNullable<CrossedRollerSelectRequest["installation"]>;
  sheet: Worksheet;
  loads: RingLoads;
}

const ROOM_TEMPERATURE_C = 20;
export const THK_EDITION = "thk-es";

function peakSpeedRpm(
  { speedRpm, swingDeg = 0, swingsPerMin = 0 }: CrossedRollerApplication,
  sheet: Worksheet,
): number {
  if (speedRpm !== undefined) return speedRpm;
  const peakRpm = (Math.PI * swingDeg * swingsPerMin) / 360;
  sheet.note("swing-peak-speed", [], peakRpm);
  return peakRpm;
}

/** THK's two examples, each widened to several masses and forces by adding their loads as if all acted one way. */
function tableLoads({ orientation, masses, forces = [] }: Table, speedRpm: number, sheet: Worksheet): RingLoads {
  if (masses.some((mass) => mass.radiusMm === undefined)) sheet.assume("table.masses.radiusMm", 0);
  if (masses.some((mass) => mass.heightMm === undefined)) sheet.assume("table.masses.heightMm", 0);
  if (forces.some((force) => force.heightMm === undefined)) sheet.assume("table.forces.heightMm", 0);
  const placed = masses.map(({ massKg, radiusMm = 0, heightMm = 0 }) => ({ massKg, radiusMm, heightMm }));
  const shares = forces.map(({ forceN, heightMm }) =>
    verticalTableLoads({ massKg: 0, overhangMm: 0, forceN, forceOverhangMm: heightMm }),
  );
  if (orientation === "horizontal") shares.push(horizontalTableLoads({ masses: placed, speedRpm }));
  else {
    for (const mass of placed) {
      // At the bottom of its turn, an unbalanced mass pulls along its own weight.
      const forceN = horizontalTableLoads({ masses: [mass], speedRpm }).radialN;
      shares.push(
        verticalTableLoads({ massKg: mass.massKg, overhangMm: mass.heightMm, forceN, forceOverhangMm: mass.heightMm }),
      );
    }
  }
  const sum = (key: keyof RingLoads): number => shares.reduce((total, share) => total + share[key], 0);
  const loads = { radialN: sum("radialN"), axialN: sum("axialN"), momentNm: sum("momentNm") };
  const inputs = { massKg: placed.reduce((total, mass) => total + mass.massKg, 0), speedRpm };
  const horizontal = orientation === "horizontal";
  sheet.show(horizontal ? "horizontalTableRadialN" : "verticalTableRadialN", inputs, loads.radialN, "radialN");
  if (horizontal) sheet.show("horizontalTableAxialN", inputs, loads.axialN, "axialN");
  sheet.show(horizontal ? "horizontalTableMomentNm" : "verticalTableMomentNm", inputs, loads.momentNm, "momentNm");
  return loads;
}

function withinReach(loads: RingLoads): RingLoads {
  if (Math.max(loads.radialN, loads.axialN, loads.momentNm) <= MAX_FORCE_N) return loads;
  throw new InputError([
    { path: "application.table", message: `gives a load above ${MAX_FORCE_N}; check its masses, offsets and speed` },
  ]);
}

export function ringDesignOf(
  {
    application,
    installation = {},

    working = true,
  }: CrossedRollerSelectRequest,
  words: Wording,
): RingDesign {
  const { table, radialN = 0, axialN = 0, momentNm = 0 } = application;
  const sheet = new Worksheet(words, working, THK_EDITION);
  const impact = installation.load === "impact" || installation.operation === "shock";
  const requirements = requirementsOf(
    application,
    impact ? { loadFactor: 1.5, requiredStaticSafety: 3 } : { loadFactor: 1.2, requiredStaticSafety: 2 },
    sheet,
  );
  const temperatureC = agreed("temperatureC", application.temperatureC, installation.temperatureC);
  if (temperatureC === undefined) sheet.assume("temperatureC", ROOM_TEMPERATURE_C);
  if (requirements.reliabilityPercent !== 90) sheet.note("ring-reliability", sheet.cite("reliabilityFactor"));
  const loads = table
    ? withinReach(tableLoads(table, peakSpeedRpm(application, sheet), sheet))
    : { radialN, axialN, momentNm };
  return { ...requirements, application, installation: { ...installation, temperatureC }, sheet, loads };
}
