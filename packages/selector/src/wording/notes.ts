import type { Localized } from "@raceway/core";

export const NOTES = {
  "no-load": {
    en: "Nothing loads the part while it moves, so fatigue does not limit its life.",
    es: "Nada carga la pieza mientras se mueve, así que la fatiga no limita su vida.",
    it: "Nulla carica il componente in movimento, quindi la fatica non ne limita la durata.",
  },
  standing: {
    en: "The part never turns, so fatigue does not limit its life; the static checks still apply.",
    es: "La pieza no gira, así que la fatiga no limita su vida; rigen las comprobaciones estáticas.",
    it: "Il componente non ruota, quindi la fatica non ne limita la durata; valgono le verifiche statiche.",
  },
  "root-estimated": {
    en: "The table omits the root diameter; {value} mm is an estimate on the safe side.",
    es: "La tabla omite el diámetro de fondo; {value} mm es una estimación del lado seguro.",
    it: "La tabella omette il diametro di nocciolo; {value} mm è una stima prudente.",
  },
  "neff-no-dn-limit": {
    en: "NEFF states no DN limit.",
    es: "NEFF no indica ningún límite DN.",
    it: "NEFF non indica alcun limite DN.",
  },
  "no-dn-limit": {
    en: "No DN limit is known for this screw; give the maker's to check it.",
    es: "No se conoce el límite DN de este husillo; indique el del fabricante para comprobarlo.",
    it: "Il limite DN di questa vite non è noto; indicare quello del costruttore per verificarlo.",
  },
  "neff-method": {
    en: "Life follows NEFF, which pools both load directions. Speed and buckling follow HIWIN's formulas, in the place of NEFF's charts.",
    es: "La vida sigue a NEFF, que suma ambos sentidos de carga. Velocidad y pandeo siguen las fórmulas de HIWIN, en lugar de los diagramas de NEFF.",
    it: "La durata segue NEFF, che somma i due sensi di carico. Velocità e carico di punta seguono le formule HIWIN, al posto dei diagrammi NEFF.",
  },
  "double-nut-unloaded": {
    en: "A double nut is normally preloaded, which shortens its life; none was counted.",
    es: "Una tuerca doble suele ir precargada, lo que acorta su vida; no se ha contado precarga.",
    it: "Una chiocciola doppia è di norma precaricata, il che ne riduce la durata; non si è contato alcun precarico.",
  },
  "no-catalogue-support": {
    en: "No catalogue support goes with this screw: design its bearings separately.",
    es: "Ningún soporte de catálogo acompaña a este husillo: dimensione sus rodamientos aparte.",
    it: "Nessun supporto a catalogo accompagna questa vite: dimensionare i cuscinetti a parte.",
  },
  "support-one-way": {
    en: "{value} has its full rating in one direction only: fit it so that its two bearings take the load.",
    es: "{value} solo tiene toda su capacidad en un sentido: móntelo de modo que sus dos rodamientos reciban la carga.",
    it: "{value} ha la piena capacità in un solo senso: montarlo in modo che i due cuscinetti ricevano il carico.",
  },
  "left-hand": {
    en: "This screw has a left-hand thread.",
    es: "Este husillo tiene rosca a izquierdas.",
    it: "Questa vite ha filetto sinistro.",
  },
  "ends-not-counted": {
    en: "A shaft end's length is not known and is left out of the total length.",
    es: "No se conoce la longitud de un extremo y no entra en la longitud total.",
    it: "La lunghezza di un codolo non è nota e non è nella lunghezza totale.",
  },
  "rotating-nut": {
    en: "The nut turns in its own bearing and the shaft is clamped. Critical speed is checked as for a turning shaft, and the inertia is the shaft's, not the nut's.",
    es: "La tuerca gira en su propio rodamiento y el eje va fijo. La velocidad crítica se comprueba como en un eje giratorio y la inercia es la del eje, no la de la tuerca.",
    it: "La chiocciola ruota nel proprio cuscinetto e l'albero è bloccato. La velocità critica è verificata come per un albero rotante e l'inerzia è quella dell'albero, non della chiocciola.",
  },
  "no-max-length": {
    en: "The catalogues give no longest length for this size.",
    es: "Los catálogos no dan una longitud máxima para esta medida.",
    it: "I cataloghi non danno una lunghezza massima per questa misura.",
  },
  "stiffness-partial": {
    en: "The total stiffness leaves out what has no published figure, so the axis is softer than this.",
    es: "La rigidez total omite lo que no tiene dato publicado, así que el eje es menos rígido.",
    it: "La rigidezza totale omette ciò che non ha un dato pubblicato, quindi l'asse è meno rigido.",
  },
  "ring-reliability": {
    en: "THK rates life at 90 % only; the reliability factor is HIWIN's.",
    es: "THK solo da la vida al 90 %; el factor de fiabilidad es el de HIWIN.",
    it: "THK dà la durata solo al 90 %; il fattore di affidabilità è quello di HIWIN.",
  },
  "swing-peak-speed": {
    en: "Centrifugal force is taken at the peak speed of a harmonic swing, {value} rpm.",
    es: "La fuerza centrífuga se toma a la velocidad máxima de un vaivén armónico, {value} rpm.",
    it: "La forza centrifuga è presa alla velocità massima di un'oscillazione armonica, {value} giri/min.",
  },
  "special-order": {
    en: "THK makes this grade in this size only to special order.",
    es: "THK solo fabrica este nivel en este tamaño por encargo.",
    it: "THK produce questo grado in questa taglia solo su ordinazione.",
  },
  "no-code-form": {
    en: "The catalogue gives no order code: order the nut and the shaft by name.",
    es: "El catálogo no da un código de pedido: pida la tuerca y el eje por su nombre.",
    it: "Il catalogo non dà un codice d'ordine: ordinare chiocciola e albero per nome.",
  },
  "not-orderable": {
    en: "There is no order code, since the catalogue does not offer this combination.",
    es: "No hay código de pedido, porque el catálogo no ofrece esta combinación.",
    it: "Non c'è un codice d'ordine, perché il catalogo non offre questa combinazione.",
  },
  namesakes: {
    en: "Several nuts share this code: give the ball size and the form with the order.",
    es: "Varias tuercas comparten este código: indique el tamaño de bola y la forma al pedir.",
    it: "Più chiocciole hanno questo codice: indicare nell'ordine il diametro delle sfere e la forma.",
  },
  "seal-open": {
    en: "Replace the x in the code with the seal that you choose.",
    es: "Sustituya la x del código por el rascador que elija.",
    it: "Sostituire la x del codice con la tenuta scelta.",
  },
  "no-lubricant-amount": {
    en: "The catalogues give no lubricant amount for this nut.",
    es: "Los catálogos no dan la cantidad de lubricante de esta tuerca.",
    it: "I cataloghi non danno la quantità di lubrificante per questa chiocciola.",
  },
} satisfies Record<string, Localized>;

export type NoteId = keyof typeof NOTES;
