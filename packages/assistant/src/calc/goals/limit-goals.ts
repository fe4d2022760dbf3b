import { phrase } from "../reading/patterns.ts";
import { all, any, not, says } from "../solving/conditions.ts";
import { has } from "../solving/route.ts";
import { type Goal, hasSpan, isScrew, LOAD, MAX, NEEDED, RPM, SPEED, WHAT } from "./goal.ts";

const LENGTH = "(?:length|span|distance|longitud|largo|distancia|vano|lunghezza|distanza|luce)";
const WHIP = `critical (?:speed|rpm)|(?:velocidad|velocita|${RPM}) critic[aohie]+s?|whip~|latig~|frust~|sbandier~|resonan~|risonanza|flamee?~|cimbre~|sbatt~|flail~|skipping rope|(?:hacer?|haga) (?:la )?comba`;
const TOP_SPEED = `${MAX}(?: [a-z]+){0,2} ${SPEED}|${SPEED}(?: de giro| di rotazione)? ${MAX}|how fast|a cuanto (?:lo |la )?(?:puedo|puede) (?:girar|ir|llevar)~|a quanto (?:la |lo )?(?:posso|puo) (?:far )?(?:girar|andar)~|hasta (?:cuantas|que) ${SPEED}|fino a (?:quanti|che) ${SPEED}|${SPEED}…(?:puedo|puede|posso|puo|can i|can it|como maximo|al massimo)`;
const BUCKLING =
  "buckl~|pande~|column~|colonna|carico_punta|(?:carga|carico) critic[ao]|critical load|compress~|compresion|instabilit~|euler~|inflett~|ingobb~|bow(?:s|ing)?|(?:se|si) (?:dobl|comb|arque|pieg|incurv|flett)~|before it (?:bends|folds|kinks)";
const asksTheory = all(
  says(/critic|theor|teoric|euler|buckling load|carga de pandeo/),
  not(says(phrase(`${MAX}|margin~|margen|sicurezza|seguridad|safety`))),
);
const withoutMargin = says(
  /(?:without|sin|senza|before|no) (?:[a-z']+ ){0,2}(?:marg|safety|segur|sicur|factor|fattore|coef)/,
);
const isTheoretical = any(asksTheory, withoutMargin);
const LONGEST = `(?:${MAX}|longest)(?: [a-z]+)? ${LENGTH}|${LENGTH}(?: [a-z]+){0,2} ${MAX}|how long can|how far apart|${WHAT} ${LENGTH}|quanto lunga|(?:cuanto|como|que tan) de largo`;
const THINNEST = `(?:${WHAT}|${NEEDED})(?: [a-z]+){0,2} (?:root|core|diamet~|nucleo|nocciolo)|(?:diametro|nucleo|nocciolo)(?: [a-z]+){0,2} ${NEEDED}`;

/** What the shaft and the nut can stand: span, speed, buckling and DN. */
export const LIMIT_GOALS: Goal[] = [
  {
    words: LONGEST,
    slots: ["spanForSpeedMm", "spanForLoadMm"],
    when: all(isScrew, not(hasSpan), has("speedRpm", "speedMmS")),
  },
  { words: LONGEST, slots: ["spanForLoadMm"], when: all(isScrew, not(hasSpan), has("forceN")) },
  {
    words: THINNEST,
    slots: ["rootForSpeedMm", "rootForLoadMm"],
    when: all(isScrew, hasSpan, not(has("rootDiameterMm")), has("speedRpm", "speedMmS")),
  },
  { words: THINNEST, slots: ["rootForLoadMm"], when: all(isScrew, hasSpan, not(has("rootDiameterMm")), has("forceN")) },
  {
    words: `(?:${WHAT}|${NEEDED})(?: minimum| (?:ball ?)?screw)? (?:lead|pitch|paso|passo)|(?:lead|paso|passo) ${NEEDED}`,
    slots: ["requiredLeadMm"],
    when: all(isScrew, has("speedMmS"), not(has("leadMm"))),
  },
  {
    words: `${WHIP}|${TOP_SPEED}`,
    slots: ["neffPermissibleSpeedRpm"],
    when: all(isScrew, has("chartSpeedRpm", "supportFactor"), not(has("rootDiameterMm"))),
  },
  {
    words: `${BUCKLING}|${MAX}…${LOAD}|${LOAD} ${MAX}`,
    slots: ["neffPermissibleBucklingN"],
    when: all(isScrew, has("chartLoadN", "supportFactor"), not(has("rootDiameterMm"))),
  },
  {
    words: TOP_SPEED,
    slots: ["dnSpeedRpm", "dnFeedMmS"],
    when: all(isScrew, not(hasSpan), has("dn", "dnLimit"), not(says(phrase(WHIP)))),
    against: "speedRpm",
  },
  {
    words: `${WHIP}|${TOP_SPEED}`,
    slots: ["criticalSpeedRpm", "permissibleSpeedRpm"],
    when: all(isScrew, isTheoretical, any(hasSpan, says(phrase(WHIP)))),
  },
  {
    words: `${WHIP}|${TOP_SPEED}`,
    slots: ["permissibleSpeedRpm", "criticalSpeedRpm", "permissibleFeedMmS"],
    when: all(isScrew, any(hasSpan, says(phrase(WHIP)))),
    against: "speedRpm",
  },
  { words: BUCKLING, slots: ["bucklingLoadN", "permissibleBucklingN"], when: all(isScrew, isTheoretical) },
  {
    words: BUCKLING,
    slots: ["permissibleBucklingN", "bucklingLoadN"],
    when: all(isScrew, not(has("stiffnessNPerUm"))),
    against: "forceN",
  },
  {
    words: "dn|d ?[x·*] ?n|d n|diamet~ (?:x|por|per|times) (?:rpm|giri|vueltas|speed)",
    slots: ["dnReached"],
    when: all(isScrew, has("speedRpm", "speedMmS")),
  },
];
