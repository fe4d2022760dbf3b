import * as core from "../../index.ts";
import * as Q from "../../quantities/index.ts";
import type { Entry } from "../entry.ts";

export const ACCURACY: readonly Entry[] = [
  {
    id: "classVariationUm",
    name: ["Variación de carrera en 300 mm", "Travel variation over 300 mm", "Variazione di corsa su 300 mm"],
    equation: "v_300p = v(T)",
    unit: "µm",
    inputs: [Q.TOLERANCE_CLASS],
    run: core.classVariationUm,
  },
  {
    id: "leadErrorUm",
    name: [
      "Error de paso de un husillo laminado",
      "Lead error of a rolled screw",
      "Errore di passo di una vite rullata",
    ],
    equation: "e_p = ± l_u / 300 · v_300p",
    unit: "µm",
    inputs: [Q.TRAVEL, Q.VARIATION],
    run: core.leadErrorUm,
  },
  {
    id: "neffLeadToleranceUm",
    name: ["Tolerancia del paso (NEFF)", "Lead tolerance (NEFF)", "Tolleranza del passo (NEFF)"],
    equation: "ΔP_ges = ΔP_300 · (l / 300)^0.8",
    unit: "µm",
    inputs: [Q.LENGTH, Q.ACCURACY_GRADE],
    run: core.neffLeadToleranceUm,
  },
  {
    id: "neffLeadBandUm",
    name: ["Ancho de banda del paso (NEFF)", "Lead band width (NEFF)", "Ampiezza di banda del passo (NEFF)"],
    equation: "ΔP_B = ΔP_300 · (l / 300)^0.6",
    unit: "µm",
    inputs: [Q.LENGTH, Q.ACCURACY_GRADE],
    run: core.neffLeadBandUm,
  },
  {
    id: "thermalGrowthMm",
    name: ["Dilatación térmica", "Thermal growth", "Dilatazione termica"],
    equation: "ΔL = 11.6 · 10⁻⁶ · ΔT · l",
    unit: "mm",
    inputs: [Q.TEMPERATURE_RISE, Q.LENGTH],
    run: core.thermalGrowthMm,
  },
];
