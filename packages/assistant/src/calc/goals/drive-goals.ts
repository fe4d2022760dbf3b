import { FACTOR, INERTIA, PRELOAD, TORQUE } from "../reading/roles.ts";
import { all, any, is, not } from "../solving/conditions.ts";
import { has } from "../solving/route.ts";
import { type Goal, isScrew } from "./goal.ts";

const DRIVE = `${TORQUE}(?! de (?:rodamientos|tuercas)| di (?:cuscinetti|chiocciole))|(?:how many|cuantos|quanti) n ?m|momento torcente|(?<=what.s |is |es |vale )(?:ma|ta)(?= ?\\?|$)`;
const BACK_DRIVE = `back[ -]?driv~|(?:holding|brak~|reverse) torque|brake|freno|frenad[ao]|frenante|reten~|retrograd~|${TORQUE}_(?:invers[oa]|generad[oa]|generata|producido|tenuta|mantenimiento|retroceso|reversib~)|${TORQUE}…(?:to hold|sujetar|sostener|mantener|trattenere|sostenere|tenere|genera|devuelve|restituisce|generate~)|reversib~|moto inverso|backwards|al reves|all'indietro|al contrario|(?:girar[el]?[oa]?|gira|baja|scende|cae) (?:da )?sol[oa]|${TORQUE}…(?:back (?:in|on)~|power(?:'s| is)? off|unpowered|falling|dropping|caiga|baje|cada|scenda|sin corriente|apagado|spento)|(?:stop|keep|prevent)~…(?:falling|dropping)|(?:que )?no (?:se )?(?:caiga|baje)|non (?:cada|scenda|far~ scendere|far~ cadere)`;
const hasGearing = has("bearingTorqueNm", "preloadTorqueNm", "drivenTeeth", "gearRatio", "preloadN", "preloadPercent");
const spinsUp = any(
  has("angularAccelerationRadS2"),
  all(has("accelerationTimeS"), has("inertiaKgM2", "loadInertiaKgM2", "motorInertiaKgM2", "rotatingMassKg")),
);
const hasSteadyLoad = has("forceN", "processForceN", "loadTorqueNm", "torqueNm", "driveTorqueNm");

/** Preload, torque, power, inertia and motion. */
export const DRIVE_GOALS: Goal[] = [
  {
    words: `lift[ -]?off|(?:los[et]~|perd~|pierd~|anul~|annull~|desaparec~|cancel~|releas~|sparisc~)…${PRELOAD}|(?:los[et]~|perd~|pierd~|anul~|annull~)_${PRELOAD}|${PRELOAD}(?: [a-z]+){0,3} (?:lost|gone|vanish~|disappear~|releas~|pierde|anula|perde|annulla)|despeg~|distacc~|f ?lim|(?:fuerza|forza) limite|unload~|slack|lets? go|se (?:me |le )?descarg~|si scaric~|(?:backlash|play|juego|holgura|gioco) (?:appear|return|come|again)~|(?:before|until|without|sin|senza|antes de|prima)…(?:backlash|juego|holgura|gioco)|(?:aparec~|vuelv~|compa~|torn~)_(?:juego|holgura|gioco)`,
    slots: ["liftOffForceN", "preloadN"],
    when: all(isScrew, has("preloadN", "preloadPercent")),
    against: "forceN",
  },
  {
    words:
      "relieved|unloaded (?:side|nut)|(?:lado|tuerca) descargad[oa]|(?:lato|chiocciola) scaric~|other (?:side|nut)|otra tuerca|altra chiocciola",
    slots: ["relievedSideLoadN"],
    when: has("preloadN", "preloadPercent"),
  },
  {
    words: `(?:effective|operating|resulting|actual|real) (?:axial )?load|(?:carga|carico) (?:axial |assiale )?(?:efectiva|effettivo|resultante|risultante|reale?)|(?:load|carga|carico) (?:with|including|con|incluida la) (?:the |la |il )?${PRELOAD}|fbn?`,
    slots: ["loadWithPreloadN"],
    when: has("preloadN", "preloadPercent"),
  },
  {
    words: `kp|${PRELOAD} friction|${FACTOR}_(?:friccion|rozamiento|attrito)`,
    slots: ["preloadFriction"],
    when: has("backEfficiency"),
  },
  {
    words: `(?:drag|idle|no-load|friction|${PRELOAD})(?: drag)? torque|${TORQUE}_(?:${PRELOAD}|arrastre|vacio|trascinamento|vuoto|friccion|rozamiento|attrito)|${TORQUE} en vacio|coppia resistente|par resistente`,
    slots: ["preloadTorqueNm"],
    when: all(isScrew, has("preloadN", "preloadPercent")),
  },
  {
    words: `rms|${TORQUE} (?:eficaz|efficace|cuadratico|quadratica|termic[oa])|effective torque`,
    slots: ["rmsTorqueNm"],
  },
  { words: `inertia (?:ratio|mismatch)|(?:relacion|ratio|rapporto)_iner~`, slots: ["inertiaRatio"] },
  { words: "angular acceleration|aceleracion angular|accelerazione angolare", slots: ["angularAccelerationRadS2"] },
  {
    words:
      "speed (?:change|difference|step)|(?:cambio|diferencia|variacion|salto|variazione|differenza)_(?:velocidad|velocita|giri)",
    slots: ["speedChangeRpm"],
    when: has("startSpeedRpm"),
  },
  {
    words: "cycle time|round[ -]trip|(?:tiempo|tempo)_ciclo|ida y vuelta|andata e ritorno|there and back|out and back",
    slots: ["motionCycleTimeS"],
    when: all(isScrew, has("accelerationMmS2")),
  },
  {
    words:
      "(?:acceleration|ramp|run-up) time|(?:tiempo|tempo)_(?:ac+elera~|arranque|avviamento|rampa)|(?:how long|time)…(?:accelerate|reach|get to|spin up)|tarda~|quanto (?:tempo )?(?:ci mette|impiega)|(?:cuanto tiempo|quanto tempo)…(?:ac+elera~|alcanza~|llega~|raggiung~|arriva~)",
    slots: ["spinUpTimeS"],
    when: has("inertiaKgM2", "loadInertiaKgM2", "ratedTorqueNm"),
  },
  {
    words:
      "(?:peak|top) speed|(?:velocidad|velocita)…(?:alcanza|llega|raggiung~|arriva)|speed…reach~|reach~|alcanza~|raggiung~|(?:velocidad|velocita)_(?:pico|punta|picco)",
    slots: ["motionPeakSpeedMmS"],
    when: all(has("accelerationMmS2"), has("strokeMm", "lengthMm"), not(has("massKg"))),
  },
  { words: BACK_DRIVE, slots: ["holdingTorqueNm"], when: isScrew },
  {
    words: "power(?!(?:'s| is)? (?:off|cut|fail|loss))|potencia|potenza|kw|kilowatts?|watts?|vatios",
    slots: ["powerKw"],
    when: isScrew,
  },
  {
    words: DRIVE,
    slots: ["totalTorqueNm"],
    when: all(isScrew, any(has("accelerationTorqueNm"), all(spinsUp, hasSteadyLoad))),
  },
  { words: DRIVE, slots: ["accelerationTorqueNm"], when: all(isScrew, any(spinsUp, has("inertiaKgM2"))) },
  {
    words: DRIVE,
    slots: ["preloadTorqueNm"],
    when: all(isScrew, has("preloadN", "preloadPercent"), not(hasSteadyLoad), not(has("massKg"))),
  },
  { words: DRIVE, slots: ["motorTorqueNm"], when: all(isScrew, hasGearing) },
  { words: DRIVE, slots: ["holdingTorqueNm"], when: all(isScrew, has("backEfficiency"), not(has("efficiency"))) },
  // A vertical load has a torque to raise it and another to hold it, and the wording may not tell which is meant.
  {
    words: DRIVE,
    slots: ["screwTorqueNm", "holdingTorqueNm"],
    when: all(isScrew, is("inclineDeg", 90), not(has("torqueNm", "efficiency", "accelerationMmS2"))),
  },
  { words: DRIVE, slots: ["screwTorqueNm"], when: all(isScrew, not(has("torqueNm"))) },
  { words: INERTIA, slots: ["systemInertiaKgM2"], when: all(has("massKg"), has("leadMm")) },
  { words: INERTIA, slots: ["cylinderInertiaKgM2"], when: not(has("inertiaKgM2")) },
];
