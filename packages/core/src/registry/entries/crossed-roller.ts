import * as core from "../../index.ts";
import * as Q from "../../quantities/index.ts";
import { checkRows, type Quantity } from "../../quantities/quantity.ts";
import type { Entry } from "../entry.ts";

type Horizontal = Parameters<typeof core.horizontalTableLoads>[0];
type Vertical = Parameters<typeof core.verticalTableLoads>[0];

/** For a result that only some of a mass's figures enter: the others are not asked for. */
function partialTableLoads(table: Horizontal, fields: Quantity<"massKg" | "radiusMm">[]): core.RingLoads {
  checkRows("masses", table.masses, fields);
  const masses = table.masses.map(({ massKg, radiusMm = 0 }) => ({ massKg, radiusMm, heightMm: 0 }));
  return core.horizontalTableLoads({ ...table, masses });
}

export const CROSSED_ROLLER: readonly Entry[] = [
  {
    id: "ringEquivalentLoadN",
    name: [
      "Carga radial dinámica equivalente",
      "Equivalent dynamic radial load",
      "Carico radiale dinamico equivalente",
    ],
    equation:
      "P_c = X · Q + Y · F_a; Q = F_r + 2000 · M / d_p; F_a ≤ 1.5 · Q → X = 1, Y = 0.45; F_a > 1.5 · Q → X = Y = 0.67",
    unit: "N",
    inputs: [Q.RADIAL, Q.AXIAL, Q.MOMENT, Q.PITCH_DIAMETER],
    run: core.ringEquivalentLoadN,
  },
  {
    id: "ringLifeRev",
    name: [
      "Vida nominal del rodamiento de rodillos cruzados",
      "Crossed roller life in revolutions",
      "Durata in giri del cuscinetto a rulli incrociati",
    ],
    equation: "L = (f_t · C / (f_w · P_c))^(10/3) · 10⁶",
    unit: "rev",
    inputs: [Q.DYNAMIC_RATING, Q.EQUIVALENT_LOAD, Q.LOAD_FACTOR, Q.TEMPERATURE_FACTOR],
    symbols: { loadFactor: "f_w" },
    typical: { loadFactor: [1, 3] },
    run: core.ringLifeRev,
  },
  {
    id: "ringLifeH",
    name: ["Vida en horas con giro continuo", "Life in hours when rotating", "Durata in ore in rotazione"],
    equation: "L_h = L / (60 · n)",
    unit: "h",
    inputs: [Q.LIFE_REV, Q.SPEED],
    run: core.ringLifeH,
  },
  {
    id: "ringSwingLifeH",
    name: ["Vida en horas con oscilación", "Life in hours when oscillating", "Durata in ore in oscillazione"],
    equation: "L_h = 360 · L / (2 · θ · n_o · 60)",
    unit: "h",
    inputs: [Q.LIFE_REV, Q.SWING, Q.SWING_RATE],
    run: core.ringSwingLifeH,
  },
  {
    id: "ringStaticLoadN",
    name: ["Carga radial estática equivalente", "Equivalent static radial load", "Carico radiale statico equivalente"],
    equation: "P_0 = F_r + 2000 · M / d_p + 0.44 · F_a",
    unit: "N",
    inputs: [Q.RADIAL, Q.AXIAL, Q.MOMENT, Q.PITCH_DIAMETER],
    run: core.ringStaticLoadN,
  },
  {
    id: "ringStaticSafety",
    name: [
      "Seguridad estática del rodamiento de rodillos cruzados",
      "Crossed roller static safety",
      "Sicurezza statica del cuscinetto a rulli incrociati",
    ],
    equation: "f_s = C_0 / P_0",
    unit: "",
    inputs: [Q.STATIC_RATING, Q.STATIC_LOAD],
    run: core.ringStaticSafety,
  },
  {
    id: "ringPermissibleMomentNm",
    name: ["Momento estático admisible", "Permissible static moment", "Momento statico ammissibile"],
    equation: "M_0 = C_0 · d_p / 2000",
    unit: "N·m",
    inputs: [Q.STATIC_RATING, Q.PITCH_DIAMETER],
    run: core.ringPermissibleMomentNm,
  },
  {
    id: "ringPermissibleAxialN",
    name: ["Carga axial estática admisible", "Permissible static axial load", "Carico assiale statico ammissibile"],
    equation: "F_a0 = C_0 / 0.44",
    unit: "N",
    inputs: [Q.STATIC_RATING],
    run: core.ringPermissibleAxialN,
  },
  {
    id: "horizontalTableRadialN",
    name: [
      "Carga radial de una mesa horizontal",
      "Radial load of a horizontal table",
      "Carico radiale di una tavola orizzontale",
    ],
    equation: "F_r = Σ m · D / 1000 · ω²; ω = π · n / 30",
    unit: "N",
    inputs: [{ key: "masses", fields: [Q.MASS, Q.RADIUS] }, Q.SPEED],
    run: (table: Horizontal): number => partialTableLoads(table, [Q.MASS, Q.RADIUS]).radialN,
  },
  {
    id: "horizontalTableAxialN",
    name: [
      "Carga axial de una mesa horizontal",
      "Axial load of a horizontal table",
      "Carico assiale di una tavola orizzontale",
    ],
    equation: "F_a = Σ m · g; g = 9.807",
    unit: "N",
    inputs: [{ key: "masses", fields: [Q.MASS] }],
    run: ({ masses }: Horizontal): number => partialTableLoads({ masses, speedRpm: 0 }, [Q.MASS]).axialN,
  },
  {
    id: "horizontalTableMomentNm",
    name: ["Momento de una mesa horizontal", "Moment of a horizontal table", "Momento di una tavola orizzontale"],
    equation: "M = Σ m · D / 1000 · (g + ω² · H / 1000); ω = π · n / 30; g = 9.807",
    unit: "N·m",
    inputs: [{ key: "masses", fields: [Q.MASS, Q.RADIUS, Q.HEIGHT] }, Q.SPEED],
    run: (table: Horizontal): number => core.horizontalTableLoads(table).momentNm,
  },
  {
    id: "verticalTableRadialN",
    name: [
      "Carga radial de una mesa vertical",
      "Radial load of a vertical table",
      "Carico radiale di una tavola verticale",
    ],
    equation: "F_r = F + m · g; g = 9.807",
    unit: "N",
    inputs: [Q.MASS, Q.TABLE_FORCE],
    run: (table: Vertical): number => core.verticalTableLoads({ ...table, overhangMm: 0 }).radialN,
  },
  {
    id: "verticalTableMomentNm",
    name: ["Momento de una mesa vertical", "Moment of a vertical table", "Momento di una tavola verticale"],
    equation: "M = (F · L_1 + m · g · L_2) / 1000; g = 9.807",
    unit: "N·m",
    inputs: [Q.MASS, Q.OVERHANG, Q.TABLE_FORCE, Q.FORCE_OVERHANG],
    run: (table: Vertical): number => core.verticalTableLoads(table).momentNm,
  },
];
