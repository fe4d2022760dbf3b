import { expect, it } from "vitest";
import { readOrderCode } from "../index.ts";

it.each([
  ["1 R 40 10 800 1000 0,052", "R40-10-800-1000-0,052"],
  ["R 40 10 800 1000 0,05", "R40-10-800-1000-0,052"],
  ["R32-10-1430-1500-0,018", "R32-10-1430-1500-0,018"],
  ["R 25 10 K4 FSCDIN 650 730 0,05", "R25-10K4-FSCDIN-650-730-0,052"],
  ["R 12 4 B1 RSIT 350 405 0,052", "R12-04B1-RSIT-350-405-0,052"],
  ["R 16 10 T3 RSI 350 405 0,052", "R16-10T3-RSI-350-405-0,052"],
  ["R\t63\t10\tT6\tDEB\t3850\t3972\t0.052", "R63-10T6-DEB-3850-3972-0,052"],
  ["R 63 10 T6 DDB 3850 3972 0,052", "R63-10T6-DDB-3850-3972-0,052"],
  ["R 16 05 T3 ZE 420 495 0,052", "R16-05T3-ZE-420-495-0,052"],
  ["R 16 05 T3 ZD 420 495 0,052", "R16-05T3-ZD-420-495-0,052"],
  ["R 20 05 T4 SE 600 680 0,052", "R20-05T4-SE-600-680-0,052"],
  ["R 40 40 K2 FSC 1200 1295 0,012", "R40-40K2-FSC-1200-1295-0,012"],
  ["R 40 40 K2 FDC 1200 1295 0,012", "R40-40K2-FDC-1200-1295-0,012"],
  ["R 50 10 T4 FSI 2250 2325 0,023", "R50-10T4-FSI-2250-2325-0,023"],
  ["R 50 10 T4 FDI 2250 2325 0,023", "R50-10T4-FDI-2250-2325-0,023"],
  ["R 32 10 T4 RSI 1500 1615 0,012", "R32-10T4-RSI-1500-1615-0,012"],
  ["R 32 10 T4 RDI 1500 1615 0,012", "R32-10T4-RDI-1500-1615-0,012"],
  ["R 40 20 T2 AME 3800 3900 0,052", "R40-20T2-AME-3800-3900-0,052"],
  ["R 80 25 B3 FSV 1180 1530 0,023", "R80-25B3-FSV-1180-1530-0,023"],
  ["GBS R25 5K4 FSC 1160 1200 0,023", "GBS R25-05K4-FSC-1160-1200-0,023"],
  ["GBS R25 5T3 OFSI 2250 2325 0,023", "GBS R25-5T3-OFSI-2250-2325-0,023"],
  ["RBS 4R20 20K4 DFSCR2EW 1000 1000 0,052", "RBS 4R20-20K4-DFSCR2EW-1000-1000-0,052"],
  [
    "RBS R32 10T4 FSI 1000 1000 0,052 Chiocciola di sicurezza",
    "RBS R32-10T4-FSI-1000-1000-0,052 Chiocciola di sicurezza",
  ],
  ["GBS R50 16Y2 FSP Q1 1000 1000 0,052 -L", "GBS R50-16Y2-FSP-Q1-1000-1000-0,052 -L"],
  ["RB50040CC0USP", "RB50040 CC0 USP"],
  ["RE50040CC0USP", "RE50040 CC0 USP"],
  ...[
    "RU124 UU CC0 P2 B G -N",
    "RB3010 UU CC0 P5",
    "RB40040 UU C0 PE5",
    "RE50025 UU CC0 P6",
    "RB50040 UU CC0 USP",
    "RA7008 UU CC0",
    "RA6008C UU C0",
    "SF-40/550/60",
  ].map((code) => [code, code]),
])("reads %s", (printed, code) => {
  expect(readOrderCode(printed).code).toBe(code);
});

it.each([
  // The diagrams of the code, and one example, use nuts that no table has.
  ["2 R 40 20 K 4 FSCDIN 800 1000 0,052", /No part .* Nearest: R40-20K3-FSCDIN/],
  ["R 40 10 K 3 FSCDIN", /No part .* Nearest: R40-10K4-FSCDIN/],
  ["R 25 10 K3 FSCDIN 650 730 0,052", /No part .* Nearest: R25-10K4-FSCDIN/],
  ["R 40 20 K 4 DEB 800 1000 0,052", /No part .* Nearest: R40-20\w2-DEB/],
  ["R 40 10 K 3 DEB", /No part .* Nearest: R40-10\w4-DEB/],
  ["R 40 10 K 3 FSC", /No part .* Nearest: R40-10K5-FSC/],
  // The scan's R1 table gives no nut ratings, so its rows are no parts.
  ["2R40 40S2 DFSHR1 800 1000 0,018", /No part/],
  // A digit is lost or gained.
  ["RE016 UU CC0 P4", /No part .*RE 8016/],
  ["R 20 05 T4 SE 600 6805 0,05", /6805 mm is over/],
  ["R 40 40 K2 FSC 1200 1295 0,01", /0,01 stands for no accuracy class/],
  // The lengths are left as asterisks.
  ["RBS-R25-10K4-FSCEW-**-*-0,023 BK 17 BF 17 LB LP B T 1", /Two lengths are needed/],
])("refuses %s", (printed, reason) => {
  expect(() => readOrderCode(printed)).toThrow(reason);
});
