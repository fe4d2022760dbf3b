import type { Localized } from "@raceway/core";

/** Keyed by the path, within the application, that overrides the default. */
export const ASSUMPTIONS = {
  loadFactor: { en: "Load factor {value}.", es: "Factor de carga {value}.", it: "Fattore di carico {value}." },
  preloadPercent: { en: "No preload.", es: "Sin precarga.", it: "Senza precarico." },
  reliabilityPercent: {
    en: "Reliability {value} %.",
    es: "Fiabilidad del {value} %.",
    it: "Affidabilità del {value} %.",
  },
  requiredLifeH: {
    en: "Required life {value} h.",
    es: "Vida exigida de {value} h.",
    it: "Durata richiesta di {value} h.",
  },
  requiredStaticSafety: {
    en: "Required static safety {value}.",
    es: "Seguridad estática exigida de {value}.",
    it: "Sicurezza statica richiesta di {value}.",
  },
  utilisationFactor: {
    en: "The cycle runs during all the machine's hours.",
    es: "El ciclo se repite durante todas las horas de la máquina.",
    it: "Il ciclo si ripete per tutte le ore della macchina.",
  },
  temperatureC: {
    en: "Working temperature {value} °C.",
    es: "Temperatura de trabajo de {value} °C.",
    it: "Temperatura di lavoro di {value} °C.",
  },
  temperatureRiseK: {
    en: "The shaft warms by {value} K.",
    es: "El eje se calienta {value} K.",
    it: "L'albero si scalda di {value} K.",
  },
  bucklingLengthMm: {
    en: "Buckling over the whole unsupported length.",
    es: "Pandeo sobre toda la longitud libre.",
    it: "Carico di punta su tutta la lunghezza libera.",
  },
  bucklingMounting: {
    en: "Buckling with the same mounting as for speed.",
    es: "Pandeo con el mismo montaje que para la velocidad.",
    it: "Carico di punta con gli stessi vincoli della velocità.",
  },
  strokeMm: {
    en: "Stroke {value} mm: the unsupported length less the nut.",
    es: "Carrera de {value} mm: la longitud libre menos la tuerca.",
    it: "Corsa di {value} mm: la lunghezza libera meno la chiocciola.",
  },
  accuracyClass: {
    en: "Accuracy class {value}.",
    es: "Clase de precisión {value}.",
    it: "Classe di precisione {value}.",
  },
  "supports.fixed": { en: "Fixed support {value}.", es: "Apoyo fijo {value}.", it: "Supporto fisso {value}." },
  "supports.floating": {
    en: "Floating support {value}.",
    es: "Apoyo flotante {value}.",
    it: "Supporto radiale {value}.",
  },
  "motion.frictionCoefficient": {
    en: "Guide friction coefficient {value}: rolling guides.",
    es: "Coeficiente de rozamiento {value}: guías de rodadura.",
    it: "Coefficiente d'attrito {value}: guide volventi.",
  },
  "motion.guideResistanceN": {
    en: "No seal drag in the guides.",
    es: "Sin arrastre de juntas en las guías.",
    it: "Nessuna resistenza delle tenute nelle guide.",
  },
  "motion.processForceN": { en: "No process force.", es: "Sin fuerza de proceso.", it: "Nessuna forza di lavoro." },
  "motion.processOn": {
    en: "The process force acts both ways.",
    es: "La fuerza de proceso actúa en ambos sentidos.",
    it: "La forza di lavoro agisce nei due sensi.",
  },
  "motion.decelerationMmS2": {
    en: "Braking as hard as accelerating.",
    es: "Frenada igual a la aceleración.",
    it: "Frenata pari all'accelerazione.",
  },
  "motion.dwellS": {
    en: "No pause at the ends.",
    es: "Sin pausa en los extremos.",
    it: "Nessuna sosta alle estremità.",
  },
  "drive.efficiency": {
    en: "Screw efficiency {value}.",
    es: "Rendimiento del husillo de {value}.",
    it: "Rendimento della vite di {value}.",
  },
  "drive.backEfficiency": {
    en: "Back-drive efficiency {value}.",
    es: "Rendimiento inverso de {value}.",
    it: "Rendimento inverso di {value}.",
  },
  "drive.preloadFriction": {
    en: "Preload friction factor {value}.",
    es: "Factor de rozamiento de la precarga de {value}.",
    it: "Fattore d'attrito del precarico di {value}.",
  },
  "drive.gearRatio": { en: "Direct drive.", es: "Accionamiento directo.", it: "Azionamento diretto." },
  "drive.safetyFactor": {
    en: "Safety factor {value} on power, and on NEFF's torque.",
    es: "Factor de seguridad {value} en la potencia y en el par de NEFF.",
    it: "Fattore di sicurezza {value} sulla potenza e sulla coppia NEFF.",
  },
  "drive.motorInertiaKgM2": {
    en: "The motor's own inertia is left out.",
    es: "No se incluye la inercia del motor.",
    it: "L'inerzia del motore non è inclusa.",
  },
  "drive.movingMassKg": {
    en: "The moving mass is left out of the inertia.",
    es: "La masa móvil no se incluye en la inercia.",
    it: "La massa in movimento non è inclusa nell'inerzia.",
  },
  "drive.accelerationMmS2": {
    en: "No torque is added for acceleration.",
    es: "No se suma par de aceleración.",
    it: "Non si aggiunge coppia di accelerazione.",
  },
  "table.masses.radiusMm": {
    en: "A mass with no radius sits on the axis.",
    es: "Una masa sin radio está en el eje.",
    it: "Una massa senza raggio sta sull'asse.",
  },
  "table.masses.heightMm": {
    en: "A mass with no height sits in the rollers' plane.",
    es: "Una masa sin altura está en el plano de los rodillos.",
    it: "Una massa senza altezza sta nel piano dei rulli.",
  },
  "table.forces.heightMm": {
    en: "A force with no height acts in the rollers' plane.",
    es: "Una fuerza sin altura actúa en el plano de los rodillos.",
    it: "Una forza senza altezza agisce nel piano dei rulli.",
  },
  accuracyGrade: {
    en: "Accuracy grade {value}.",
    es: "Nivel de precisión {value}.",
    it: "Grado di precisione {value}.",
  },
  seals: { en: "No seals.", es: "Sin retenes.", it: "Senza tenute." },
  "installation.clearance": {
    en: "Radial clearance {value}.",
    es: "Juego radial {value}.",
    it: "Gioco radiale {value}.",
  },
  "installation.lubricant": {
    en: "Lubricated with grease.",
    es: "Lubricación con grasa.",
    it: "Lubrificazione a grasso.",
  },
} satisfies Record<string, Localized>;

export type AssumedField = keyof typeof ASSUMPTIONS;
