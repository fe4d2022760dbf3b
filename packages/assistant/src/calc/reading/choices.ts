import type { Mounting } from "@raceway/core";
import { matchesOf } from "../../language/matches.ts";
import { phrase } from "./patterns.ts";

const FIXED =
  "fixed|clamped|(?:held|gripped|locked|bolted) (?:solid|rigid|fast|tight)(?:ly)?|rigidly (?:held|mounted)|bloquead[oa]s|fij[oa]s?|empotrad[oa]s?|empotramiento|fiss(?:at)?[oaie]|fijad[oa]s?|built-in|incastr~|bloccat[oaie]";
const SUPPORTED =
  "(?<!un)supported|floating|floats|simples?|simply|pinned|flotantes?|apoyad[oa]s?|soportad[oa]s?|(?<!non )supportat[oaie]|appoggiat[oaie]|appoggio|flottant[ei]|semplic[ei]|(?<=fijo[ /-])apoyo|(?<=fisso[ /-]+)radiale|mobile|movil|loose";
const FREE =
  "(?<!\\d ?mm? )free(?! length| span)|(?<!longitud |largo |luz |\\d ?mm |\\d ?m |metros? )libre|(?<!lunghezza |luce )liber[oa]|suelto|al aire|in the air|in aria|nulla|nothing|nada|niente";
const END = phrase(
  `(${FIXED})|(${SUPPORTED})|(${FREE})|(?<f>[bef]k ?\\d*|sfa ?\\d*)|(?<s>[bef]f ?\\d*|sla ?\\d*)`,
  "g",
);
const BOTH = phrase("both|each end|either end|two|ambos|ambas|dos|entramb[ei]|due|ambo|doble|doppio");
const FAR_END = phrase(
  "(?:far|other|one) end|otro (?:extremo|lado)|(?:otra )?punta|altr[oa] (?:estremita|lato|capo|parte)|in fondo",
);
const OVERHUNG = phrase(
  "cantilever~|overhung|en voladizo|a sbalzo|(?:held|supported|gripped) (?:only )?(?:at|by|from) one end(?: only)?(?! and)|(?:sujet[oa]|cogid[oa]|tenut[oa]) (?:solo )?(?:por|de|da) un (?:solo )?(?:extremo|lado|lato|capo)",
);

/** "Fixed-supported", "un lado fijo y el otro flotante", "incastrata ai due lati", "BK and BF". */
export function mountingIn(text: string): Mounting | undefined {
  if (/\bbiapoyad/.test(text)) return "supported-supported";
  if (/\bbiempotrad/.test(text)) return "fixed-fixed";
  const ends = matchesOf(END, text);
  const count = (...groups: number[]): number => ends.filter((end) => groups.some((group) => end[group])).length;
  const [fixed, supported, free] = [count(1, 4), count(2, 5), count(3)];
  if (OVERHUNG.test(text)) return "fixed-free";
  if (fixed && supported) return free ? undefined : "fixed-supported";
  if (fixed && free) return "fixed-free";
  // A shaft with one end loose can only be held by the other.
  if (free && !supported && FAR_END.test(text)) return "fixed-free";
  const both = ends.some(({ index }) => BOTH.test(text.slice(Math.max(0, index - 25), index + 35)));
  if (fixed) return fixed > 1 || both ? "fixed-fixed" : undefined;
  return !free && (supported > 1 || (supported && (both || /simpl|semplic/.test(text))))
    ? "supported-supported"
    : undefined;
}

const WORDED: [key: string, value: string | number, pattern: RegExp][] = [
  ["inclineDeg", 0, phrase("horizontal~|orizzontal~")],
  [
    "inclineDeg",
    90,
    phrase(
      "vertical~|lift~|hoist~|rais(?:e|ing)|hang~|levant~|elev(?:ar|a|ador)|subir|izar|colg~|cuelg~|sollev~|alza~|appes[oaie]|(?:eje|asse) z|z[ -]axis",
    ),
  ],
  ["process", "rolled", phrase("rolled|laminad[oa]s?|rullat[aeo]")],
  ["process", "peeled", phrase("peeled|whirled|tornead[oa]s?|pelad[oa]s?|pelat[aeo]")],
  ["process", "ground", phrase("ground|rectificad[oa]s?|rettificat[aeo]")],
  ["nutArrangement", "double", phrase("double nut|tuerca doble|doble tuerca|chiocciola doppia|doppia chiocciola")],
  ["nutArrangement", "single", phrase("single nut|tuerca simple|chiocciola singola")],
];

const NONE = "(?:no|zero|without|sin|nada de|senza|nessuna?|niente|ni|ne|nor)(?: any)?(?: load| carga| carico)?";
const ABSENT: [key: string, pattern: RegExp][] = [
  ["radialN", phrase(`${NONE} radiale?`)],
  ["axialN", phrase(`${NONE} (?:axial|assiale)`)],
  ["momentNm", phrase(`${NONE} (?:tilting )?momento?`)],
  [
    "frictionCoefficient",
    phrase(`(?:${NONE}|ignor~|neglect~|despreci~|trascur~)_(?:friction|rozamientos?|friccion|attrit[oi])`),
  ],
];

/** What a question settles in words rather than figures. */
export function choicesIn(text: string): Map<string, string | number> {
  const choices = new Map<string, string | number>();
  for (const [key, value, pattern] of WORDED) if (!choices.has(key) && pattern.test(text)) choices.set(key, value);
  for (const [key, pattern] of ABSENT) if (pattern.test(text)) choices.set(key, 0);
  const mounting = mountingIn(text.replace(/tuerca simple/g, ""));
  if (mounting) choices.set("mounting", mounting);
  const [, digits] =
    /(?<![a-z\d-])(?:i?t|(?:class|clase|classe|grade|grado)(?: (?:de|di) (?:precisione?|toleran[a-z]+|tolleranza))? t? ?|c(?=[357]|10))(10|[0-57])(?![\d.,]\d|[\da-z]| ?=)/.exec(
      text,
    ) ?? [];
  if (digits) choices.set("toleranceClass", `T${digits}`);
  return choices;
}
