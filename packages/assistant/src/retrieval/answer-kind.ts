import type { Note } from "@raceway/catalog/notes";
import { askingText } from "../language/clauses.ts";
import { anyWord } from "../language/patterns.ts";
import { TUNING } from "./tuning.ts";

/** A way of asking, and what a note's English text holds if it answers it. */
const KINDS: { asked: RegExp; stated: RegExp }[] = [
  {
    asked: anyWord(
      "(?:what|max*|min*|que|che|quale) temp*, how (?:hot|cold), temp* (?:max|massim|minim|limit)*, cuantos grados, quanti gradi",
    ),
    stated: /°C/,
  },
  {
    asked: anyWord("how (?:often|frequently), cada cuant*, ogni quant*, (?:que|che) fre[cq]uen[cz]i?a"),
    stated: /\b(?:hours|months|km|week|year|interval|time to time)\b/,
  },
  { asked: anyWord("percent*, porcentaje, fraction, fraccion, frazione"), stated: /%|\d\/\d|\bhalf\b|\btenth\b/ },
  {
    asked: anyWord(
      "how (?:many|much|thick|flat|long|far|deep), (?<!cada |ogni )[cq]uant[aeio]s?, minim*, maxim*, massim*",
    ),
    stated: /(?<![[\w.])\d|\b(?:twice|double|half|two|three|once|tenth)\b/,
  },
];

/** A factor for each note's score: lower when the question wants a temperature, say, and the note states none. */
export function answerKindFactor(text: string): (note: Note) => number {
  const asking = askingText(text);
  const wanted = KINDS.filter(({ asked }) => asked.test(asking));
  return (note) =>
    wanted.length === 0 || wanted.some(({ stated }) => stated.test(note.text.en)) ? 1 : TUNING.wrongKind;
}
