/**
 * Words that mean the same in a column's name, in any of the three languages, so that "grosor de la brida" finds
 * "flange thickness". Plurals and endings need no entry; `_` joins the words of a compound.
 */
export const CONCEPTS: Record<string, string> = {
  diameter: "diametro diam dia ø",
  outer: "exterior externo ext outside external esterno fuera fuori",
  inner: "interior interno int inside internal dentro",
  length: "longitud largo largura long lunghezza lungo end_to_end tip_to_tip punta_a_punta",
  width: "ancho anchura wide larghezza",
  thickness: "espesor grosor grueso thick spessore thinner thicker",
  height: "altura tall altezza piu_basso piu_alto mas_bajo mas_alto",
  root: "nucleo nocciolo core raiz",
  depth: "profundidad profundo deep profondita profondo",
  mass: "masa peso pesa pesan pesi weight weigh massa pesano",
  load: "carga carico carichi capacidad capacita capacity rating rated portata peso_aguanta peso_soporta peso_regge peso_sopporta",
  dynamic: "dinamico dyn",
  static: "estatico statico statiche statici stat",
  withstand: "aguanta aguantar aguantan regge reggere reggono sopporta sopportare soportar resiste carry",
  take: "takes hold holds handle stand admite",
  still:
    "parado quieto reposo fermo riposo standing_still at_rest sitting stationary standstill parked stopped without_moving without_it_moving not_moving not_turning sin_girar sin_moverse senza_girare",
  moving: "movimiento girando marcha rodando trabajando movimento marcia rotazione running",
  dent: "denting dents marking marcarse marcar marque huella deformarse segnarsi segnare improntarsi impronta ammaccarsi",
  axial: "assiale",
  radial: "radiale",
  speed: "velocidad velocita rpm revoluciones revs giri how_fast cuantas_vueltas vueltas_por_minuto vueltas_maximas",
  torque: "par pares coppia torsion dinamometrica nm newton_metro",
  tighten:
    "apriete apretar aprieta aprieto apreta apretarla apretarlo serraggio serrare serra serro stringere stringo stringe chiudo done_up do_up do_it_up nip_up pull_up pull_them_up pull_it_up do_them_up stretto stretta apretado apretarle tightening tight",
  stiffness: "rigidez rigido rigidity rigid stiff rigidita rigidezza",
  play: "juego holgura clearance backlash gioco giochi slop lash bailar ballare",
  lead: "paso pasos passo passi",
  thread: "rosca roscado threaded filetto filettatura filettato",
  stripped: "pasado_de_rosca pasada_de_rosca pasa_de_rosca pasar_de_rosca spanato",
  flange: "brida flangia pletina valona",
  hole: "agujero taladro orificio foro fori buco buchi",
  circle: "circulo circunferencia cerchio circonferenza",
  tolerance:
    "tolerancia tolleranza undersize oversize far_under far_over much_under much_over be_under quanto_sotto quanto_sopra cuanto_por_debajo cuanto_por_encima stare_sotto stare_sopra essere_sotto estar_por_debajo estar_por_encima quedar_por_debajo venir_de_menos puede_ser_mas puede_ser_menor puo_essere_piu much_smaller much_bigger puede_variar puo_variare",
  error: "errore desviacion desvio deviation deviazione scostamento sbaglia desvia far_off be_off",
  accuracy: "precision precisione accurate preciso exactitud",
  runout:
    "run_out salto excentricidad eccentricita tir fuori_centro descentramiento descentrado off_centre eccentricity wobble alabeo cabeceo bamboleo sfarfallamento sfarfallio saltar_el_reloj salta_el_reloj saltar_el_comparador salta_el_comparador marcar_el_reloj marcar_el_comparador segnare_il_comparatore saltare_il_comparatore",
  preload: "precarga precarico precargado precaricato",
  grease: "grasa grasso engrase engrasar ingrassaggio ingrassare",
  regrease:
    "reengrase reengrasar reengraso relubricacion relubricar relube relubrication relubricate rilubrificazione rilubrificare reingrassaggio ringrassaggio ringrassare top_up top_ups rabbocco re_grease re_lube",
  oil: "aceite olio",
  lubrication:
    "lubricacion lubricar lubricante lubricant lube lubed lubricated lubrificazione lubrificare lubrificante lubricado lubrificata",
  amount: "cantidad quantity quantita dosis dose shot gramos grams grammi cc cm3 ml how_much",
  first: "inicial initial iniziale primer primera primo prima",
  max: "maximo maximum massimo tope top limite limit limiting highest largest biggest hasta fino_a up_to admisible permissible allowable allowed ammissibile permitido",
  min: "minimo minimum smallest",
  count: "cuantos cuantas how_many quanti quante numero number",
  which: "que cual what quale che quali cuales",
  size: "tamano medida metrica misura taglia",
  nut: "tuerca chiocciola madrevite ball_nut ballnut tuerca_de_bolas",
  locknut:
    "lock_nut locking_nut contratuerca ghiera tuerca_de_fijacion tuerca_de_bloqueo tuerca_de_apriete tuerca_ranurada",
  setscrew:
    "set_screw set_screws grub_screw grub_screws grub prisionero tornillo_prisionero grano grani granetto granetti opresor",
  screw:
    "husillo vite viti ballscrew ball_screw ball_screws husillo_de_bolas husillos_de_bolas husillo_a_bolas vite_a_sfere viti_a_sfere vite_a_ricircolo_di_sfere viti_a_ricircolo_di_sfere spindle",
  shaft: "eje albero barra bar",
  bolt: "tornillo perno bullone",
  ball: "bola sfera",
  bearing: "rodamiento balero ruleman cojinete cuscinetto brg",
  crossed: "crossed_roller crossed_rollers cross_roller rodillos_cruzados rulli_incrociati",
  ring: "anillo aro anello ralla",
  support: "soporte apoyo supporto block unit blocchetto",
  housing: "alojamiento caja carcasa alloggiamento sede",
  shoulder: "reborde resalte hombro abutment spallamento battuta spalla",
  keyway: "chavetero chaveta chiavetta linguetta",
  fixed: "fijo fisso",
  floating: "flotante flottante supportato",
  side: "lado lato parte end extremo estremita",
  partner: "goes_with go_with pairs_with",
  centre: "center centro",
  distance: "distancia distanza spacing separacion hole_to_hole agujero_a_agujero foro_a_foro centre_to_centre",
};

/** Concepts that name something measured: a phrase that holds one asks for a figure. */
export const MEASURED: ReadonlySet<string> = new Set(
  `diameter length width thickness height depth mass dynamic static load speed torque tighten stiffness play lead thread
  circle tolerance error runout amount count which size distance root od id bore pcd c0 co cdyn kilo chil`.split(/\s+/),
);

/** Concepts that only say what kind of thing a part is. */
export const KINDS: ReadonlySet<string> = new Set(
  "nut screw shaft bearing crossed ring support which max min hiwin neff thk".split(" "),
);
