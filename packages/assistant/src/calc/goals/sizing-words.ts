import { NUT, SCREW, TORQUE } from "../reading/roles.ts";

const RING = "(?:ring|bearing|rodamiento|anillo|corona|cuscinetto|anello|cross(?:ed)?[ -]?roller)";
const PART = `(?:${SCREW}|${NUT}|${RING}|size|model|modelo|modello|tamano|taglia|misura|referencia|part|r[ubea])s?`;

export const SELECTION = `(?:which|what|que|cual|quale|che|quali)(?: (?:size|hiwin|neff|thk|rolled|ground|ball|kind of|tipo de|tipo di))* ${PART}(?! (?:${TORQUE}|motor|servo|brake|speed|rpm|life|stiffness|diameter|lead|length|load|factor)\\b)|(?:select|choose|pick|size|recommend|suggest|find|need|looking for|elige|elegir|seleccion~|dimension~|recomi?end~|busco|necesito|scegl~|selezion~|consigl~|cerco|serve|trova~)(?: me| mi)? (?:an?|un[ao]?|the|el|la|il)(?: (?:hiwin|neff|thk|rolled|ground|ball|suitable))* ${PART}`;
export const CHECK = `(?:will|would|can|could|does|is|are)…(?:take|hold|stand|carry|handle|cope|do|work|ok|okay|enough|fine|good|suitable|survive|pass)|check~|verif~|comprueb~|comprob~|controll~|aguant~|soporta[nr]?|(?<!cuanto |quanto )vale|(?:can|could) (?:i|we) use|puedo (?:usar|poner|montar)|posso (?:usare|mettere|montare)|sirve|suficiente|regge~|sopporta|va bene|basta|sufficiente|ce la fa|tiene\\?|ok|adatt[oa]|apto|adecuad[oa]`;
