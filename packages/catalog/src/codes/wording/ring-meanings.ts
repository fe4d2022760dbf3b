import type { Phrase } from "./phrase.ts";

export const RING_SERIES: Record<string, Phrase> = {
  RU: [
    "rodillos cruzados; anillos enterizos con taladros de montaje",
    "crossed rollers; one-piece rings with mounting holes",
    "rulli incrociati; anelli in un pezzo con fori di fissaggio",
  ],
  RB: [
    "rodillos cruzados; anillo exterior partido, gira el interior",
    "crossed rollers; split outer ring, the inner one turns",
    "rulli incrociati; anello esterno diviso, ruota l’interno",
  ],
  RE: [
    "rodillos cruzados; anillo interior partido, gira el exterior",
    "crossed rollers; split inner ring, the outer one turns",
    "rulli incrociati; anello interno diviso, ruota l’esterno",
  ],
  RA: [
    "rodillos cruzados; sección delgada, anillo exterior partido",
    "crossed rollers; thin section, split outer ring",
    "rulli incrociati; sezione sottile, anello esterno diviso",
  ],
  "RA-C": [
    "rodillos cruzados; sección delgada, anillo exterior con un solo corte",
    "crossed rollers; thin section, outer ring with a single split",
    "rulli incrociati; sezione sottile, anello esterno con un solo taglio",
  ],
};

export const RING_SEALS: Record<string, Phrase> = {
  none: ["sin retenes", "no seals", "senza tenute"],
  UU: ["en los dos lados", "on both sides", "su entrambi i lati"],
  U: ["en un lado", "on one side", "su un lato"],
  "RU U": [
    "en un lado: el de los avellanados del anillo exterior",
    "on one side: that of the outer ring’s counterbores",
    "su un lato: quello delle lamature dell’anello esterno",
  ],
  "RU UT": [
    "en un lado: el opuesto a los avellanados del anillo exterior",
    "on one side: away from the outer ring’s counterbores",
    "su un lato: opposto alle lamature dell’anello esterno",
  ],
};

export const ACCURATE_RINGS: Record<string, Phrase> = {
  inner: [
    "el nivel vale para el anillo interior",
    "the grade applies to the inner ring",
    "il grado vale per l’anello interno",
  ],
  outer: [
    "el nivel vale para el anillo exterior",
    "the grade applies to the outer ring",
    "il grado vale per l’anello esterno",
  ],
  both: [
    "el nivel vale para los dos anillos",
    "the grade applies to both rings",
    "il grado vale per entrambi gli anelli",
  ],
};

export const HOLE_VARIANTS: Record<string, Phrase> = {
  standard: [
    "los dos anillos, avellanados por la misma cara",
    "both rings counterbored from the same face",
    "i due anelli lamati dalla stessa faccia",
  ],
  G: [
    "anillos avellanados por caras opuestas",
    "rings counterbored from opposite faces",
    "anelli lamati da facce opposte",
  ],
  X: [
    "taladros pasantes roscados en el anillo interior",
    "tapped through holes in the inner ring",
    "fori passanti filettati nell’anello interno",
  ],
};

export const RING = {
  size: [
    "Ø{boreMm} interior, Ø{outerDiameterMm} exterior, {widthMm} mm de ancho",
    "bore {boreMm} mm, outside diameter {outerDiameterMm} mm, width {widthMm} mm",
    "foro {boreMm} mm, diametro esterno {outerDiameterMm} mm, larghezza {widthMm} mm",
  ],
  clearance: ["de {min} a {max} µm", "{min} to {max} µm", "da {min} a {max} µm"],
  preload: ["precargado, de {min} a {max} µm", "preloaded, {min} to {max} µm", "precaricato, da {min} a {max} µm"],
  torque: [
    "precargado; par de arranque de {min} a {max} N·m sin retenes",
    "preloaded; starting torque {min} to {max} N·m without seals",
    "precaricato; coppia di spunto da {min} a {max} N·m senza tenute",
  ],
  innerRunOut: [
    "{value}: salto radial del anillo interior de hasta {um} µm",
    "{value}: inner ring radial run-out up to {um} µm",
    "{value}: errore radiale dell’anello interno fino a {um} µm",
  ],
  outerRunOut: [
    "{value}: salto radial del anillo exterior de hasta {um} µm",
    "{value}: outer ring radial run-out up to {um} µm",
    "{value}: errore radiale dell’anello esterno fino a {um} µm",
  ],
  bothRunOuts: [
    "{value}: salto radial de hasta {um} µm en el anillo interior y {outerUm} µm en el exterior",
    "{value}: radial run-out up to {um} µm on the inner ring and {outerUm} µm on the outer",
    "{value}: errore radiale fino a {um} µm sull’anello interno e {outerUm} µm sull’esterno",
  ],
  nipple: ["viene montado", "supplied fitted", "fornito montato"],
} as const satisfies Record<string, Phrase>;
