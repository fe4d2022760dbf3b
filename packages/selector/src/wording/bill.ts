import type { Localized } from "@raceway/core";
import type { BillLine } from "../schemas/reply.ts";

export const ITEM_NAMES = {
  "ball-screw": {
    en: "Ball screw with nut",
    es: "Husillo a bolas con tuerca",
    it: "Vite a ricircolo di sfere con chiocciola",
  },
  nut: { en: "Ball nut", es: "Tuerca", it: "Chiocciola" },
  shaft: { en: "Threaded shaft", es: "Eje roscado", it: "Albero filettato" },
  "fixed-support": { en: "Fixed support", es: "Apoyo fijo", it: "Supporto fisso" },
  "floating-support": { en: "Floating support", es: "Apoyo flotante", it: "Supporto radiale" },
  "nut-housing": { en: "Nut housing", es: "Carcasa de la tuerca", it: "Supporto della chiocciola" },
  cover: { en: "Spiral cover", es: "Protector espiral", it: "Protezione a spirale" },
  ring: { en: "Crossed roller ring", es: "Rodamiento de rodillos cruzados", it: "Cuscinetto a rulli incrociati" },
} satisfies Record<BillLine["role"], Localized>;

export const OWN_RATINGS: Localized = { en: "Own ratings", es: "Datos propios", it: "Dati propri" };
