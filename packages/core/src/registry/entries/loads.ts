import * as core from "../../index.ts";
import * as Q from "../../quantities/index.ts";
import type { Entry } from "../entry.ts";

export const LOADS: readonly Entry[] = [
  {
    id: "meanSpeedRpm",
    name: ["Velocidad media", "Mean speed", "Velocità media"],
    equation: "n_m = Σ n · t / 100",
    unit: "rpm",
    inputs: [{ key: "phases", fields: [Q.SPEED, Q.TIME_SHARE] }],
    run: core.meanSpeedRpm,
  },
  {
    id: "meanLoadAtConstantSpeedN",
    name: ["Carga media a velocidad constante", "Mean load at constant speed", "Carico medio a velocità costante"],
    equation: "F_m = f_p · ∛(Σ |F|³ · t / 100)",
    unit: "N",
    inputs: [{ key: "phases", fields: [Q.FORCE, Q.TIME_SHARE] }, Q.LOAD_FACTOR],
    typical: { loadFactor: [1.1, 5] },
    run: core.meanLoadAtConstantSpeedN,
  },
  {
    id: "meanLoadN",
    name: ["Carga media", "Mean load", "Carico medio"],
    equation: "F_m = f_p · ∛(Σ |F|³ · n / n_m · t / 100)",
    unit: "N",
    inputs: [{ key: "phases", fields: [Q.FORCE, Q.SPEED, Q.TIME_SHARE] }, Q.LOAD_FACTOR],
    typical: { loadFactor: [1.1, 5] },
    run: core.meanLoadN,
  },
  {
    id: "preloadN",
    name: ["Fuerza de precarga", "Preload force", "Forza di precarico"],
    equation: "F_pr = f_pr / 100 · C",
    unit: "N",
    inputs: [Q.DYNAMIC_RATING, Q.PRELOAD_PERCENT],
    run: core.preloadN,
  },
  {
    id: "liftOffForceN",
    name: ["Fuerza de desacoplamiento de la precarga", "Preload lift-off force", "Forza di perdita del precarico"],
    equation: "F_lim = 2^(3/2) · F_pr",
    unit: "N",
    inputs: [Q.PRELOAD],
    run: core.liftOffForceN,
  },
  {
    id: "loadWithPreloadN",
    name: ["Carga con precarga", "Load with preload", "Carico con precarico"],
    equation: "F_b = (1 + |F| / F_lim)^(3/2) · F_pr; F_lim = 2^(3/2) · F_pr; |F| ≥ F_lim → F_b = |F|",
    unit: "N",
    inputs: [Q.FORCE, Q.PRELOAD],
    run: core.loadWithPreloadN,
  },
  {
    id: "relievedSideLoadN",
    name: [
      "Carga en el lado descargado de la tuerca",
      "Load on the relieved side of the nut",
      "Carico sul lato scarico della chiocciola",
    ],
    equation: "F_b2 = (1 + |F| / F_lim)^(3/2) · F_pr − |F|; F_lim = 2^(3/2) · F_pr; |F| ≥ F_lim → F_b2 = 0",
    unit: "N",
    inputs: [Q.FORCE, Q.PRELOAD],
    run: core.relievedSideLoadN,
  },
  {
    id: "neffPreloadN",
    name: ["Precarga aconsejada (NEFF)", "Advised preload (NEFF)", "Precarico consigliato (NEFF)"],
    equation: "F_pr = F_m / 3",
    unit: "N",
    inputs: [Q.MEAN_LOAD],
    run: core.neffPreloadN,
  },
];
