import type { Localized } from "@raceway/core";

export const MISSED = {
  min: {
    en: "{label}: {value} against at least {limit}{unit}.",
    es: "{label}: {value} frente a un mínimo de {limit}{unit}.",
    it: "{label}: {value} contro un minimo di {limit}{unit}.",
  },
  max: {
    en: "{label}: {value} against at most {limit}{unit}.",
    es: "{label}: {value} frente a un máximo de {limit}{unit}.",
    it: "{label}: {value} contro un massimo di {limit}{unit}.",
  },
} satisfies Record<string, Localized>;

/** What to change when nothing fits. */
export const CHANGES = {
  mounting: {
    en: "Mount the screw {value}: {part} then fits.",
    es: "Monte el husillo {value}: entonces sirve {part}.",
    it: "Montare la vite {value}: allora è adatta {part}.",
  },
  length: {
    en: "Shorten the unsupported length to {value} mm: {part} then fits.",
    es: "Acorte la longitud libre a {value} mm: entonces sirve {part}.",
    it: "Ridurre la lunghezza libera a {value} mm: allora è adatta {part}.",
  },
  lead: {
    en: "Allow a lead of {value} mm: {part} then fits.",
    es: "Admita un paso de {value} mm: entonces sirve {part}.",
    it: "Ammettere un passo di {value} mm: allora è adatta {part}.",
  },
  life: {
    en: "Accept a life of {value} h: {part} then fits.",
    es: "Acepte una vida de {value} h: entonces sirve {part}.",
    it: "Accettare una durata di {value} h: allora va bene {part}.",
  },
  preload: {
    en: "Lower the preload to {value} %: {part} then fits.",
    es: "Baje la precarga al {value} %: entonces sirve {part}.",
    it: "Ridurre il precarico al {value} %: allora è adatta {part}.",
  },
  speed: {
    en: "Lower the speed to {value} % of the present one: {part} then fits.",
    es: "Baje la velocidad al {value} % de la actual: entonces sirve {part}.",
    it: "Ridurre la velocità al {value} % di quella attuale: allora va bene {part}.",
  },
  load: {
    en: "Lower the load to {value} % of the present one: {part} then fits.",
    es: "Baje la carga al {value} % de la actual: entonces sirve {part}.",
    it: "Ridurre il carico al {value} % di quello attuale: allora va bene {part}.",
  },
  radial: {
    en: "Lower the radial load to {value} N: {part} then fits.",
    es: "Baje la carga radial a {value} N: entonces sirve {part}.",
    it: "Ridurre il carico radiale a {value} N: allora va bene {part}.",
  },
  axial: {
    en: "Lower the axial load to {value} N: {part} then fits.",
    es: "Baje la carga axial a {value} N: entonces sirve {part}.",
    it: "Ridurre il carico assiale a {value} N: allora va bene {part}.",
  },
  moment: {
    en: "Lower the moment to {value} N·m: {part} then fits.",
    es: "Baje el momento a {value} N·m: entonces sirve {part}.",
    it: "Ridurre il momento a {value} N·m: allora va bene {part}.",
  },
  drop: {
    en: "Drop the condition {value}: {part} then fits.",
    es: "Quite la condición {value}: entonces sirve {part}.",
    it: "Togliere la condizione {value}: allora va bene {part}.",
  },
} satisfies Record<string, Localized>;

export const MOUNTING_NAMES = {
  "fixed-fixed": { en: "fixed at both ends", es: "fijo en ambos extremos", it: "fissa alle due estremità" },
  "fixed-supported": {
    en: "fixed at one end and supported at the other",
    es: "fijo en un extremo y apoyado en el otro",
    it: "fissa a un'estremità e supportata all'altra",
  },
  "supported-supported": {
    en: "supported at both ends",
    es: "apoyado en ambos extremos",
    it: "supportata alle due estremità",
  },
  "fixed-free": { en: "fixed at one end only", es: "fijo en un solo extremo", it: "fissa a una sola estremità" },
} satisfies Record<string, Localized>;
