import { PDFDocument, PDFName, PDFString } from "@cantoo/pdf-lib";

export const HANDBOOK: string[] = [
  "Example Motion workshop handbook\nFor customers and fitters",
  "Warranty\nThe warranty on assembled screws lasts 18 months from the date of delivery.\nIt ends if the nut has been taken off the shaft.",
  "",
  "Shipping crates\nEmpty shipping crates are collected every second Friday.\nAdapter plates\nTighten the ZX-200 adapter plate to 23 N·m, in a cross pattern [7].",
];

/** One page for each text; an empty text gives a page with a picture only. Labelled pages run i, ii, B-7, B-8, … */
export async function makePdf(
  pages: string[],
  options: { labelled?: boolean; password?: string } = {},
): Promise<Uint8Array> {
  const pdf = await PDFDocument.create();
  for (const text of pages) {
    const page = pdf.addPage();
    if (text) page.drawText(text, { x: 40, y: 780, size: 11, lineHeight: 16 });
    else page.drawRectangle({ x: 40, y: 40, width: 500, height: 700 });
  }
  if (options.labelled) {
    const ranges = [0, { S: "r" }, 2, { S: "D", P: PDFString.of("B-"), St: 7 }];
    pdf.catalog.set(PDFName.of("PageLabels"), pdf.context.obj({ Nums: ranges }));
  }
  if (options.password) pdf.encrypt({ userPassword: options.password, ownerPassword: options.password });
  return pdf.save();
}
