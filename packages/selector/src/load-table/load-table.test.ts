import { expect, test } from "vitest";
import { readLoadTable } from "./index.ts";

const PHASES = [
  { forceN: -1500, speedMmS: 250, timePercent: 25 },
  { forceN: 12_000, speedMmS: 50, timePercent: 75 },
];

test.each([
  "forceN,speedMmS,timePercent\n-1500,250,25\n12000,50,75",
  "Ciclo del eje X\n\nFase;Duración [s];Fuerza axial (kN);Velocidad (m/min)\nrápido;0,5;-1,5;15\n\ncorte;1,5;12;3\nTotal;2;;",
  "Velocità m/s\tCarico daN\tQuota di tempo\n0,25\t-150\t25 %\n0,05\t1.200\t75 %",
  "Axial force Fa in kN,Feed rate mm/min,Time share\n-1.5,15000,0.25\n12,3000,0.75",
  "F;v;t\nkN;mm/s;ms\n-1,5;250;100\n12;50;300",
  "Force;Speed;Duration\n-1.5 kN;15 m/min;20 s\n12000 N;50 mm/s;1 min",
  "force_kN,speed_mm_s,duration_s\n-1.5,250,1\n12,50,3",
])("reads %j", (text) => {
  expect(readLoadTable(text)).toEqual({ phases: PHASES, problems: [] });
});

test("kilograms-force are converted at standard gravity", () => {
  expect(readLoadTable("Carga (kgf);Velocidad (mm/s);%\n100;1;100").phases[0].forceN).toBe(980.665);
});

test("a unit that had to be assumed is pointed out", () => {
  const { phases, problems } = readLoadTable("Force;Speed (mm/s);Time\n-1500;250;1\n12000;50;3");
  expect(phases).toEqual(PHASES);
  expect(problems).toEqual([{ line: 1, message: expect.stringContaining('"Force" has no unit and was read in N') }]);
});

test("rounded shares are evened out, but shares that miss 100 are kept and pointed out", () => {
  const sharesOf = (...shares) =>
    readLoadTable(`Force N;Speed mm/s;Time %\n${shares.map((share) => `1;1;${share}`).join("\n")}`);
  expect(sharesOf(33, 33, 33).phases[0].timePercent).toBeCloseTo(100 / 3, 5);
  expect(sharesOf(50, 30)).toMatchObject({
    phases: [{ timePercent: 50 }, { timePercent: 30 }],
    problems: [{ message: "The shares add up to 80 %, not 100 %." }],
  });
});

const HEADINGS = "Force (N);Speed (mm/s);Time (s)\n100;10;1\n";

test.each([
  [`${HEADINGS}1.250;10;1`, 3, /may mean 1250 or 1.25/],
  [`${HEADINGS};10;1`, 3, /Force \(N\): the cell is empty/],
  [`${HEADINGS}100;fast;1`, 3, /"fast" cannot be read/],
  [`${HEADINGS}100;10;-1`, 3, /out of range/],
  [`${HEADINGS}3 t;10;1`, 3, /unit "t"/],
  [`${HEADINGS}100;10;50 %`, 1, /mix percentages/],
  ["Force (N);Speed (rpm);Time (s)\n1;1;1", 1, /depends on the lead/],
  ["Force (MN);Speed (mm/s);Time (s)\n1;1;1", 1, /unit "MN"/],
  ["Force (N);Speed in/s;Time (s)\n1;1;1", 1, /unit "inch s"/],
  ["Force (N);Speed (mm/s);Time (s)\n1;1;0", 1, /No phase takes any time/],
  ["Force (N),Speed (mm/s),Time (s)\n100,5,10,1", 2, /more cells/],
  ["100;10;1", 0, /headings were not found/],
  [HEADINGS + "1;1;1\n".repeat(1000), 0, /limit of 1000/],
  [Buffer.from([0xd0, 0xcf, 0x11, 0xe0]), 0, /save the sheet as CSV/],
])("gives no phases, and the line and cause: %#", (content, line, cause) => {
  expect(readLoadTable(content)).toEqual({ phases: [], problems: [{ line, message: expect.stringMatching(cause) }] });
});

test("speaks the user's language", () => {
  expect(readLoadTable(`${HEADINGS}100;;1`, { lang: "it" }).problems[0].message).toMatch(/la cella è vuota/);
});

test("another column in per cent is not taken for the time share", () => {
  expect(readLoadTable("Force (N);Speed (mm/s);Preload %;Time (s)\n-1500;250;50;1\n12000;50;50;3").phases).toEqual(
    PHASES,
  );
});
