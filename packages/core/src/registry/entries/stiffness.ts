import * as core from "../../index.ts";
import * as Q from "../../quantities/index.ts";
import type { Entry } from "../entry.ts";

export const STIFFNESS: readonly Entry[] = [
  {
    id: "screwStiffnessNPerUm",
    name: ["Rigidez de eje y tuerca", "Stiffness of shaft and nut", "Rigidezza di albero e chiocciola"],
    equation: "R_bs = 1 / (1 / R_s + 1 / R_n)",
    unit: "N/µm",
    inputs: [Q.SHAFT_STIFFNESS, Q.NUT_STIFFNESS],
    run: core.screwStiffnessNPerUm,
  },
  {
    id: "shaftStiffnessNPerUm",
    name: [
      "Rigidez del eje con un apoyo fijo",
      "Shaft stiffness with one fixed end",
      "Rigidezza dell'albero con un supporto fisso",
    ],
    equation: "R_s1 = π · d_c² · E / (4 · l_1 · 10³)",
    unit: "N/µm",
    inputs: [Q.CONTACT_DIAMETER, Q.NUT_DISTANCE, Q.ELASTIC_MODULUS],
    run: core.shaftStiffnessNPerUm,
  },
  {
    id: "fixedShaftStiffnessNPerUm",
    name: [
      "Rigidez del eje con dos apoyos fijos",
      "Shaft stiffness with both ends fixed",
      "Rigidezza dell'albero con due supporti fissi",
    ],
    equation: "R_s2 = π · d_c² · E / (4 · l_1 · 10³) · l_2 / (l_2 − l_1)",
    unit: "N/µm",
    inputs: [Q.CONTACT_DIAMETER, Q.NUT_DISTANCE, Q.BEARING_SPAN, Q.ELASTIC_MODULUS],
    run: core.fixedShaftStiffnessNPerUm,
  },
  {
    id: "contactDiameterMm",
    name: ["Diámetro de contacto", "Contact diameter", "Diametro di contatto"],
    equation: "d_c = PCD − D_k · cos α",
    unit: "mm",
    inputs: [Q.PITCH_DIAMETER, Q.BALL_DIAMETER, Q.CONTACT_ANGLE],
    symbols: { pitchDiameterMm: "PCD" },
    run: core.contactDiameterMm,
  },
  {
    id: "preloadedNutStiffnessNPerUm",
    name: ["Rigidez de la tuerca precargada", "Stiffness of a preloaded nut", "Rigidezza della chiocciola precaricata"],
    equation: "R_n = 0.8 · R · ∛min(1, F_pr / (0.1 · C))",
    unit: "N/µm",
    inputs: [Q.TABLE_STIFFNESS, Q.PRELOAD, Q.DYNAMIC_RATING],
    run: core.preloadedNutStiffnessNPerUm,
  },
  {
    id: "nutWithPlayStiffnessNPerUm",
    name: ["Rigidez de la tuerca con juego", "Stiffness of a nut with play", "Rigidezza della chiocciola con gioco"],
    equation: "R_n = 0.8 · R · ∛(F_m / (0.28 · C))",
    unit: "N/µm",
    inputs: [Q.TABLE_STIFFNESS, Q.MEAN_LOAD, Q.DYNAMIC_RATING],
    run: core.nutWithPlayStiffnessNPerUm,
  },
  {
    id: "neffNutStiffnessNPerUm",
    name: [
      "Rigidez del montaje de tuercas (NEFF)",
      "Nut assembly stiffness (NEFF)",
      "Rigidezza del gruppo chiocciole (NEFF)",
    ],
    equation: "R_tz = 0.75 · R_z",
    unit: "N/µm",
    inputs: [Q.TABLE_STIFFNESS],
    symbols: { tableStiffnessNPerUm: "R_z" },
    run: core.neffNutStiffnessNPerUm,
  },
  {
    id: "totalStiffnessNPerUm",
    name: ["Rigidez total del accionamiento", "Total stiffness of the drive", "Rigidezza totale della trasmissione"],
    equation: "R_tot = 1 / (1 / R_bs + 1 / R_b + 1 / R_t)",
    unit: "N/µm",
    inputs: [Q.SCREW_STIFFNESS, Q.BEARING_STIFFNESS, Q.MOUNT_STIFFNESS],
    run: core.totalStiffnessNPerUm,
  },
  {
    id: "deflectionUm",
    name: ["Deformación axial", "Axial deflection", "Cedimento assiale"],
    equation: "δ = |F| / R",
    unit: "µm",
    inputs: [Q.FORCE, Q.STIFFNESS],
    run: core.deflectionUm,
  },
];
