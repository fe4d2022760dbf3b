import { readLoadTable } from "@raceway/selector/load-table";
import type { Ui } from "../host.ts";
import { bytesOf } from "../take-away/transfer.ts";
import { PHASES } from "./fields.ts";

/** A share worked out from durations would overflow its field. Four figures keep the sum within 0.05 of 100. */
const legible = (percent: number): number => (String(percent).length > 7 ? Number(percent.toPrecision(4)) : percent);

/** A refused table leaves the present one as it is. */
export async function importLoadTable(ui: Ui, file: File): Promise<void> {
  const { view, session, t } = ui;
  const { phases, problems } = readLoadTable(await bytesOf(file), { lang: ui.language });
  view.imported = {
    accepted: phases.length > 0,
    remarks: problems.map(({ line, message }) => (line > 0 ? `${t.line(line)}: ${message}` : message)),
  };
  if (view.imported.accepted) {
    view.allRows = false;
    session.set(
      PHASES.path,
      phases.map((phase) => ({ ...phase, timePercent: legible(phase.timePercent) })),
    );
  }
  ui.requestUpdate();
}
