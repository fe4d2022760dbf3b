import { anyWord } from "../language/patterns.ts";

const BRANDS = anyWord(
  "nsk, skf, ewellix, ina, fag, schaeffler, rexroth, bosch, tbi, pmi, iko, ntn, snr, koyo, jtekt, nachi, timken",
  "kuroda, steinmeyer, thomson, nook, korta, shuton, ipiranga, eichenberger, kammerer, umbra, rollvis, isel, misumi",
  "igus, kaydon, franke, schneeberger, rollon, nadella, comtop, abba, gten, syk, sbc, kss, tsubaki, nippon bearing",
  "hepco*, rothe erde, harmonic drive, festo, smc, bornemann, mannesmann, scaravella, servomech, nbk, zwz, nke, rbc",
);

/** A bearing maker's grease, drive or tool is not a rival screw or ring. */
const SIDELINE = "(?:greas|grasa|grass|oil|aceite|olio|lub|servo|motor|driv|control|plc|cnc)";

export const OTHER_BRAND = new RegExp(
  `(?<!${SIDELINE}[a-z]* (?:de |di |della )?)${BRANDS.source}(?! (?:lg|${SIDELINE}))`,
);

export const COMPARISON = anyWord(
  "equivalen*, equival*, cross[- ]?ref*, interchang*, intercambi*, compatib*, compar*, confront*, vs, versus",
  "better, mejor, meglio, corrispon*, correspond*, drop-in",
);

/** "Quieter than a trapezoidal screw?" is about the ball screw. */
export const LIKENED_TO = anyWord(
  "than, like an?, compar*, vs, versus, (?:mas|menos|igual|mejor) .{0,30}que, frente a, piu .{1,30} (?:di|che), come una, rispetto a*",
);

/** The catalogues do say which kinds and sizes their maker normally stocks. */
export const STOCK_PROGRAMME = anyWord(
  "(?:which|what|que|quali|che) (?:[a-z]+ )?(?:diamet|combina|types?|tip[oi]|kinds?)*.{0,50}(?:stock|magazzino)",
);

export const COVERED_PRODUCT = anyWord(
  "ball ?-?(?:screw|nut)s?, husillos? (?:a|de) bolas, tuercas? de bolas, (?:vit[ei]|chiocciol[ae]) a (?:sfer|ricirc)*",
  "(?:uno|el) de bolas, (?:una|quella) a sfere, cross(?:ed)?[- ]?roll*, rodillos cruzados, rulli incrociati",
);

export const COVERED_PARTS = anyWord(
  "screws?, nuts?, supports?, end blocks?, bearing blocks?, husillos?, tuercas?, soportes?, vite, chiocciol[ae]",
  "(?:what|which) (?:lead|pitch), (?:que|che|quale) pas{1,2}o(?! (?:a |- ?)?pas), support[oi], lead \\d+, pas{1,2}o (?:de |di )?\\d+",
);

/** Their nuts, leads and supports go by the same names as a ball screw's. */
export const OTHER_SCREW = anyWord(
  "trapez(?:io|ia|ie|oidal*)(?! (?:profile|move|motion|velocity))(?<!(?:perfil|profilo) [a-z]+), acme, tr ?\\d+ ?x ?\\d+, t8 ?(?:x ?\\d|lead)*",
  "(?:planetary|satellite) roller*, (?<!cross(?:ed)?[- ])roller screws?, rodillos (?:planetarios|satelites?), rulli (?:planetari|satelliti)",
  "(?:bronze|brass|delrin) nuts?, tuercas? de (?:bronce|laton), (?:chiocciol[ae]|madrevit[ei]) (?:in|di) (?:bronzo|ottone)",
  "screw ?jacks?, gatos? (?:mecanicos?|de husillo), martinett[oi]",
);

const SLEWING_WORDS = "slewing (?:ring|bearing)s?, coronas? de (?:giro|orientacion)";
/** What many people call a crossed roller ring. With gear teeth it is another product, whoever makes it. */
export const SLEWING_RING = anyWord(SLEWING_WORDS);
export const GEARED = anyWord("gear*, teeth, toothed, pinion, dentad[oa], dientes, pinon");

const MOTOR_WORDS =
  "steppers?, paso a paso, passo[- ]passo, nema ?\\d\\d, vfd, inverter, variador*, spindle motors?, electromandrin*, elettromandrin*";
export const MOTOR = anyWord(MOTOR_WORDS);

export const OTHER_PRODUCT = anyWord(
  "linear (?:guide|rail|bearing|bush|motor|module|stage|encoder|scale)*, (?:guide|profile) ?(?:rail|way|block|carriage)s?, rails?, lm guides?",
  "guias? (?:lineal|prismatic|de bolas|de rodillos)*, patin(?:es)?, rail(?:es)?, riel(?:es)?, (?:motor|modulo|rodamiento|casquillo)(?:es|s)? lineal*",
  "guid[ae] (?:linear|prismatic|a ricircolo|a rulli)*, pattin[oi], rotai[ae], (?:motor|modul|cuscinett)[eio] linear*, manicott[oi] a sfere",
  "guias?, (?:una|la|le|della|delle|sulla) guid[ae], (?:hiwin|thk) (?:guide|carriage|block)s?(?<!hiwin blocks?)",
  "racks? (?:and|&) pinions?, gear racks?, helical racks?, cremalleras?, cremaglier[ae]",
  "plain bearings?, bushings?, cojinetes? de (?:friccion|deslizamiento|bronce), casquillos? de bronce, bronzin[ae], boccol[ae] (?:in|di) bronzo",
  "(?:needle|tapered?|spherical) (?:roller )?bearings?, rodamientos? (?:de agujas|conicos?|de rodillos (?:conicos|a rotula)), rulli conici, rullini",
  SLEWING_WORDS,
  "ball splines?, ejes? estriados?, alber[oi] scanalat[oi], cam followers?",
  "worm (?:gear|drive|wheel|screw)s?, (?:tornillos? )?sin ?fin, vit[ei] senza fine, motorreductor*, motoriduttor[ei], gear ?motors?",
  "gearbox*, reductor(?:a|es)?, riduttor[ei], caja de cambios, (?:pneumatic|hydraulic|air) cylinders?, cilindr[oi]s? (?:p?neumatic|h?idraulic)*",
  "belt drives?, timing belts?, correas? dentadas?, cinghi[ae] dentat[ae], chains?, cadenas?, caten[ae]",
  "hydraulic motors?, motor[ei]?s? h?idraulic*, bicycles?, bikes?, bici(?:cleta|cletta)?, (?:the|my|our) forklift\\W*$, (?:carretilla elevadora|carrello elevatore)\\W*$",
  MOTOR_WORDS,
);

/** Fitted next to a screw or ring, so a question may name ours only to say where they sit. */
export const ACCESSORY = anyWord(
  "(?:coupling|coupler)s?(?! (?:end|side|seat|journal|length)), acoplamientos?, acoples?, giunt[oi](?! (?:del |di un |di )?(?:omocin|robot|bracci|pols)*)",
  "belts?, correas?, cinghi[ae], gearbox*, reductor(?:a|es)?, riduttor[ei], encoders?, (?:limit|home|proximity) switch*",
  "o-?rings?, juntas? toricas?, guarnizione or, hydraulic (?:unit|pack|pump|power)*, (?:central|grupo|centralina) h?idraulic[ao]",
);

export const SHAFT_PARTS = anyWord(
  "journals?, shaft ends?, run-?out, bearings?, munon*, extremos?, puntas?, salto, rodamientos?, codol[oi], cuscinett[oi]",
  "radial*, inertia, inercia, inerzia, motor torque, par (?:del )?motor, coppia (?:del )?motore",
);

/** "Between servo and screw", "on the ball screw": where an accessory sits. */
export const WHEREABOUTS =
  /\b(?:(?:between|entre|tra|fra) [^,.?]{1,30} (?:and|y|e)|on|to|for|driving|al|del|para|en|sul+[ao]?|alla|della|per) (?:(?:the|my|an?|el|la|un|una|il|hiwin|neff) )*(?:ball ?screw|screw|husillo(?: de bolas)?|vite(?: a sfere)?)\b/g;

/** Guides, stages and screws of our own makers that these catalogues leave out, and standard ball bearings. */
export const OTHER_PART_NUMBER = anyWord(
  "(?:hg[hwrl]|eg[hwr]|mg[nw]r?|rg[hwr]|q[he][hw]|we[hw]|cg[hw]|hg|hsr|shs|ssr|srg|srs|shw|sbr)[- ]?\\d\\d?[a-z\\d]{0,8}",
  "(?:kk|kr|skr)[- ]?\\d{2,4}[a-z]{0,3}, (?:sfu|sfe|sfs|dfu|bnk|bnf|bnfn|btk|mdk|blk|sbn)[- ]?\\d{4}*, lm\\d\\d?l?uu, crb[a-h]?[- ]?\\d{0,6}",
  "6[0238]\\d\\d[- ]?(?:zz|2rs|2z)*(?<=[a-z])",
);

export const COMMERCIAL = anyWord(
  "pric(?:e|es|ing), how much (?:is|are|for) (?:an?|one) (?!.{0,40}(?:load|torque|play|preload))[a-z\\d]+, (?:does|do|will|would) .{1,50} cost, costs? of, (?:a|for|me|to) quote|quotation, discounts?",
  "precios?, cuanto (?:me )?(?:cuesta|cuestan|costaria|sale|vale un)*, costes?, presupuesto, cotiza*, descuentos?",
  "prezz[oi], quanto (?:mi )?(?:cost|viene un)*, costo, preventivo(?<!(?:mantenimiento|controllo|ingrassaggio|engrase) preventivo), scont[oi], listino",
  "in stock(?! (?:grease|form|condition)), stock levels?, do you (?:stock|sell|ship), do you have .{1,50}(?:shelf|available|stock), shipping (?:to|cost), gastos de envio, spese di spedizione, (?:lead|delivery|shipping) times?, where (?:can|do) i (?:buy|order|purchase)",
  "(?:en|hay|teneis|tienen) (?:stock|existencias), (?:plazos?|tiempos?) de entrega, donde (?:puedo |se )?compr*, cuanto tarda* en (?:llegar|servir|entregar)",
  "avete .{0,50}(?:magazzino|disponibil*), pronta consegna, temp[oi] di consegna, giacenz[ae], dove (?:posso |si )?(?:compr|acquist)*",
  "(?:you|they|hiwin|neff|thk) charges?, charges? (?:me|us|for), cobr(?:ais|an?|as|aria*|arian|areis|aran?), cuanto (?:me|nos) (?:llevais|llevan|pedis), (?:fate|fanno|fareste) pagare, quanto (?:mi |ci )?(?:chiedete|prendete|volete)",
  "minimum order, moq, pedido minimo, (?:ordine|lotto) minimo, minimo d'ordine",
  "(?:arrive|be here|get it|llega|llegara|arriva|arrivera) (?:by |on |el |para el |entro |per )?(?:(?:mon|tues|wednes|thurs|fri)day|lunes|martes|miercoles|jueves|viernes|(?:lune|marte|mercole|giove|vener)di)",
  "warrant(?:y|ies), garantia, garanzia, (?:phone|telephone) number, telefono, e-?mail, distributors? (?:in|near), distribuidor(?:es)? en, rivenditor[ei], service cent(?:re|er), servicio tecnico, centro (?:di )?assistenza",
);
