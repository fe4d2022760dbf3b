import { phrase } from "../reading/patterns.ts";
import { all, any, isRing, not, says } from "../solving/conditions.ts";
import { has } from "../solving/route.ts";
import { BEARS, type Goal, hasSafety, LOAD, MAX } from "./goal.ts";

const MOMENT = "momento?s?(?!_iner)|tilting|vuelco|ribalt~|m0";
const AXIAL = "axial~|assial~|thrust|fa0|empuje|spinta";

/** What a crossed roller ring carries, and may carry. */
export const RING_GOALS: Goal[] = [
  {
    words: MOMENT,
    slots: ["momentNm", "radialN", "axialN"],
    when: all(isRing, has("massKg", "masses"), not(has("momentNm")), not(says(phrase(`${MAX}|${BEARS}`)))),
  },
  { words: MOMENT, slots: ["safeMomentNm"], when: all(isRing, hasSafety, not(has("momentNm"))) },
  {
    words: MOMENT,
    slots: ["ringPermissibleMomentNm"],
    when: all(
      isRing,
      any(not(has("radialN", "axialN")), says(phrase(`${MAX}…(?:${MOMENT})|(?:${MOMENT})…${MAX}`))),
      not(says(/rigid|stiff|iner[tcz]ia|arranque|spunto/)),
    ),
    against: "momentNm",
    fromPartAlone: true,
  },
  {
    words: "radiale?|centrifug~",
    slots: ["radialN", "axialN", "momentNm"],
    when: all(isRing, has("massKg", "masses"), not(has("radialN"))),
    isVague: true,
  },
  {
    words: `axial~|assial~|${LOAD}s?|cargas|carichi`,
    slots: ["axialN", "radialN", "momentNm"],
    when: all(isRing, has("massKg", "masses"), not(has("staticRatingN"))),
    isVague: true,
  },
  { words: AXIAL, slots: ["safeAxialN"], when: all(isRing, hasSafety, not(has("axialN"))) },
  {
    words: AXIAL,
    slots: ["ringPermissibleAxialN"],
    when: all(
      isRing,
      not(has("radialN", "momentNm", "axialN")),
      says(phrase(`${MAX}|${BEARS}|e?static~|capaci~|fa0`)),
      not(says(/run-?out|salto|oscillazion|precisi|accura|juego|gioco|clearance|play|dinamic|dynamic|rigid|stiff/)),
    ),
    fromPartAlone: true,
  },
];
