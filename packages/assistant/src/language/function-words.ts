import type { Lang } from "@raceway/core";

const setOf = (words: string): ReadonlySet<string> => new Set(words.trim().split(/\s+/));

/** Who said what and when: the frame of a shop-floor story. */
const CHATTER: Record<Lang, string> = {
  es: `alguien aprendiz ayer bueno chaval cierto cliente clientes colega companero convencido dicho dijo encargado hoy
    insiste jefa jefe lunes mira problema problemas quiere quieren razon tio urge urgente vaya verdad viernes`,
  en: `apprentice asked asking asks basically bloke bloody boss bother cheers client colleague customer damn foreman
    friday gaffer guy honestly insists issue lad lads monday problem problems reckon reckons sales swears thinks thought
    today tomorrow urgent wonder wondering yesterday`,
  it: `apprendista boh capo caporeparto chiede chiedono cliente clienti collega colleghi convinto detto domani ieri
    insiste lunedi mica oggi praticamente problema problemi ragazzo ragione sostiene titolare urgente venerdi vero voglia`,
};

/** Grammar, greetings and chat shorthand, without accents: they show the language and say nothing of the topic. */
export const FUNCTION_WORDS: Record<Lang, ReadonlySet<string>> = {
  es: setOf(`${CHATTER.es}
    a aca acabo ademas ahi ahora al algo algun alguna algunas alguno algunos alli aprox aproximadamente aqui asi aun
    aunque bastante bien buenas buenos cada casi como con concreta concreto cosa cosas creo cual cuales cualquier cuando
    cuanta cuantas cuanto cuantos da dame dan dar de debe debemos deben deberia debo decir decirme del desde dice dicen
    dime donde duda e el ella ellas ellos en entonces era eran eres es esa esas ese eso esos esta estaba estamos estan
    estar estara estas este esto estos estoy exactamente favor fue gracias ha haber habia habra hace hacemos hacen hacer
    hacerle hacerlo hago han has hasta hay he hecho hemos hola la las le les lleva llevan llevar lo los mas me mi mis
    mucha muchas mucho muchos muy nada necesita necesitamos necesitan necesito ni no nos nuestra nuestro o ok os oye pa
    para pasa pero podemos poder podria podrias por porfa porque pq pregunta puede pueden puedes puedo pues q que queremos
    queria quien quiero quisiera sabe saber sabes se sea sean segun ser sera seria si sido sobre solo somos son soy su
    sus tal tambien tan tanto te tendria tenemos tener tenga tengo tiene tienen tienes trae tu u un una unas uno unos
    usted va vale vamos van veo ver vez viene vienen voy xq y ya yo`),
  en: setOf(`${CHATTER.en}
    a about actually advice alright also am an and any anybody anyone anything approx are as at be because been being bit but by
    ca can cannot cant could did didnt do does doesnt doing done dont exactly for from get gets getting give go goes
    going gonna got guys had has have having he hello help here hey hi his how i idea ideas if im in into is isnt it its ive
    just kind know let like lot m many may me might mine much must my need needed needs no not now of ok okay on one
    ones oops or our ours please pls pretty question quite really right roughly s said say says see shall she should so
    some somebody someone something sort still stuff such supposed sure t tell than thanks that the their them then there
    these they thing things think this those though to told u us very want wanted wants was we well were what whats when
    where whether which while who why will with wo wont would yes you your`),
  it: setOf(`${CHATTER.it}
    a abbastanza abbiamo ad adesso agli ai al alcune alcuni all alla alle allo allora anche ancora appena avere avete
    avrei bene bisogna bisogno buongiorno c ce che chi ci ciao cio circa cmq coi col com come con cos cosa cosi cui d da
    dagli dai dal dall dalla dalle dallo dammi degli dei del dell della delle dello deve devo devono di dice dicono dimmi
    dire dirmi dobbiamo domanda dov dove dovrebbe dovrei e ed era esattamente essere fa facciamo faccio fanno fare farlo
    fatto favore gia gli grazie ha hai hanno ho i il in io l la le li lo loro ma me meno mi mia mie miei mio molta molto
    ne negli nei nel nell nella nelle nello no noi non nostra nostro o ogni ok oppure ora per perche pero piu po poi
    possiamo posso possono potrei puo puoi qua qual qualche qualcosa qualcuno quale quali quando quanta quante quanti
    quanto quei quel quella quelle quelli quello quest questa queste questi questo qui quindi sa sai salve sapere sara
    sarebbe se serve servono si sia siamo so solo sono sta stare stata stato stiamo sto su sua sugli sui sul sull sulla
    sulle sullo suo tanto te ti tra un una uno va vado vanno vengono viene voglio vogliamo vorrei vuol vuole x xche`),
};
