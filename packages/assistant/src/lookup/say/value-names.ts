import type { Lang } from "@raceway/core";

/**
 * The coded cells of the tables, as "Spanish | English | Italian | other ways to say it, comma-separated".
 * A value that is not listed is shown, and recognised, as it stands.
 */
export const VALUE_NAMES: Record<string, Record<string, string>> = {
  process: {
    rolled: "laminado|rolled|rullata|rulado,rolado,rullato",
    peeled: "torneado|peeled|pelata|whirled,pelado,descortezado,tornita",
    ground: "rectificado|ground|rettificata|",
  },
  orderCodeForm: {
    rolled: "husillo laminado|rolled screw|vite rullata|",
    peeled: "husillo torneado|peeled screw|vite pelata|",
    ground: "husillo rectificado|ground screw|vite rettificata|",
    "machined-ends": "husillo con puntas mecanizadas|screw with machined ends|vite con codoli lavorati|",
    "neff-shaft": "eje KGS|KGS shaft|albero KGS|",
  },
  nutForm: {
    flanged: "embridada|flanged nut|flangiata|",
    cylindrical: "cilíndrica|cylindrical|cilindrica|",
    threaded: "con rosca de montaje|screw-in|con filetto di montaggio|",
  },
  nutArrangement: { single: "simple|single|singola|sencilla", double: "doble|double|doppia|" },
  nutRole: {
    standard: "de uso general|general purpose|di uso generale|",
    rotating: "tuerca giratoria|rotating nut|chiocciola rotante|driven nut,tuerca accionada,tuerca rotativa",
    safety: "tuerca de seguridad|safety nut|chiocciola di sicurezza|",
    "heavy-load": "alta carga|heavy load|alto carico|heavy duty,carga pesada,cargas elevadas",
  },
  threadHand: { right: "a derechas|right-hand|destrorsa|", left: "a izquierdas|left-hand|sinistrorsa|sinistra" },
  supportRole: { fixed: "fijo|fixed|fisso|", floating: "flotante|floating|flottante|" },
  measuredRing: {
    inner: "anillo interior|inner ring|anello interno|",
    outer: "anillo exterior|outer ring|anello esterno|",
  },
  rotatingRing: {
    inner:
      "gira el anillo interior|inner ring rotates|ruota l'anello interno|inner ring,inner turns,inner rotating,gira interior,gira el eje,shaft turns,shaft rotates,ruota albero",
    outer:
      "gira el anillo exterior|outer ring rotates|ruota l'anello esterno|outer ring,outer turns,outer rotating,gira exterior,gira la carcasa,housing turns,housing rotates",
  },
  widthSymbol: {
    B: "B (anillo de una pieza)|B (one-piece ring)|B (anello intero)|",
    B1: "B1 (anillo partido)|B1 (split ring)|B1 (anello diviso)|",
  },
  serviceCondition: {
    smooth:
      "marcha suave|smooth running|moto regolare|smooth,suave,sin golpes,sin impactos,no impact,without impact,no shock,senza urti",
    normal: "servicio normal|normal service|servizio normale|normal",
    impact: "con golpes|with impact|con urti|impacto,choque,shock,vibración,vibration,vibrazioni,colpi",
    "short-stroke": "carrera corta|short stroke|corsa breve|corsa corta,recorrido corto",
  },
  mounting: {
    "fixed-fixed": "empotrado-empotrado|both ends fixed|incastro-incastro|",
    "fixed-supported": "fijo-apoyado|fixed-supported|fisso-supportato|",
    "supported-supported": "apoyado en ambos extremos|both ends supported|appoggio su entrambi i lati|",
    "fixed-free": "fijo-libre|fixed-free|fisso-libero|voladizo,cantilever,sbalzo",
  },
  dnCategory: {
    rolled: "laminado|rolled|rullata|",
    "peeled-ground":
      "torneado o rectificado|peeled or ground|pelata o rettificata|peeled,ground,torneado,rectificado,pelata,rettificata",
    "high-speed": "alta velocidad|high speed|alta velocità|",
    "miniature-z": "miniatura Z|miniature Z|miniatura Z|miniature,serie z",
  },
  component: {
    shaft: "eje|shaft|albero|",
    nut: "tuerca|nut|chiocciola|",
    "special-nut": "tuerca especial|special nut|chiocciola speciale|",
    ball: "bolas|balls|sfere|",
  },
  toleranceFeature: {
    "shaft-runout":
      "salto radial del eje|radial run-out of the shaft|oscillazione radiale dell'albero|straightness,rectitud,rettilineità,shaft runout,screw runout",
    "shaft-runout-overall":
      "salto total de un eje largo|overall run-out of a long shaft|oscillazione totale di un albero lungo|overall runout,total runout",
    "bearing-seat-runout":
      "salto del asiento del rodamiento|run-out of the bearing seat|oscillazione della sede del cuscinetto|bearing seat,asiento,sede cuscinetto,bearing journal",
    "bearing-seat-to-thread":
      "asiento del rodamiento respecto a la rosca|bearing seat to the thread axis|sede del cuscinetto rispetto al filetto|t6.2",
    "journal-runout":
      "salto de la espiga|run-out of the end journal|oscillazione del codolo|end journal,drive journal,espiga,codolo,t7.1",
    "journal-to-seat-axis":
      "espiga respecto al eje del asiento|end journal to the seat axis|codolo rispetto all'asse della sede|t7.2",
    "shoulder-runout":
      "salto axial del reborde|axial run-out of the shoulder|oscillazione assiale dello spallamento|shoulder",
    "shoulder-to-thread":
      "reborde respecto a la rosca|shoulder to the thread axis|spallamento rispetto al filetto|t8.2",
    "nut-face-runout":
      "salto axial de la cara de la tuerca|axial run-out of the nut face|oscillazione assiale della faccia della chiocciola|nut face,flange face,cara de la brida,cara de la tuerca,faccia flangia,flange runout",
    "nut-body-runout":
      "salto radial del cuerpo de la tuerca|radial run-out of the nut body|oscillazione radiale del corpo della chiocciola|nut body,cuerpo de la tuerca,corpo chiocciola",
    "nut-parallelism": "paralelismo de la tuerca|parallelism of the nut|parallelismo della chiocciola|",
  },
  threadCase: {
    stocky:
      "rosca hasta 4000 mm, esbeltez hasta 40|thread up to 4000 mm, slenderness up to 40|filetto fino a 4000 mm, snellezza fino a 40|",
    slender: "rosca hasta 4000 mm, más esbelta|thread up to 4000 mm, more slender|filetto fino a 4000 mm, più snello|",
    long: "rosca de más de 4000 mm|thread over 4000 mm|filetto oltre 4000 mm|",
  },
  contaminant: {
    "metal-chips": "viruta metálica|metal chips|trucioli metallici|swarf",
    "wood-chips": "viruta de madera|wood chips|trucioli di legno|",
    "metal-dust": "polvo metálico|metal dust|polvere metallica|",
    "wood-dust": "polvo de madera|wood dust|polvere di legno|sawdust,serrín,segatura",
    "fine-dust": "polvo fino|fine dust|polvere fine|",
  },
  lubricantKind: {
    grease: "grasa|grease|grasso|",
    "semi-fluid-grease": "grasa semifluida|semi-fluid grease|grasso semifluido|",
    oil: "aceite|oil|olio|",
  },
  lubricantDuty: {
    standard: "uso estándar|standard duty|impiego standard|",
    heavy: "cargas pesadas|heavy duty|carichi pesanti|",
    "clean-room": "sala blanca|clean room|camera bianca|cleanroom",
    "clean-room-high-speed": "sala blanca a alta velocidad|clean room at high speed|camera bianca ad alta velocità|",
    "high-speed": "alta velocidad|high speed|alta velocità|",
    food: "industria alimentaria|food industry|industria alimentare|food",
  },
  screwDuty: {
    standard: "husillo estándar|standard screw|vite standard|",
    heavy: "husillo de alta carga|heavy-load screw|vite per alti carichi|",
  },
  compatibility: { full: "total|full|totale|", partial: "solo parcial|only partial|solo parziale|" },
  hardening: {
    carburised: "cementado|carburised|cementazione|",
    induction: "temple por inducción|induction hardened|tempra a induzione|",
    "carburised-or-induction": "cementado o por inducción|carburised or induction hardened|cementazione o induzione|",
  },
  availability: {
    stock: "de almacén|from stock|a magazzino|",
    "to-order": "bajo pedido|to order|su ordinazione|",
    "stock-or-to-order": "de almacén o bajo pedido|from stock or to order|a magazzino o su ordinazione|",
  },
  typicalUse: {
    transport: "transporte|transport|trasporto|",
    positioning: "posicionamiento|positioning|posizionamento|",
    machining: "mecanizado|machining|lavorazione|",
  },
  ballReturn: { internal: "interna|internal|interno|", cassette: "de casete|cassette|a cassetta|" },
  nutFeature: {
    safety: "de seguridad|safety|di sicurezza|",
    rotating: "giratoria|rotating|rotante|",
    "lead-offset": "precarga por desfase del paso|lead-offset preload|precarico a passo sfalsato|",
    miniature: "miniatura|miniature|miniatura|",
    keyway: "con chavetero|with keyway|con cava per linguetta|",
    "stock-range": "gama de almacén|stock range|gamma a magazzino|",
  },
  inspectionInterval: {
    weekly: "cada semana|weekly|ogni settimana|",
    "every-2-to-3-months": "cada 2 a 3 meses|every 2 to 3 months|ogni 2 o 3 mesi|",
  },
  changeInterval: {
    "when-dirty": "cuando esté sucio|when dirty|quando è sporco|",
    "when-dirty-or-yearly": "cuando esté sucio o cada año|when dirty or yearly|quando è sporco o ogni anno|",
  },
  bearingSeal: {
    "metal shield": "deflector metálico|metal shield|schermo metallico|",
    "rubber seal": "junta de goma|rubber seal|guarnizione in gomma|",
  },
  adapterForm: {
    hydraulic: "acoplamiento hidráulico|hydraulic coupler|innesto idraulico|",
    hollow: "cóncavo|hollow|concavo|",
    "hollow-nozzle": "boquilla cóncava|hollow nozzle|beccuccio concavo|",
    "ball-nozzle": "boquilla esférica|ball nozzle|beccuccio sferico|",
    "pointed-nozzle": "boquilla de punta|pointed nozzle|beccuccio a punta|",
    "angled-nozzle": "boquilla acodada|angled nozzle|beccuccio angolato|",
  },
  nippleForm: {
    conical: "cónico|conical|conico|",
    "conical-or-ball": "cónico o esférico|conical or ball|conico o sferico|",
    ball: "esférico|ball|sferico|",
    funnel: "de embudo|funnel|a imbuto|",
  },
  greaseGunSize: { large: "grande|large|grande|", small: "pequeña|small|piccola|" },
  machineKind: {
    lathe: "torno|lathe|tornio|",
    "milling-or-boring":
      "fresadora o mandrinadora|milling or boring machine|fresatrice o alesatrice|fresadora,mandrinadora,milling,mill,fresatrice,fresa,alesatrice",
    "machining-centre": "centro de mecanizado|machining centre|centro di lavoro|",
    "jig-borer": "punteadora|jig borer|tracciatrice|",
    drilling: "taladradora|drilling machine|foratrice|trapano",
    grinder: "rectificadora|grinder|rettificatrice|grinding machine",
    "die-sinking-edm": "electroerosión por penetración|die-sinking EDM|elettroerosione a tuffo|",
    "wire-edm": "electroerosión por hilo|wire EDM|elettroerosione a filo|",
    "laser-cutter": "corte por láser|laser cutter|taglio laser|laser",
    "punch-press": "punzonadora|punch press|punzonatrice|",
    woodworking: "máquina para madera|woodworking|macchina per legno|",
    "precision-robot": "robot de precisión|precision robot|robot di precisione|",
    "industrial-robot": "robot industrial|industrial robot|robot industriale|",
    "coordinate-measuring": "máquina de medición|coordinate measuring|macchina di misura|cmm",
    "non-cnc-machine": "máquina convencional|non-CNC machine|macchina tradizionale|",
    transport: "equipo de transporte|transport equipment|impianto di trasporto|",
    "xy-table": "mesa XY|XY table|tavola XY|",
    "linear-actuator": "actuador lineal|linear actuator|attuatore lineare|",
    "landing-gear": "tren de aterrizaje|landing gear|carrello di atterraggio|",
    "wing-control": "mando de alas|wing control|comando alare|",
    "gate-valve": "válvula de compuerta|gate valve|valvola a saracinesca|",
    "power-steering": "dirección asistida|power steering|servosterzo|",
    "glass-grinder": "rectificadora de vidrio|glass grinder|molatrice per vetro|",
    "surface-grinder": "rectificadora plana|surface grinder|rettificatrice per piani|",
    "induction-hardener": "templadora por inducción|induction hardener|macchina per tempra a induzione|",
    "electric-machine": "máquina eléctrica|electric machine|macchina elettrica|",
  },
};

const POSITION: Record<Lang, number> = { es: 0, en: 1, it: 2 };

export function valueName(key: string, value: string, lang: Lang): string {
  const names = VALUE_NAMES[key];
  if (!names) return value;
  const name = (member: string): string => names[member]?.split("|")[POSITION[lang]] ?? member;
  return Object.hasOwn(names, value) ? name(value) : value.split(" ").map(name).join(", ");
}
