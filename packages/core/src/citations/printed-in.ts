/** Where a formula is printed. One with no place at all is plain mechanics. */
export interface Places {
  /** As the Spanish edition numbers it. */
  hiwin?: readonly [section: string, item: string];
  /** The Italian edition, where it differs. */
  italian?: readonly [section: string, item: string];
  neff?: readonly [section: string, item?: string];
  thk?: readonly [section: string, pages: readonly string[], item?: string];
}

const RING_LIFE: Places = { thk: ["Vida nominal", ["A18-8", "A18-9"]] };
const RING_SAFETY: Places = { thk: ["Factor de seguridad estático", ["A18-10"]] };
const HORIZONTAL: Places = { thk: ["Ejemplo de cálculo (1): instalación horizontal", ["B18-11"]] };
const VERTICAL: Places = { thk: ["Ejemplo de cálculo (2): instalación vertical", ["B18-12"]] };

export const PRINTED_IN = {
  classVariationUm: { hiwin: ["3.5.2", "Tabla 3.3"], italian: ["3.5.2", "Tabella 3.3"] },
  leadErrorUm: { hiwin: ["3.5.3", "F 3.1"] },
  preloadTorqueNm: { hiwin: ["3.6.3", "F 3.2"] },
  preloadFriction: { hiwin: ["3.6.3", "F 3.2"] },
  staticSafety: { hiwin: ["3.7.1", "F 3.3"] },
  permissibleStaticLoadN: { hiwin: ["3.7.1", "F 3.3"] },
  meanSpeedRpm: { hiwin: ["3.7.2", "F 3.4"], neff: ["4.3", "Fórmula 4"] },
  preloadN: { hiwin: ["3.7.2", "F 3.5"] },
  liftOffForceN: { hiwin: ["3.7.2", "F 3.6"] },
  loadWithPreloadN: { hiwin: ["3.7.2", "F 3.7"] },
  relievedSideLoadN: { hiwin: ["3.7.2", "Diagrama de flujo"], italian: ["3.7.2", "Diagramma di flusso"] },
  meanLoadAtConstantSpeedN: { hiwin: ["3.7.2", "F 3.8"], neff: ["4.3", "Fórmula 5"] },
  meanLoadN: { hiwin: ["3.7.2", "F 3.9"], neff: ["4.3", "Fórmula 6"] },
  lifeRev: { hiwin: ["3.7.2", "F 3.10"], neff: ["4.2", "Fórmula 1"] },
  combinedLifeRev: { hiwin: ["3.7.2", "F 3.11"] },
  lifeH: { hiwin: ["3.7.2", "F 3.12"], neff: ["4.2", "Fórmula 2"] },
  lifeKm: { hiwin: ["3.7.2", "F 3.13"] },
  lifeHFromKm: { hiwin: ["3.7.2", "F 3.13"] },
  reliabilityFactor: { hiwin: ["3.7.2", "Tabla 3.17"], italian: ["3.7.2", "Tabella 3.13"] },
  reliableLifeRev: { hiwin: ["3.7.2", "F 3.14"] },
  reliableLifeH: { hiwin: ["3.7.2", "F 3.14"] },
  ballScrewLife: { hiwin: ["3.7.2", "F 3.4 – F 3.14"] },
  driveTorqueNm: { hiwin: ["3.7.3", "F 3.15"] },
  backDriveTorqueNm: { hiwin: ["3.7.3", "F 3.16"] },
  motorTorqueNm: { hiwin: ["3.7.3", "F 3.17"] },
  accelerationTorqueNm: { hiwin: ["3.7.3", "F 3.18"] },
  angularAccelerationRadS2: { hiwin: ["3.7.3", "F 3.19"] },
  speedChangeRpm: { hiwin: ["3.7.3", "F 3.20"] },
  systemInertiaKgM2: { hiwin: ["3.7.3", "F 3.21"] },
  totalTorqueNm: { hiwin: ["3.7.3", "F 3.22"] },
  motorDuty: { hiwin: ["3.7.3", "F 3.15 – F 3.22"] },
  powerKw: { hiwin: ["3.7.3", "F 3.23"], neff: ["4.6", "Fórmula 8"] },
  accelerationTimeS: { hiwin: ["3.7.3", "F 3.24"] },
  bucklingLoadN: { hiwin: ["3.7.4", "F 3.25"] },
  permissibleBucklingN: { hiwin: ["3.7.4", "F 3.26"], italian: ["3.7.4", "F 3.28"] },
  criticalSpeedRpm: { hiwin: ["3.7.5", "F 3.27"], italian: ["3.7.5", "F 3.26"] },
  permissibleSpeedRpm: { hiwin: ["3.7.5", "F 3.28"], italian: ["3.7.5", "F 3.27"] },
  dn: { hiwin: ["3.7.6", "F 3.29"], italian: ["3.7.7", "F 3.29"] },
  screwStiffnessNPerUm: { hiwin: ["3.7.7", "F 3.30"], italian: ["3.7.6", "F 3.30"], neff: ["6.1", "Fórmula 16"] },
  shaftStiffnessNPerUm: { hiwin: ["3.7.7", "F 3.31"], italian: ["3.7.6", "F 3.31"] },
  fixedShaftStiffnessNPerUm: { hiwin: ["3.7.7", "F 3.32"], italian: ["3.7.6", "F 3.32"] },
  contactDiameterMm: { hiwin: ["3.7.7", "F 3.33"], italian: ["3.7.6", "F 3.33"] },
  preloadedNutStiffnessNPerUm: { hiwin: ["3.7.7", "F 3.34"], italian: ["3.7.6", "F 3.34"] },
  nutWithPlayStiffnessNPerUm: { hiwin: ["3.7.7", "F 3.35"], italian: ["3.7.6", "F 3.35"] },
  totalStiffnessNPerUm: { hiwin: ["3.7.7", "Ilu. 3.25"], italian: ["3.7.6", "Fig. 3.27"] },
  thermalGrowthMm: { hiwin: ["3.7.8", "F 3.36"] },
  hardnessStaticRatingN: { hiwin: ["3.8.2", "F 3.37"] },
  hardnessDynamicRatingN: { hiwin: ["3.8.2", "F 3.38"] },
  requiredLeadMm: { hiwin: ["3.2", "Tabla 3.1"], italian: ["3.2", "Tabella 3.1"] },

  neffLeadToleranceUm: { neff: ["3.2", "Figura 6"] },
  neffLeadBandUm: { neff: ["3.2", "Figura 6"] },
  neffLife: { neff: ["4.2", "Fórmulas 1 – 2"] },
  utilisationFactor: { neff: ["4.2"] },
  requiredRatingN: { neff: ["4.2", "Fórmula 3"] },
  neffDriveTorqueNm: { neff: ["4.6", "Fórmula 7"] },
  neffBackDriveTorqueNm: { neff: ["4.6", "Fórmula 9"] },
  neffPermissibleSpeedRpm: { neff: ["4.7", "Fórmula 10"] },
  neffPermissibleBucklingN: { neff: ["4.8", "Fórmula 11"] },
  neffPreloadN: { neff: ["5.1"] },
  deflectionUm: { neff: ["6.1", "Fórmula 12"] },
  neffNutStiffnessNPerUm: { neff: ["6.1", "Fórmula 15"] },

  ringEquivalentLoadN: { thk: ["Vida nominal", ["A18-9"], "Tabla2"] },
  ringLifeRev: RING_LIFE,
  ringLifeH: RING_LIFE,
  ringSwingLifeH: RING_LIFE,
  ringStaticLoadN: RING_SAFETY,
  ringStaticSafety: RING_SAFETY,
  ringPermissibleMomentNm: { thk: ["Momento estático admisible", ["A18-11"]] },
  ringPermissibleAxialN: { thk: ["Carga axial estática admisible", ["A18-11"]] },
  horizontalTableLoads: HORIZONTAL,
  horizontalTableRadialN: HORIZONTAL,
  horizontalTableAxialN: HORIZONTAL,
  horizontalTableMomentNm: HORIZONTAL,
  verticalTableLoads: VERTICAL,
  verticalTableRadialN: VERTICAL,
  verticalTableMomentNm: VERTICAL,

  screwSpeedRpm: {},
  linearSpeedMmS: {},
  buildMotion: {},
  motionPeakForceN: {},
  motionPeakSpeedMmS: {},
  motionCycleTimeS: {},
  steelCylinderMassKg: {},
  cylinderInertiaKgM2: {},
  inertiaRatio: {},
  rmsTorqueNm: {},
} as const satisfies Record<string, Places>;

/** A function's name, or the name of one result of a function that gives several. */
export type FormulaId = keyof typeof PRINTED_IN;
