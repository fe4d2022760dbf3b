import type { Phrase } from "./phrase.ts";

export const HANDS: Record<string, Phrase> = {
  R: ["a derechas", "right-hand", "destro"],
  L: ["a izquierdas", "left-hand", "sinistro"],
};

export const BALL_RETURNS: Record<string, Phrase> = {
  K: ["por casete", "cassette (end cap)", "a cassetto"],
  T: ["interna", "internal", "interno"],
  B: ["externa", "external", "esterno"],
};

export const NUT_TRAITS: Record<string, Phrase> = {
  single: ["tuerca simple", "single nut", "chiocciola singola"],
  double: ["tuerca doble", "double nut", "chiocciola doppia"],
  flanged: ["con brida", "flanged", "flangiata"],
  cylindrical: ["cilíndrica", "cylindrical", "cilindrica"],
  threaded: ["con rosca de montaje", "with a mounting thread", "con filetto di fissaggio"],
  rotating: ["giratoria", "rotating", "rotante"],
  safety: ["de seguridad", "with a safety nut", "di sicurezza"],
  "heavy-load": ["para cargas pesadas", "for heavy loads", "per carichi pesanti"],
};

export const WIPERS: Record<string, Phrase> = {
  EW: ["de TPU", "TPU", "in TPU"],
  NW: ["de NBR", "NBR", "in NBR"],
  SS: ["de NBR con muelle", "NBR with a spring", "in NBR con molla"],
  SP: ["de fieltro", "felt", "in feltro"],
  SH: ["SS y SP juntos", "SS and SP together", "SS e SP insieme"],
  X: ["por elegir", "still to be chosen", "da scegliere"],
};

export const SCREW = {
  plain: ["{value}", "{value}", "{value}"],
  undefinedSymbol: [
    "los catálogos no explican este símbolo",
    "the catalogues do not explain this symbol",
    "i cataloghi non spiegano questo simbolo",
  ],
  prefix: [
    "{process}, a juzgar por los ejemplos de la edición italiana",
    "{process}, going by the Italian edition’s examples",
    "{process}, stando agli esempi dell’edizione italiana",
  ],
  turns: [
    "{value}, de {turns} vueltas cada uno",
    "{value}, of {turns} turns each",
    "{value}, da {turns} giri ciascuno",
  ],
  filled: ["bolas en {value} roscas", "balls in {value} threads", "sfere in {value} filetti"],
  offset: ["precarga por desfase del paso", "preloaded by lead offset", "precarico con sfasamento del passo"],
  spacers: [
    "entre las bolas, para carreras cortas",
    "between the balls, for short strokes",
    "tra le sfere, per corse brevi",
  ],
  accuracy: [
    "{value}: el paso varía como máximo {deviation} mm en 300 mm",
    "{value}: the lead varies by at most {deviation} mm over 300 mm",
    "{value}: il passo varia al massimo di {deviation} mm su 300 mm",
  ],
  ends: [
    "extremos mecanizados para {first} y {second}; no se comprueban, ni las cotas que sigan",
    "ends machined for {first} and {second}; neither they nor any dimensions after them are checked",
    "estremità lavorate per {first} e {second}; non sono verificate, né le quote che seguono",
  ],
  shaft: ["eje laminado NEFF, sin tuerca", "NEFF rolled shaft, without a nut", "albero rullato NEFF, senza chiocciola"],
  finished: [
    "husillo rectificado NEFF completo; las cotas son las de su tabla",
    "complete NEFF ground screw; the sizes are those of its table",
    "vite rettificata NEFF completa; le misure sono quelle della sua tabella",
  ],
} as const satisfies Record<string, Phrase>;

export const FAMILIES: Record<string, Phrase> = {
  cover: ["protector espiral", "spiral cover", "protezione a spirale"],
  support: ["soporte de husillo", "screw support", "supporto per vite"],
  housing: ["carcasa de tuerca", "nut housing", "alloggiamento per chiocciola"],
};
