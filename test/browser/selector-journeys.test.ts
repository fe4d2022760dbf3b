import { checkBallScrew, selectBallScrews } from "@raceway/selector";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { chromiumPath, type Harness, startHarness } from "./harness.ts";
import {
  downloaded,
  field,
  pasteCode,
  pick,
  press,
  ranked,
  settled,
  textOf,
  upload,
  visitSelector,
} from "./selector-page.ts";

const poll = (read) => expect.poll(read, { timeout: 20_000 });
const STOCK =
  "Lista de precios\n\nReferencia;SKU;Precio;Cantidad;Plazo;URL\nR20-20K2-FSCDIN;A-1;84,50;0;10;\nR25-25K2-FSCDIN;A-2;1.120,00;7;;https://shop.example/a2\nEK15;S-1;45,00;3;;\nXYZ 99;Z;1,00;1;;\n";

describe.skipIf(!chromiumPath)("the selector's journeys", () => {
  let harness: Harness;
  beforeAll(async () => {
    harness = await startHarness();
  });
  afterEach(() => harness.closePages());
  afterAll(() => harness.close());

  test("a lift is told of its brake, and of a length without shaft ends, before it is ordered", async () => {
    const { page, events } = await visitSelector(harness, 'preset="lift" makers="neff"');
    expect(await textOf(page.locator("[part=results]"))).toContain("not self-locking");
    await press(page, /Details and quote/);
    expect(await textOf(page.locator(".lead"))).toMatch(/not self-locking.*leaves out one or both shaft ends/);
    await press(page, "Request a quote");
    await poll(async () => JSON.stringify(await events("quote"))).toContain("shaft ends still to be added");
    await pick(page, "installation");
    expect(await page.locator(".questions select").first().getAttribute("id")).toBe("installation.holdingBrake");
    await field(page, "installation.holdingBrake").selectOption("true");
    await poll(() => textOf(page.locator(".lead"))).not.toContain("not self-locking");
  });

  test("a design that is refused says why in the visitor's language", async () => {
    const { page } = await visitSelector(harness, 'lang="es"');
    const application = { phases: [{ forceN: 900, speedMmS: 50, timePercent: 100 }], mounting: "fixed-free" };
    const openDesign = async (changes, part?) => {
      const design = { family: "ball-screw", part, application: { ...application, ...changes } };
      await upload(page, "Abrir", JSON.stringify({ format: "raceway-design", version: 1, design }));
    };
    const notice = () => poll(() => textOf(page.locator(".notice")));
    await openDesign({ unsupportedLengthMm: 500, mounting: "floating" });
    await notice().toContain("Montaje: este dato no es válido.");
    await openDesign({ unsupportedLengthMm: 500 }, "hiwin-es-r1-withdrawn");
    await notice().toContain("Su pieza no está entre las que se ofrecen aquí.");
  });

  test("from an example to a quote request, with the library's own results", async () => {
    const { page, events, problems } = await visitSelector(harness);
    expect(await textOf(page.locator(".stage"))).toContain("These results are for an example");
    expect(await textOf(page.locator(".candidate").first())).toMatch(
      /Governing limit.*HIWIN \(es\) §4\.4\.1, Tabla 4\.4, pp\. 35–36/,
    );

    await press(page, /Vertical lift/);
    await field(page, "application.motion.massKg").fill("310,5");
    const motion = {
      massKg: 310.5,
      orientation: "vertical",
      strokeMm: 1200,
      speedMmS: 80,
      accelerationMmS2: 500,
      processForceN: 0,
      dwellS: 4,
    };
    const application = { motion, mounting: "fixed-supported", unsupportedLengthMm: 1400, requiredLifeH: 20_000 };
    const { candidates } = await selectBallScrews({ application, limit: 18 });
    const names = candidates.map(({ part }) => part.designation);
    await poll(() => ranked(page)).toEqual(names.slice(0, 6));
    expect(await textOf(page.locator(".stage"))).not.toContain("for an example");
    await press(page, "Show more parts");
    await poll(() => ranked(page)).toEqual(names);

    await press(page, /Details and quote/);
    await page.getByLabel("Sets").fill("3");
    await press(page, "Request a quote");
    expect(await page.locator(".notice textarea").inputValue()).toMatch(/^Quote request\n3 × .*#raceway=/s);
    const { part, orderCode, billOfMaterials } = await checkBallScrew({ part: candidates[0].part.id, application });
    expect(await events("quote")).toMatchObject([
      {
        design: { application, part: part.id },
        orderCode,
        quantity: 3,
        billOfMaterials: billOfMaterials.map(({ designation }) => ({ designation })),
      },
    ]);
    expect(await events("part")).toEqual([
      { part: { id: part.id, designation: part.designation, source: part.source, family: "ball-screw" } },
    ]);
    expect(problems).toEqual([]);
  });

  test("an empty, mistyped, out-of-range or ambiguous field is named, and no results stay", async () => {
    const { page, events } = await visitSelector(harness, 'lang="es"');
    const mass = field(page, "application.motion.massKg");
    for (const [typed, message] of [
      ["", "Masa móvil: indique un valor."],
      ["doce", "Masa móvil: escriba solo un número, como 12,5."],
      ["-3", "Masa móvil: el mínimo es 0 kg."],
      ["1.250", "Masa móvil: puede leerse de dos formas. ¿Cuál es la suya? 12501,25"],
    ]) {
      await mass.fill(typed);
      await poll(() => textOf(page.locator(".form .problem"))).toBe(message);
      expect([await ranked(page), await mass.getAttribute("aria-invalid")]).toEqual([[], "true"]);
    }
    await page.getByRole("button", { name: "1,25", exact: true }).click();
    await page.locator(".candidate").first().waitFor();
    expect((await events("change")).map(({ design }) => design.application.motion.massKg)).toEqual([40, 1.25]);

    await field(page, "application.requiredLifeH").fill("");
    await poll(() => textOf(page.locator(".form .problem"))).toBe("Vida exigida: indique un valor.");
    await field(page, "application.requiredLifeH").fill("20 000");
    await page.getByText("Avanzado").click();
    await poll(() => textOf(field(page, "application.loadFactor-note"))).toBe("Se supone: 1,3");
    await field(page, "application.supports.fixed").fill("QQ7");
    await poll(() => textOf(page.locator(".form .problem"))).toMatch(/^Soporte fijo: /);
  });

  test("a load table is typed or imported, and a bad file leaves it as it was", async () => {
    const { page, events } = await visitSelector(harness, 'lang="it"');
    await pick(page, "loads");
    await field(page, "application.phases.0.timePercent").fill("51,02");
    await poll(() => textOf(page.locator(".form .problem"))).toBe(
      "Tabella dei carichi: i tempi sommano a 150 %, non a 100 %.",
    );

    const table = "\ufeffAsse X\n\nForza (kN);Velocità (mm/s);Tempo (%)\n1,5;100;60\n-0,8;200;40\n";
    await upload(page, "Importa una tabella", Buffer.from(table, "utf16le"));
    await page.locator(".candidate").first().waitFor();
    const phases = [
      { forceN: 1500, speedMmS: 100, timePercent: 60 },
      { forceN: -800, speedMmS: 200, timePercent: 40 },
    ];
    expect((await events("change")).at(-1).design.application.phases).toEqual(phases);

    await upload(page, "Importa una tabella", "Force (N);Speed (mm/s);Time (%)\n10;100;50\nlots;100;50\n");
    await poll(() => textOf(page.locator(".form [role=alert]"))).toMatch(/non è stata importata.*Riga 3/);
    expect(await field(page, "application.phases.1.forceN").inputValue()).toBe("-800");
  });

  test("a pasted code is explained and checked; an unknown one offers its neighbours", async () => {
    const { page } = await visitSelector(harness);
    await pasteCode(page, "r25-10k4 fscdin-650-730-0,052");
    expect(await textOf(page.locator(".spelling"))).toMatch(/Thread length 650 mm.*Total length 730 mm/);
    await pasteCode(page, "R25-10K9-FSCDIN");
    await press(page, "R25-10K4-FSCDIN");
    await press(page, /Check for my application/);
    expect(await textOf(page.locator("#part-title"))).toBe("R25-10K4-FSCDIN");

    await pasteCode(page, "RB25025 UU CC0 P5");
    await press(page, /Check for my application/);
    await pick(page, "order");
    expect(await textOf(page.locator(".order-code code"))).toBe("RB25025 UU CC0 P5");
  });

  test("a ring gives THK's printed example, and its questions are answered in place", async () => {
    const { page, problems } = await visitSelector(harness);
    await pick(page, "crossed-roller");
    await page.locator(".candidate").first().waitFor();
    await pick(page, "swings");
    await poll(() => page.locator(".form .problem").count()).toBe(2);
    await pick(page, "rotates");
    await pasteCode(page, "RB25025");
    await press(page, /Check for my application/);
    // THK prints 20.8 kN·m and 340.9 kN for this ring: C0 · dp / 2 with 150 kN and 277.5 mm, and C0 / 0.44.
    await poll(() => textOf(page.locator(".figures"))).toMatch(
      /Permissible moment, at safety 1 20 813 N·m Permissible axial load, at safety 1 340 909 N/,
    );

    await pick(page, "installation");
    await press(page, /more questions/);
    const thickness = field(page, "installation.housingThicknessMm");
    await thickness.fill("x");
    expect(await page.locator(".findings").count()).toBe(0);
    // 0.6 of the ring's section, (310 − 250) / 2.
    await thickness.fill("10");
    await poll(() => textOf(page.locator(".findings").first())).toMatch(/18 mm/);
    expect(problems).toEqual([]);
  });

  test("filters narrow the list; when nothing fits, near misses and a change are offered", async () => {
    const { page } = await visitSelector(harness);
    await page.getByText("Filters", { exact: true }).click();
    await page.getByLabel("Maker").selectOption("neff");
    await poll(async () => (await ranked(page)).every((name) => /^KG/.test(name))).toBe(true);
    await page.getByLabel("Diameter").selectOption("16");
    await poll(() => textOf(page.locator("#results-title"))).toBe("No part fits");
    expect(await textOf(page.locator(".near-misses"))).toMatch(/KG[FM]-\w 16\d\d.*Critical speed: \d+/);
    expect(await textOf(page.locator(".stage"))).not.toContain("nominalDiameterMm");
    await press(page, "Apply");
    await poll(() => textOf(page.locator("#results-title"))).toBe("Parts that fit");
  });

  test("ticked parts are compared side by side", async () => {
    const { page } = await visitSelector(harness);
    const [first, , third] = await ranked(page);
    for (const index of [0, 2])
      await page
        .getByRole("checkbox", { name: /Compare/ })
        .nth(index)
        .check();
    await press(page, "Compare 2 parts");
    expect(await page.locator(".side-by-side thead button").allInnerTexts()).toEqual([first, third]);
    expect(await textOf(page.getByRole("row", { name: /Dynamic load rating/ }))).toMatch(/6800 N \d/);
  });

  test("a share link and a design file reopen the design; broken ones change nothing", async () => {
    const { page, events } = await visitSelector(harness);
    await field(page, "application.motion.massKg").fill("77,5");
    await press(page, /Details and quote/);
    await pick(page, "installation");
    await field(page, "installation.endStops").selectOption("true");
    const saved = (await events("change")).at(-1);
    const file = await downloaded(page, "Save");
    await press(page, "Share");
    const link = await page.locator(".notice textarea").inputValue();

    await page.goto("about:blank");
    await page.goto(link);
    await page.locator("#part-title").waitFor();
    expect((await events("change")).at(-1)).toEqual(saved);

    await press(page, "All results");
    await press(page, /Press/);
    await upload(page, "Open", file.text.slice(0, 60));
    expect(await textOf(page.locator(".notice"))).toContain("could not be opened");
    await page.evaluate(`location.hash = "raceway=1.broken"`);
    await poll(async () => (await events("error")).length).toBe(2);
    expect(await field(page, "application.motion.processForceN").inputValue()).toBe("4000");

    await upload(page, "Open", file.text);
    await page.locator("#part-title").waitFor();
    expect((await events("change")).at(-1)).toEqual(saved);
    expect(await field(page, "application.motion.massKg").inputValue()).toBe("77.5");
  });

  test("the report and the installation sheet print alone", async () => {
    const { page, problems } = await visitSelector(harness);
    await press(page, /Details and quote/);
    await press(page, "Calculation report");
    await page.getByLabel("Project").fill("Gantry X");
    await press(page, /Print/);
    const printed = page.frameLocator("iframe").locator("body");
    // 250 mm/s on a 20 mm lead is 750 rpm.
    expect(await textOf(printed)).toMatch(
      /^CALCULATION REPORT R20-20K2-FSCDIN.*Gantry X.*Top screw speed 750 rpm.*F 3\.28.*Bill of materials/,
    );
    expect(await printed.locator(".title-block").evaluate((block) => getComputedStyle(block).display)).toBe("flex");

    await press(page, "Back to the part");
    await press(page, "Installation sheet");
    expect(await textOf(page.locator(".paper"))).toMatch(/EK15.*7\.9 N·m/);
    expect(problems).toEqual([]);
  });

  test("a stock list adds prices, a filter and SKUs, and reports its stray rows", async () => {
    const { page, events } = await visitSelector(harness, 'lang="es" stock-url="/stock.csv"', {
      files: { "/stock.csv": STOCK },
    });
    await poll(() => textOf(page.locator(".candidate").first())).toContain("84,50 € Sin stock Plazo: 10 días A-1");
    expect(await events("stock")).toMatchObject([{ matched: 3, problems: [{ line: 7 }] }]);

    await page.evaluate(`document.addEventListener("raceway-quote", (event) => event.preventDefault())`);
    await press(page, /Detalles/);
    await press(page, "Solicitar oferta");
    await poll(() => textOf(page.locator(".taken"))).toContain("se ha pasado a la tienda");
    expect((await events("quote"))[0].billOfMaterials.slice(0, 2)).toMatchObject([
      { sku: "A-1", price: 84.5 },
      { sku: "S-1", price: 45 },
    ]);
    await pick(page, "order");
    const csv = await downloaded(page, "Lista de materiales (CSV)");
    expect(csv).toMatchObject({
      name: "R20-20K2-FSCDIN.csv",
      text: expect.stringMatching(/R20-20K2-FSCDIN-1700-.*A-1;84,5.*EK15/s),
    });

    await press(page, "Todos los resultados");
    await page.getByLabel("Solo en stock").check();
    await poll(() => ranked(page)).toEqual(["R25-25K2-FSCDIN"]);
    expect(await page.getByRole("link", { name: "A-2" }).getAttribute("href")).toBe("https://shop.example/a2");
  });

  test("attributes narrow the offer and add house rules; what fails to load is said", async () => {
    const message = { es: "Sin eje vertical.", en: "We supply no vertical axis.", it: "Nessun asse verticale." };
    const rule = {
      id: "no-lifts",
      family: "ballScrew",
      severity: "warn",
      conditions: { all: [{ fact: "orientation", operator: "equal", value: "vertical" }] },
      message,
      remedy: message,
    };
    const files = { "/rules.json": JSON.stringify({ version: 1, distributor: "Acme", rules: [rule] }) };
    const { page, events } = await visitSelector(
      harness,
      'makers="hiwin" preset="lift" house-rules="/rules.json" stock-url="/gone.csv"',
      { files },
    );
    expect(await textOf(page.locator(".candidate").first())).toMatch(/HIWIN.*Acme: .*We supply no vertical axis/);
    expect(await page.getByRole("radio", { name: "Crossed rollers" }).count()).toBe(0);
    await page.getByText("Prices and availability could not be loaded.").waitFor();
    expect(await events("error")).toMatchObject([{ source: "stock", message: expect.stringContaining("404") }]);

    await page.locator("raceway-selector").evaluate((element) => Object.assign(element, { makers: "thk", lang: "it" }));
    await poll(() => textOf(page.locator(".stage"))).toMatch(/Articoli idonei.*THK · Ø/);
  });

  test("a page opens a design in the selector, and reads the chosen part", async () => {
    const { page } = await visitSelector(harness);
    const open = (design) =>
      page.locator("raceway-selector").evaluate(
        (element, given) =>
          element.open(given).then(
            () => element.chosenPart,
            ({ message }) => message,
          ),
        design,
      );
    const application = { radialN: 100, axialN: 200, momentNm: 30, speedRpm: 10 };
    expect(await open({ family: "crossed-roller", application: { ...application, axialN: -1 } })).toMatch(
      /^application\.axialN: must be at least 0/,
    );
    expect((await ranked(page))[0]).toBe("R20-20K2-FSCDIN");
    expect(
      await open({ family: "crossed-roller", application, filter: { minWidthMm: 12 }, part: "ru124" }),
    ).toMatchObject({ designation: "RU 124", source: "thk-es" });
    await settled(page);
    await press(page, "All results");
    expect(await textOf(page.locator(".refine summary").first())).toBe("Filters Width from: 12 mm");
  });
});
