import type { Lang } from "@raceway/core";
import { type Design, decodeDesign, encodeDesign, readDesignFile, writeDesignFile } from "@raceway/selector/design";
import type { Ui } from "../host.ts";
import { shareAddress } from "../shell/share-address.ts";
import { designOf } from "../state/draft.ts";
import { bytesOf, copy, download } from "./transfer.ts";

/** A faulty draft would be saved without its faulty fields, and open as something else. */
function soundDesign(ui: Ui): Design | undefined {
  if (ui.session.problems.length === 0) return designOf(ui.session.draft);
  ui.notify({ tone: "fail", text: ui.t.fixFirst });
  return undefined;
}

export async function linkTo(ui: Ui, design: Design): Promise<string> {
  return shareAddress(ui.element, await encodeDesign(design, { lang: ui.language }));
}

export async function share(ui: Ui): Promise<void> {
  const design = soundDesign(ui);
  if (!design) return;
  const link = await linkTo(ui, design);
  ui.notify({ tone: "pass", text: (await copy(link)) ? ui.t.linkCopied : ui.t.copyLink, copyable: link });
}

export function save(ui: Ui): void {
  const design = soundDesign(ui);
  if (design)
    download(
      `${design.name ?? ui.session.part?.designation ?? design.family}.raceway.json`,
      "application/json",
      writeDesignFile(design),
    );
}

export function openFile(ui: Ui, file: File): Promise<void> {
  return ui.open(async () => readDesignFile(await bytesOf(file), { lang: ui.language }));
}

export function readToken(token: string, lang: Lang): Promise<Design> {
  return decodeDesign(token, { lang });
}
