import type { Linter } from "../linter.ts";
import { type AuditedNut, codeOf, eachNut, type Faults, figure } from "./nuts-common.ts";

/** The whole turns of a circuit that each return letter stands for. */
const WHOLE_TURNS: Record<string, number> = { B: 2, C: 3, X: 2, Y: 3, Z: 4 };

function mismatch(nut: AuditedNut, key: string, spelt: number): string | false {
  return Math.abs(figure(nut, key) - spelt) > 0 && `${key} is ${nut[key]}, but the designation spells ${spelt}`;
}

function hiwinFaults(nut: AuditedNut): Faults {
  const code = codeOf(nut);
  if (!code) return ["the designation does not follow the order code"];
  const turns = WHOLE_TURNS[code.recirculation] ?? Number.NaN;
  const [, form, arrangement] = /^[DO]?([FR])([SD])/.exec(code.suffix) ?? [];
  const noted = nut.errata.some(({ column }) => column === "designation");
  return [
    mismatch(nut, "nominalDiameterMm", code.diameterMm),
    mismatch(nut, "leadMm", code.leadMm),
    mismatch(nut, "circuits", code.circuits),
    Math.abs(Math.floor(figure(nut, "turnsPerCircuit")) - turns) > 0 &&
      `${nut.turnsPerCircuit} turns a circuit do not suit the letter ${code.recirculation}`,
    !!form && !noted && (form === "F") !== (nut.nutForm === "flanged") && `${code.suffix} names no ${nut.nutForm} nut`,
    !!arrangement &&
      (arrangement === "D") !== (nut.nutArrangement === "double") &&
      `${code.suffix} names no ${nut.nutArrangement} nut`,
  ];
}

function neffFaults(nut: AuditedNut): Faults {
  const [, diameter, lead] = /^(?:KG[FM]-[ND] |22\.)(\d\d)(\d\d?)/.exec(nut.designation) ?? [];
  if (!diameter || !lead) return ["the designation spells no size"];
  // Serie 22 has room for the lead's first digit only.
  const leadAgrees = lead.length === 2 ? Number(lead) === nut.leadMm : String(nut.leadMm).startsWith(lead);
  return [
    mismatch(nut, "nominalDiameterMm", Number(diameter)),
    !leadAgrees && `leadMm is ${nut.leadMm}, but the designation spells ${lead}`,
  ];
}

const FAULTS_BY_MAKER: Record<string, (nut: AuditedNut) => Faults> = { hiwin: hiwinFaults, neff: neffFaults };

export const linters: Linter[] = [eachNut("nut-designation", (nut) => FAULTS_BY_MAKER[nut.maker]?.(nut) ?? [])];
