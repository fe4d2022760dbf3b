import type { Phase } from "../../ball-screw/duty-cycle.ts";
import * as core from "../../index.ts";
import * as Q from "../../quantities/index.ts";
import type { Entry } from "../entry.ts";

type Cycle = { phases: Phase[]; leadMm: number; dynamicRatingN: number };

const PHASES = { key: "phases", fields: [Q.FORCE, Q.LINEAR_SPEED, Q.TIME_SHARE] };

export const LIFE: readonly Entry[] = [
  {
    id: "lifeRev",
    name: ["Vida en vueltas", "Life in revolutions", "Durata in giri"],
    equation: "L = (C / F_m)³ · 10⁶",
    unit: "rev",
    inputs: [Q.DYNAMIC_RATING, Q.MEAN_LOAD],
    run: core.lifeRev,
  },
  {
    id: "combinedLifeRev",
    name: ["Vida con carga en ambos sentidos", "Life under load in both directions", "Durata con carico nei due sensi"],
    equation: "L = (L_1^(−10/9) + L_2^(−10/9))^(−9/10)",
    unit: "rev",
    inputs: [Q.FORWARD_LIFE, Q.BACKWARD_LIFE],
    run: core.combinedLifeRev,
  },
  {
    id: "lifeH",
    name: ["Vida en horas", "Life in hours", "Durata in ore"],
    equation: "L_h = L / (60 · n_m · f_n)",
    unit: "h",
    inputs: [Q.LIFE_REV, Q.MEAN_SPEED, Q.UTILISATION],
    typical: { utilisationFactor: [0.25, 0.75] },
    run: core.lifeH,
  },
  {
    id: "lifeKm",
    name: ["Vida en kilómetros", "Life in kilometres", "Durata in chilometri"],
    equation: "L_km = L · P / 10⁶",
    unit: "km",
    inputs: [Q.LIFE_REV, Q.LEAD],
    run: core.lifeKm,
  },
  {
    id: "lifeHFromKm",
    name: ["Vida en horas a partir de la distancia", "Life in hours from distance", "Durata in ore dalla distanza"],
    equation: "L_h = L_km · 10⁶ / (P · 60 · n_m)",
    unit: "h",
    inputs: [Q.LIFE_KM, Q.LEAD, Q.MEAN_SPEED],
    run: core.lifeHFromKm,
  },
  {
    id: "reliabilityFactor",
    name: ["Factor de fiabilidad", "Reliability factor", "Fattore di affidabilità"],
    equation: "f_r = f(R)",
    unit: "",
    inputs: [Q.RELIABILITY],
    symbols: { reliabilityPercent: "f(R)" },
    run: core.reliabilityFactor,
  },
  {
    id: "reliableLifeRev",
    name: [
      "Vida en vueltas según la fiabilidad",
      "Life in revolutions at a reliability",
      "Durata in giri secondo l'affidabilità",
    ],
    equation: "L_m = L · f_r",
    unit: "rev",
    inputs: [Q.LIFE_REV, Q.RELIABILITY],
    run: core.reliableLifeRev,
  },
  {
    id: "reliableLifeH",
    name: [
      "Vida en horas según la fiabilidad",
      "Life in hours at a reliability",
      "Durata in ore secondo l'affidabilità",
    ],
    equation: "L_hm = L_h · f_r",
    unit: "h",
    inputs: [Q.LIFE_H, Q.RELIABILITY],
    run: core.reliableLifeH,
  },
  {
    id: "ballScrewLife",
    name: ["Vida de un ciclo de trabajo", "Life over a duty cycle", "Durata su un ciclo di lavoro"],
    equation:
      "L_h = f_r · (L_1^(−10/9) + L_2^(−10/9))^(−9/10) / (60 · n_m · f_n); L_j = (C / F_mj)³ · 10⁶; F_mj = f_p · ∛(Σ F_bj(F, f_pr)³ · n / n_m · t / 100); n = 60 · |v| / P",
    unit: "h",
    inputs: [
      PHASES,
      Q.LEAD,
      Q.DYNAMIC_RATING,
      { ...Q.PRELOAD_PERCENT, default: 0 },
      Q.LOAD_FACTOR,
      Q.RELIABILITY,
      Q.UTILISATION,
    ],
    typical: { loadFactor: [1.1, 5] },
    run: (input: Cycle): number => core.ballScrewLife({ ...input, duty: core.dutyCycle(input.phases) }).lifeH,
  },
  {
    id: "neffLife",
    name: [
      "Vida de un ciclo de trabajo (NEFF)",
      "Life over a duty cycle (NEFF)",
      "Durata su un ciclo di lavoro (NEFF)",
    ],
    equation:
      "L_h = f_r · (C / F_m)³ · 10⁶ / (60 · n_m · f_n); F_m = f_p · ∛(Σ |F|³ · n / n_m · t / 100); n = 60 · |v| / P",
    unit: "h",
    inputs: [PHASES, Q.LEAD, Q.DYNAMIC_RATING, Q.LOAD_FACTOR, Q.RELIABILITY, Q.UTILISATION],
    typical: { utilisationFactor: [0.25, 0.75] },
    run: (input: Cycle): number => core.neffLife({ ...input, duty: core.dutyCycle(input.phases) }).lifeH,
  },
  {
    id: "utilisationFactor",
    name: ["Factor de utilización", "Utilisation factor", "Fattore di utilizzo"],
    equation: "f_n = t_s / t_M",
    unit: "",
    inputs: [Q.SCREW_HOURS, Q.MACHINE_HOURS],
    run: core.utilisationFactor,
  },
  {
    id: "requiredRatingN",
    name: [
      "Capacidad de carga dinámica necesaria",
      "Required dynamic load rating",
      "Capacità di carico dinamico necessaria",
    ],
    equation: "C = 0.01 · ∛(L_h · F_m³ · n_m · f_n · 60)",
    unit: "N",
    inputs: [Q.LIFE_H, Q.MEAN_LOAD, Q.MEAN_SPEED, Q.UTILISATION],
    typical: { utilisationFactor: [0.25, 0.75] },
    run: core.requiredRatingN,
  },
];
