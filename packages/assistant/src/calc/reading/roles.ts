import type { Measure } from "./units.ts";

/** What a quantity can stand for. Most keys are inputs of the formula registry. */
export interface Role {
  key: string;
  unit: Measure;
  /** The values met in practice. They settle "1.250" and whether a bare number is meant, and refuse nothing. */
  usual: readonly [from: number, to: number];
  /** The words that name it in any language, in the shorthand of `phrase`. */
  cue: string;
  /** A general word, such as "load", which yields to a specific one. */
  isGeneral: boolean;
}

type Entry = [key: string, unit: Measure, from: number, to: number, cue: string];

export const RATING = "(?:(?:capacidad|capacita|coefficiente)(?:_(?:carga|carico))?|carga|carico)";
export const STIFFNESS = "(?:stiffness|rigid[a-z]+)";
export const NUT = "(?:nut|tuerca|chiocciola|madrevite)";
export const SCREW = "(?:ball ?screw|screw|husillo(?: de bolas| a bolas)?|vite(?: a(?: ricircolo di)? sfere)?)";
export const SHAFT = "(?:shaft|eje|albero)";
export const TORQUE = "(?:torque|par|coppia)";
export const INERTIA = "(?:(?:momento?_)?iner[tcz]ia)";
export const SAFETY = "(?:safety|seguridad|sicurezza)";
export const PRELOAD = "(?:pre-?load~|precarg~|precaric~)";
export const FACTOR = "(?:factor|fattore|coeff?icient~|coef)";
const SUPPORTS =
  "(?:supports?|bearings?|blocks|apoyos?|soportes?|rodamientos?|supporti|supporto|appoggi|cuscinett[oi])";
const FORWARD = "(?:one|un|una|first) (?:direction|way|sentido|senso|verso|direzione)|forwards?|ida|andata|[lf]1";
const BACKWARD =
  "(?:other|otro|altro|altra|opposite)(?: (?:direction|way|sentido|senso|verso|direzione))?(?! half| mitad| meta|\\s\\d+ ?%)|backwards?|reverse|return|retorno|ritorno|contrario|opposto|[lf]2";
const CHART = "chart|diagram~|graph|grafic[oa]";

const SPECIFIC: Entry[] = [
  [
    "dynamicRatingN",
    "N",
    500,
    3e6,
    `(?:${RATING} )?d[iy]namic~(?: load)?(?: rating| capacity)?|c|ca|c ?d[iy]n|(?<=\\d ?k?n )(?:ball )?nut|rated(?: at)?|(?:load )?rating`,
  ],
  [
    "staticRatingN",
    "N",
    500,
    9e6,
    "(?:capacidad|capacita|coefficiente)(?:_(?:carga|carico))? e?static[ao]|static (?:load )?(?:rating|capacity)|c ?0a?|coa?|c ?stat",
  ],
  [
    "staticLoadN",
    "N",
    50,
    3e6,
    "p0|(?:equivalent static|static equivalent)(?: radial)?(?: load)?|(?:carga |carico )?(?:radiale? )?(?:e?static[ao] equivalente|equivalente e?static[ao])",
  ],
  ["restingN", "N", 500, 9e6, "(?:carga |carico )?e?static[ao]?(?: load)?"],
  [
    "equivalentLoadN",
    "N",
    50,
    3e6,
    "pc|(?:dynamic )?equivalent(?: dynamic)?(?: radial)?(?: load)?|(?:carga |carico )?(?:radiale? )?(?:dinamic[ao] )?equivalente(?: dinamic[ao])?",
  ],
  [
    "averageLoadN",
    "N",
    50,
    1e6,
    "f ?b?m|(?:mean|average|avg)(?: axial| operating| working)?(?: load| force)?|(?:(?:carga|carico|fuerza|forza)(?: axial| assiale| operativo|_(?:trabajo|lavoro))? )?(?:medi[ao]|promedio)",
  ],
  [
    "radialN",
    "N",
    20,
    1e6,
    "radial~|fr|side(?: load| force| pull)|sideways|side-on|from the side|lateral~|de (?:lado|costado)|di (?:lato|fianco|traverso)|tra[n]?sversal~|belt pull|tiro_(?:correa|cinghia)",
  ],
  [
    "axialN",
    "N",
    20,
    1e6,
    "axial~|assial~|fa|(?:straight |pressing |pushing )?down(?:wards?)?(?! to)|on top|along the axis|hacia abajo|(?<=n )(?:encima|sopra|vertical~)|desde arriba|verso il basso|in giu|dall.alto|lungo l.asse",
  ],
  ["preloadN", "N", 20, 1e5, `${PRELOAD}|f ?pr|fv`],
  ["preloadPercent", "%", 0, 19, `${PRELOAD}|f ?pr`],
  [
    "loadPercentOfRating",
    "%",
    0.1,
    100,
    `(?:of|de|di|del|della) (?:the |its |la |su )?(?:c|c ?d[iy]n|(?:${RATING} )?d[iy]namic~)(?! ?=| (?:de |di |of )?\\d)`,
  ],
  ["processForceN", "N", 20, 1e6, "cutting|process|machining|corte|mecanizado|taglio|lavorazione"],
  ["guideResistanceN", "N", 1, 1e5, "friction|drag|resistance|rozamiento|friccion|resistencia|attrito|resistenza"],
  ["chartLoadN", "N", 100, 3e6, `${CHART}|fku`],
  ["forwardLoadN", "N", 50, 1e6, FORWARD.replace("|[lf]1", "")],
  ["backwardLoadN", "N", 50, 1e6, BACKWARD.replace("|[lf]2", "")],
  ["forwardLifeRev", "rev", 1e4, 1e14, FORWARD],
  ["backwardLifeRev", "rev", 1e4, 1e14, BACKWARD],
  [
    "massKg",
    "kg",
    0.5,
    5e4,
    "mass|masa|massa|weigh~|pes[ao]|pesante|carriage|carro|carrello|slitta|slide|table|mesa|tavola|gantry|portico|portale|cabezal|testa|head|workpiece|pieza|pezzo|platter|plato|m",
  ],
  [
    "rotatingMassKg",
    "kg",
    0.05,
    500,
    `rotating(?: mass)?|(?:masa )?giratoria|(?:massa )?rotante|mr|(?:${SCREW}|${SHAFT}) (?:mass|weigh~|pesa|que pesa|che pesa)|(?:masa|massa|peso|mass)_(?:${SCREW}|${SHAFT})`,
  ],

  ["leadMm", "mm", 0.5, 100, "lead|pitch|paso|passo|p|ph"],
  ["rootDiameterMm", "mm", 3, 150, "root|core|minor|nucleo|nocciolo|fondo(?:_(?:rosca|filetto|gola))?|raiz|d ?[kr3]"],
  ["nominalDiameterMm", "mm", 4, 200, "nominale?|d ?[0s]"],
  [
    "pitchDiameterMm",
    "mm",
    5,
    1500,
    "pitch (?:circle(?: dia~)?|dia~|ø)|roller (?:pitch|circle)|primitiv[oa]|(?:diametro|circulo|cerchio|circonferenza)_(?:paso|passo|rodillos|rulli)|diametro medio|d ?pw?|pcd|centri sfere",
  ],
  [
    "ballDiameterMm",
    "mm",
    0.5,
    26,
    "balls?(?! ?screw| ?nut)|(?<!husillos? (?:de|a) )bolas?|(?<!vit[ei] a |ricircolo di )sfer[ae]|dw",
  ],
  ["contactDiameterMm", "mm", 3, 150, "contact|contacto|contatto|dc|effective|efectivo|efficace"],
  ["boreMm", "mm", 10, 1300, "bore|inner|inside|interior|interno|agujero|foro|id"],
  ["outerDiameterMm", "mm", 20, 1600, "outer|outside|exterior|externo|esterno|od"],
  ["widthMm", "mm", 4, 120, "width|wide|ancho|anchura|larghezza|largo(?= \\d\\d(?!\\d))|b"],
  [
    "unsupportedLengthMm",
    "mm",
    50,
    15e3,
    `unsupported|span|stick(?:s|ing) out|sobresal~|sporg~|apart|between them|entre ellos|tra loro|(?:between|entre|tra|fra)(?: the| los| i| gli)?(?: two| dos| due| end)? (?:${SUPPORTS}|centres|centros)|free length|(?:longitud|largo|lunghezza|luz|luce) lib(?:re|era)|sin apoy~|non supportat[ao]|vano|luce|luz|campata|interasse|ls|l2`,
  ],
  [
    "nutDistanceMm",
    "mm",
    20,
    15e3,
    `${NUT}(?: is| sits| esta| e| si trova)? (?:at|a)|(?:from|desde el|del|dal) (?:the )?(?:fixed(?: ${SUPPORTS}| end)?|${SUPPORTS}(?: fijo| fisso)?|(?:lado|extremo|lato) (?:fijo|fisso))|(?:to|hasta|a|alla|and|y|e) (?:the |la )?${NUT}|l1`,
  ],
  ["strokeMm", "mm", 5, 15e3, "stroke|travel|carrera|recorrido|corsa|lu"],
  [
    "radiusMm",
    "mm",
    1,
    5e3,
    "radius|radio|raggio|off[ -]?(?:cent(?:re|er)|axis)|offset|e[xc]centric~|descentrad~|disassat~|(?:from|del|dal|dall')(?: the)? ?(?:axis|cent(?:re|er|ro)|eje|asse)",
  ],
  ["heightMm", "mm", 1, 5e3, "height|high|above|altura|alto|encima|altezza|sopra"],
  [
    "overhangMm",
    "mm",
    1,
    5e3,
    "overhang~|overhung|(?:lever )?arm|voladizo|brazo|sbalzo|braccio|(?:from|del|dal) (?:the )?(?:ring|bearing|rodamiento|cuscinetto)",
  ],
  ["variationPer300Um", "µm", 2, 300, "v ?300p?|variation|variacion|variazione"],
  ["lifeKm", "km", 1, 1e7, "lkm"],

  [
    "meanSpeedRpm",
    "rpm",
    1,
    1e4,
    "mean(?: speed)?|average(?: speed)?|avg|(?:(?:velocidad|velocita) )?(?:medi[aoe]s?|promedio)|nm",
  ],
  ["startSpeedRpm", "rpm", 0, 1e4, "initial|inicial|iniziale"],
  ["chartSpeedRpm", "rpm", 10, 3e4, `${CHART}|ncr`],
  ["swingsPerMin", "1/min", 0.1, 600, "no|frequency|frecuencia|frequenza"],
  ["swingDeg", "°", 0.5, 360, "swing~|oscill?a~|balanceo|vaiven|bascul~|θ|theta"],
  ["contactAngleDeg", "°", 10, 80, "contact angle|(?:angulo|angolo)_(?:contacto|contatto)|α|alpha|alfa"],
  ["inclineDeg", "°", 0, 90, "inclin~|slope~|tilted|pendiente|pendenza|rampa"],
  ["dn", "", 1e4, 3e5, "dn|d ?[x·*] ?n"],

  [
    "momentNm",
    "N·m",
    1,
    5e5,
    "moment(?! of inertia)|momento(?!_iner)|tilt~|tipping|overturning|toppl~|vuelco|volc~|ribalt~|m",
  ],
  ["bearingTorqueNm", "N·m", 0.01, 50, `${SUPPORTS}|tb`],
  ["preloadTorqueNm", "N·m", 0.01, 50, `${PRELOAD}|drag|td`],
  ["driveTorqueNm", "N·m", 0.05, 3e3, `driv(?:e|ing) torque|${TORQUE}_(?:accionamiento|azionamento)|ta`],
  ["ratedTorqueNm", "N·m", 0.05, 3e3, "rated|nominale?|available|disponible|disponibile|tm1"],
  [
    "loadTorqueNm",
    "N·m",
    0.01,
    3e3,
    `load torque|running|steady|constant speed|resistente|resistant|${TORQUE}_(?:carga|carico)|(?:velocidad|velocita) con?stante|(?:a|en) regime~|tl`,
  ],
  ["accelerationTorqueNm", "N·m", 0.01, 3e3, "ac+elera~"],
  ["motorInertiaKgM2", "kg·m²", 1e-7, 1, "motore?|rotore?|servo|jm"],
  ["loadInertiaKgM2", "kg·m²", 1e-7, 10, "load|carga|carico|reflected|reflejada|riflessa|jl"],
  ["driveGearInertiaKgM2", "kg·m²", 1e-7, 1, "pinion|pinon|pignone|jg1"],
  ["drivenGearInertiaKgM2", "kg·m²", 1e-7, 1, "wheel|corona|jg2"],
  [
    "driveTeeth",
    "",
    8,
    200,
    `(?:teeth|dientes|denti) (?:on the|en el|sul) motore?|pinion|pinon|pignone|motor (?:pulley|gear)|(?:polea|puleggia)_(?:motore?|motri~)|[nz]1`,
  ],
  [
    "drivenTeeth",
    "",
    8,
    400,
    `(?:teeth|dientes|denti) (?:on the|en el|sulla) ${SCREW}|wheel|corona|screw (?:pulley|gear)|(?:polea|puleggia)_(?:${SCREW}|conducida|condotta)|[nz]2`,
  ],
  ["angularAccelerationRadS2", "rad/s²", 1, 1e5, "α|alpha|alfa"],
  ["accelerationMmS2", "mm/s²", 10, 1e5, "ac+el~"],
  ["accelerationTimeS", "s", 0.005, 30, "ac+elera~|ramp~|ta"],
  ["dwellS", "s", 0.01, 3600, "dwell~|paus~|wait~|espera|parad[ao]|sosta|ferm[oa]|idle|at rest|stopped|reposo"],
  [
    "dwellPercent",
    "%",
    0,
    100,
    "dwell~|paus~|wait~|espera|parad[ao]|sosta|ferm[oa]|idle|at rest|stopped|standing|standstill|reposo",
  ],
  [
    "screwHoursH",
    "h",
    0.1,
    1e5,
    `${SCREW}(?: only| solo)? (?:runs?|running|moves|works|turns|funciona|trabaja|gira|se mueve|lavora|funziona)`,
  ],
  [
    "machineHoursH",
    "h",
    0.1,
    1e5,
    "(?:machine|maquina|macchina)(?: runs?| works| funciona| trabaja| lavora| funziona)?|shift|turno",
  ],

  [
    "loadFactor",
    "",
    1,
    6,
    `f ?[wp]|(?:load|service|operating|shock|application)(?: condition)? factor|${FACTOR}_(?:carga|servicio|servizio|funcionamiento|operacion|condizion~(?: operativ~)?)|fattore_carico`,
  ],
  [
    "safetyFactor",
    "",
    1,
    30,
    `${SAFETY} (?:factor|margin|coefficient)|factor of safety|(?:(?:${FACTOR}|margen|margine)_)?${SAFETY}(?: e?static[ao])?|static safety(?: factor)?|s0?|f ?s|sf`,
  ],
  ["temperatureFactor", "", 0.1, 1, `f ?t|temperature factor|${FACTOR}_temperatura`],
  [
    "utilisationFactor",
    "",
    0.01,
    1,
    `f ?n|utili[sz]~(?: factor)?|(?:${FACTOR}_)?(?:utiliz~|uso)|duty(?: cycle)?|usage`,
  ],
  [
    "supportFactor",
    "",
    0.05,
    5,
    `f ?[ck]|(?:support|mounting|correction) factor|${FACTOR}_(?:apoyos?|correccion|correzione|support[oi]|vincolo)`,
  ],
  ["efficiency", "", 0.3, 1, "ef+ici~|rendimi?ento|η1?|eta"],
  [
    "backEfficiency",
    "",
    0.3,
    1,
    "(?:back|reverse|back-?driv~|inverse) ef+ici~|(?:ef+ici~|rendimi?ento) (?:invers[oa]|retrograd[oa])|η2|η'|eta ?2",
  ],
  ["frictionCoefficient", "", 0.001, 0.6, "friction(?: coeff~)?|rozamiento|friccion|attrito|μ|mu"],
  ["preloadFriction", "", 0.05, 0.5, "k ?p"],
  ["reliabilityPercent", "%", 50, 100, "reliab~|fiabilidad|confiabilidad|affidabil~|survival|supervivencia|probabili~"],
  ["accuracyGrade", "", 5, 50, "grade|(?:grado|clase|classe|calidad)(?:_precisione?)?|class|precisione?"],
  ["hardnessHrc", "HRC", 20, 70, "hrc|hardness|dureza|durezza"],
  [
    "temperatureRiseK",
    "K",
    0.1,
    100,
    "δ ?t|delta ?t|dt|rise~|(?:warm|heat)s?(?: up)?(?: by)?|aument~|increment~|salto|calient[ae]|scald[ai]|(?:above|over|sobre|encima de|sopra) (?:the |la |el |l')?(?:temperatura )?(?:ambient~|room)|warmer|hotter|mas caliente|piu cald[ao]",
  ],
  [
    "temperatureC",
    "°C",
    -50,
    300,
    "ambient~|room|reach~|(?:up|warms|heats|rises|gets) to|llega a|alcanza|hasta(?: los)?|fino a|arriva a|raggiung~|(?:runs|running|works|working) at|(?:trabaja|lavora|sube|sale) a",
  ],
  ["elasticModulusNPerMm2", "N/mm²", 5e4, 7e5, "modul~|young"],

  ["shaftStiffnessNPerUm", "N/µm", 5, 1e4, `${SHAFT}|rs|rh`],
  ["nutStiffnessNPerUm", "N/µm", 5, 1e4, `${NUT}|rn`],
  ["screwStiffnessNPerUm", "N/µm", 5, 1e4, `${SCREW}|rbs`],
  ["bearingStiffnessNPerUm", "N/µm", 5, 1e4, `${SUPPORTS}|rb`],
  ["mountStiffnessNPerUm", "N/µm", 5, 1e5, "mount~|housing|bracket|frame|mesa|bancada|estructura|tavola|struttura|rt"],
  ["tableStiffnessNPerUm", "N/µm", 5, 1e4, "table|tabulated|catalog~|listed|tabla|tabella~|rz"],
];

const GENERAL: Entry[] = [
  [
    "forceN",
    "N",
    20,
    1e6,
    "load~|force|thrust|push~|carga|fuerza|empuj~|carico|forza|spint~|sping~|(?:le|ci|gli) (?:meto|metto|cargo|carico)|f|f ?max",
  ],
  ["diameterMm", "mm", 4, 1500, `diam~|dia|ø|d`],
  ["lengthMm", "mm", 50, 15e3, "length|long|longitud|largo|lunghezza|lung[ao]|l"],
  [
    "nominalDiameterMm",
    "mm",
    4,
    125,
    `${SCREW}|${SHAFT}|rolled|ground|peeled|laminado|rectificado|rullata|rettificata|pelata`,
  ],
  [
    "speedRpm",
    "rpm",
    0.1,
    2e4,
    "(?:gir[ao]|girando|girar[el]?[oa]?|ruota) a|(?:turn|spin|rotat|rev)~(?: it)? (?:at|to)|run~ it at|l[oa] (?:llevo|pongo|porto|mando) a|motore? (?:que |che |that )?(?:does|tops out at|da|fa|va a|arriva a|llega a)|n\\d?|n ?max|rpm(?=:? \\d+ ?[/,])",
  ],
  ["targetLifeH", "h", 100, 1e6, "life~|vida|duracion|durata|vita|lh|l10h?"],
  ["lifeRev", "rev", 1e5, 1e14, "life~|vida|duracion|durata|vita|l|l10"],
  ["torqueNm", "N·m", 0.05, 3e3, TORQUE],
  ["inertiaKgM2", "kg·m²", 1e-7, 10, `${INERTIA}|j`],
  ["stiffnessNPerUm", "N/µm", 5, 1e4, STIFFNESS],
  ["anyFactor", "", 1, 6, `${FACTOR}|margin|margen|margine`],
  ["speedMmS", "mm/s", 0.1, 5e3, "v"],
  ["timePercent", "%", 0, 100, "q\\d"],
  ["hoursPerDay", "h/d", 0.1, 24, "shifts|turnos|turni"],
  [
    "gearRatio",
    "",
    0.1,
    200,
    "(?:gear )?ratio|reduction|gearbox|reduccion|reductora?|relacion|riduzione|riduttore|rapporto|i ?=",
  ],
];

function rolesOf(entries: Entry[], isGeneral: boolean): Role[] {
  return entries.map(([key, unit, from, to, cue]) => ({ key, unit, usual: [from, to], cue, isGeneral }));
}

export const ROLES: readonly Role[] = [...rolesOf(SPECIFIC, false), ...rolesOf(GENERAL, true)];

export function findRole(key: string): Role | undefined {
  return ROLES.find((role) => role.key === key);
}
