export const DOCUMENT_LIMITS = { fileBytes: 50_000_000, pages: 2000, textChars: 5_000_000 } as const;

export const TOO_MUCH_TEXT = `holds more than the limit of ${DOCUMENT_LIMITS.textChars / 1e6} million characters: split it`;

export const tooManyPages = (pages: number): string =>
  `has ${pages} pages, more than the limit of ${DOCUMENT_LIMITS.pages}: split it`;
