import type { BallScrewSelectReply, CrossedRollerSelectReply } from "@raceway/selector";
import { marginText, writeAssumptions } from "./check.ts";
import { figure } from "./figure.ts";
import type { Page } from "./page.ts";

type Selection = BallScrewSelectReply | CrossedRollerSelectReply;

function candidateRow(page: Page, candidate: Selection["candidates"][number], index: number): string[] {
  const { part, verdict, results, unbounded, checks, governing, findings } = candidate;
  const check = checks.find(({ id }) => id === governing);
  const remarks = findings.flatMap(({ status, rule }) => (status === "warn" ? rule : []));
  return [
    String(index + 1),
    part.designation,
    verdict,
    unbounded.includes("lifeH") ? "unbounded" : figure(results.lifeH, "h"),
    [check && `${check.label} ${marginText(check)}`.trim(), ...remarks, part.errata.length > 0 && "has errata"]
      .filter(Boolean)
      .join("; "),
    part.id,
    page.cite([part.citation]),
  ];
}

export function writeSelection(page: Page, { candidates, nearMisses, suggestions, considered }: Selection): void {
  const [first] = candidates;
  page.heading(
    first ? `Smallest first, of ${considered} parts considered` : `None of the ${considered} parts considered fits`,
  );
  if (first) {
    const rows = candidates.map((candidate, index) => candidateRow(page, candidate, index));
    page.table([["", "Part", "Verdict", "Life", "Governed by", "Id", ""], ...rows]);
    page.text("`raceway check <id>` with the same input shows a part's checks, order code and supports.", "  ");
  }
  page.list(
    "Near misses",
    nearMisses.map(({ part, message }) => `${part.designation}: ${message} ${page.cite([part.citation])}`),
  );
  page.list(
    "What to change",
    suggestions.map(({ message }) => message),
  );
  if (first) writeAssumptions(page, "Assumed for the first", first);
}
