import { anyWord } from "../language/patterns.ts";
import type { Family } from "../language/product.ts";
import type { Question } from "../language/question.ts";

/** Something that people ask and that none of the catalogues states. */
interface Omission {
  family?: Family;
  maker?: string;
  /** All must be in the clauses that ask. */
  asked: RegExp[];
  /** All must be somewhere in the question. */
  about?: RegExp[];
  /** Any of it in the question makes it a different one. */
  unless?: RegExp;
}

const LIMIT = anyWord(
  "max*, massim*, limit*, top, how fast, hasta, fino a, a cuantas, a quanti, rated, admisible, ammissibile, permissible, allow*",
);
const SPEED = anyWord("rpm, speed, how fast, velocidad, revoluciones, velocita, giri");
const GREASE = anyWord("(?:re)?greas*, lub*, grasa, (?:re)?engras*, grasso, r?ingrass*");
const TEMPERATURE = anyWord("temp*, how hot, how cold, degrees, grados, gradi");
const OTHER_TOPIC = anyWord("life, vida, durata, hours, horas, ore, interval*, (?:re)?greas*, grasa, grasso");

const WHICH_STEEL =
  "(?:what|which) (?:kind of |grade of )?steel, steel (?:of|grade|type), (?:que|che|quale|tipo d[ei]) (?:acero|acciaio), acero del?, acciaio d(?:el|i)";
const OF_THE_SCREW = anyWord(
  "(?:is|of|for) (?:the|my|a) (?:ball ?)?(?:screw|shaft|nut|balls), (?:es el|del|de la) (?:husillo|eje|tuerca), (?:e la|della) (?:vite|chiocciola)",
);

/** Each of these sits close to a note's topic, so that search alone would answer it with the wrong note. */
const OMISSIONS: Omission[] = [
  // The steels listed are those of shaft, nut and balls. Of the other parts, only SFA and SLA are said to be steel.
  {
    asked: [
      anyWord(WHICH_STEEL, "(?:what|which|que|che|quale) material*, materiale? (?:of|del?|di), made (?:of|from)"),
    ],
    about: [anyWord("(?:w?bk|bf|[efa]k|[efal]f|gfd|hi[ra])[ -]?\\d\\d*, (?:w?bk|bf|[ef][kf]|gfd)")],
    unless: OF_THE_SCREW,
  },
  { asked: [anyWord(WHICH_STEEL)], about: [anyWord("s[fl]a(?:[ -]?\\d+)?, zkl[fn]*, bsb")], unless: OF_THE_SCREW },
  // A standard bearing, known by its number alone.
  { asked: [/\b(?:bearing|rodamiento|cuscinetto) [1-7]\d{3,4}\W*$|\b(?:an?|the) [1-7]\d{3,4} bearing/] },
  {
    family: "ball-screw",
    asked: [
      anyWord(
        "what torque, torque (?:value|spec|setting|for|of)*, (?:bolt|tightening) torque, how tight, que par, par de apriete, (?:che|quale) coppia, coppia di serraggio, n[·.]?m",
      ),
    ],
    about: [
      anyWord(
        "bolts?, (?:mounting|fixing|flange|cap) screws, tornillos, pernos, viti (?:di fissaggio|della flangia|m\\d+), bulloni",
      ),
    ],
    unless: anyWord(
      "lock ?nut, contratuerca, tuerca de fijacion, ghiera, zklfa?, order, orden, ordine, sequen*, secuencia",
    ),
  },
  {
    family: "ball-screw",
    asked: [
      anyWord("static safety, seguridad estatic[oa], sicurezza static[oa]"),
      anyWord("recommend*, recomi?end*, consigli*, raccomand*, minim*"),
    ],
  },
  { maker: "neff", asked: [TEMPERATURE, LIMIT], unless: anyWord("preload*, precar*, visc*") },
  {
    maker: "neff",
    asked: [anyWord("how often, interval*, cada cuant*, ogni quant*, grams?, gram[om]*")],
    about: [GREASE],
    unless: anyWord("oil, aceite, olio"),
  },
  {
    family: "crossed-roller",
    asked: [
      anyWord("stiffness, rigidity, rigidez, rigidezza, rigidita"),
      anyWord("arc ?min*, m?rad, n/.m, (?:of|del?|dell') ?(?:an? |the |un |thk )*r[ubea][- ]?\\d+"),
    ],
  },
  { family: "crossed-roller", asked: [SPEED, LIMIT], unless: OTHER_TOPIC },
  {
    family: "crossed-roller",
    asked: [
      anyWord(
        "grams?, gram[om]*, cc, cm3, ml, how much (?:grease|lube), cuanta grasa, quanto grasso, cantidad, quantita, amount, quantity",
      ),
    ],
    about: [GREASE],
    unless: anyWord("how often, cada cuanto, ogni quanto, interval*"),
  },
  {
    family: "crossed-roller",
    asked: [
      anyWord(
        "friction coefficient, coefficient of friction, coeficiente de (?:friccion|rozamiento), coefficiente d(?:i |')attrito",
      ),
    ],
  },
  { family: "crossed-roller", asked: [TEMPERATURE, anyWord("min, minim*, lowest, how cold, mas baja, piu bassa")] },
  {
    family: "crossed-roller",
    asked: [anyWord("(?:what|which) steel, (?:que|che|quale) (?:acero|acciaio), hardness, dureza, durezza, hrc")],
    unless: anyWord("flange, brida, flangia, housing, bolts?"),
  },
  {
    family: "crossed-roller",
    asked: [
      anyWord(
        "how many rollers, cuantos rodillos, quanti rulli, roller diameter, diametro de(?:l| los) rodillos?(?! cruz), diametro dei rulli(?! incr)",
      ),
    ],
  },
  {
    asked: [anyWord("how many balls, number of balls, cuantas bolas, numero de bolas, quante sfere, numero di sfere")],
  },
  {
    asked: [
      anyWord(
        "decibel*, dba, db\\(a\\), (?:many|in|en|cuantos|quanti) db, (?:noise|sound) (?:level|pressure), how (?:loud|noisy), nivel (?:de ruido|sonoro), livello (?:di rumor*|sonoro)",
      ),
    ],
  },
  {
    asked: [
      anyWord(
        "ip ?[456]\\d, ip (?:rating|class|code), grad[oe] (?:de proteccion |di protezione )?ip, proteccion ip, protezione ip",
      ),
    ],
  },
  {
    asked: [
      anyWord(
        "cad, dxf, dwg, iges, stp, solidworks, step (?:file|model)s?, (?:archivo|fichero|modelo|file|modello) (?:step|3d), 3d (?:model|file)s?",
      ),
    ],
  },
  {
    asked: [
      anyWord(
        "rohs, atex, reach (?:compl|cert|decl)*, iso ?(?:9001|14001), ce mark*, marcado ce, marcatura ce, hs code, tariff, arancel*, doganal*",
      ),
    ],
  },
  {
    asked: [anyWord("stainless, inox*, inossidabil*, ceramic*, titani*, non-?magnetic, amagnetic*")],
    unless: anyWord("chips, swarf, virutas?, trucioli, flange, brida, flangia"),
  },
  {
    asked: [anyWord("loctite, thread ?lock*, frenafiletti, fija(?:dor de )?roscas, trabarroscas, retaining compound")],
  },
  { asked: [anyWord("(?:what|which|que|che|quale) (?:[a-z]+ ){0,2}(?:coupling|coupler|acoplamiento|acople|giunto)")] },
  { asked: [anyWord("belt, correa, cinghia"), anyWord("tension*, tensar, tendere")] },
  {
    asked: [
      anyWord(
        "straighten*, enderez*, raddrizz*, weld*, soldar*, sald(?:are|o|atura|arci), anneal*, recoc*, ricuoc*, ricottura, chrom(?:e|ing), cromar*, cromatura",
      ),
    ],
    family: "ball-screw",
  },
  { asked: [anyWord("roughness, rugosi*, surface finish, acabado superficial, finitura superficiale")] },
  {
    asked: [
      anyWord(
        "shelf life, keep once open*, expir*, best before, use-by, caduc*, vence, vencimiento, scad(?:enza|e|ono|ut[oa])",
      ),
    ],
  },
  {
    asked: [
      anyWord(
        "how (?:long|many (?:years|months)), cuant[oa]s? (?:tiempo|anos|meses|dura), quant[oi] (?:tempo|anni|mesi|dura)",
      ),
    ],
    about: [
      anyWord("g0[1-5], cartridges?, tubs?, tubes?, tins?, cartuchos?, botes?, cartucci?[ae], barattol[oi]"),
      anyWord(
        "unopened, sealed, keeps?, goes off, sin abrir, cerrad[oa], precintad[oa], conserva, chius[oa], sigillat[oa]",
      ),
    ],
  },
  { asked: [anyWord("current, amps?, amperes?, amperios, corriente, corrente")], about: [anyWord("ed1")] },
  // The only certificates named are those of the lead.
  {
    asked: [anyWord("certif*, approv*, homolog*, omolog*, declaration, declaracion, dichiarazione, complian*")],
    about: [
      anyWord(
        "atex, explosi*, esplosi*, rohs, reach, ul, csa, 3\\.1, en ?10204, material*, conformi*, origin*, origen, fda, halal, kosher, marine, naval*, aero*",
      ),
    ],
    unless: anyWord("lead, pitch, pas{1,2}o, h1, greas*, grasa, grasso, lub*"),
  },
  // Properties of materials and lubricants that belong on a data sheet.
  {
    asked: [
      anyWord(
        "conductivi*, conducibilita, electrical resistance, resistencia electrica, resistenza elettrica, biodegrad*, carcinog*, cancer*",
        "(?:flash|dropping|drop|pour) point, punto d[ei] (?:inflamacion|goteo|infiammabilita|goccia), film thickness, espesor de (?:la )?pelicula, spessore del (?:film|velo)",
        "what colou?r, (?:que|che) colore?, carbon footprint, huella de carbono, impronta di carbonio, mtbf, mttf*, b10d",
      ),
    ],
  },
  {
    asked: [
      anyWord(
        "(?:natural|defect|fault|pass) frequenc*, frecuencias? (?:propia|natural|de (?:fallo|defecto))*, frequenz[ae] (?:propri|natural|di (?:guasto|difetto))*, bpf[io]",
      ),
    ],
    family: "crossed-roller",
  },
  {
    asked: [
      anyWord(
        "(?:serial|batch|lot) number, date code, numero d[ei] (?:serie|lote|lotto), counterfeit*, falsificad*, contraffatt*",
        "training courses?, cursos? de formacion, cors[oi] di formazione, air ?freight, engrav*, seismic, earthquake, sismic*",
      ),
    ],
  },
  { asked: [anyWord("radiation, radiacion, radiazion*, cryogen*, criogen*, autoclav*")] },
  {
    asked: [
      anyWord(
        "cutting (?:speed|data|parameters), feeds and speeds, carbide, plaquitas?, inserto (?:e|di|per|uso), (?:parametros|velocidad) de corte, (?:parametri|velocita) di taglio",
      ),
    ],
  },
  {
    asked: [
      anyWord(
        "pid, (?:servo|loop) gains?, ganancias, guadagni del, wir(?:e|ing) (?:up|the|diagram), cablear, cablaggio, cablare, microstep*, g-?code, mach ?[34], grbl, linuxcnc, firmware, alarm[ae]?, allarme, error code",
      ),
    ],
  },
  {
    asked: [anyWord("fanuc, sinumerik, heidenhain, plc, parameter, parametro")],
    about: [anyWord("fanuc, siemens, sinumerik, heidenhain, plc")],
  },
  {
    asked: [
      anyWord(
        "bar, bares, psi, how much pressure, (?:what|max*) pressure, (?:que|cuanta) presion, presion maxima, (?:che|quanta) pressione, pressione massima",
      ),
    ],
    about: [GREASE],
    unless: anyWord("neff"),
  },
  {
    asked: [anyWord("what temp*, how hot, que temperatura, cuantos grados, che temperatura, quanti gradi")],
    about: [
      anyWord("heat (?:up )?(?:the|a|it), calentar|caliento, (?:ri)?scald(?:are|o|arlo)"),
      anyWord("bearing, rodamiento, cuscinetto"),
    ],
  },
  {
    asked: [
      anyWord(
        "where (?:is|are) .{1,40}(?:made|manufactured), country of origin, donde (?:se )?fabrica*, pais de origen, dove .{0,20}(?:fabbricat|prodott)*, founded, fundad*, fondat*",
      ),
    ],
  },
];

export function isOmitted(asked: string, { normalised, family, maker }: Question): boolean {
  return OMISSIONS.some(
    (omission) =>
      (!omission.family || omission.family === family) &&
      (!omission.maker || omission.maker === maker) &&
      omission.asked.every((pattern) => pattern.test(asked)) &&
      (omission.about ?? []).every((pattern) => pattern.test(normalised)) &&
      !omission.unless?.test(normalised),
  );
}
