import type { Citation, Lang, Localized } from "@raceway/core";

export type NoteFamily = "ball-screw" | "crossed-roller";

export interface Note {
  id: string;
  family: NoteFamily;
  makers: string[];
  title: Localized;
  /** `[n]` marks `citations[n - 1]`. */
  text: Localized;
  /** Questions and symptoms by which people ask for this note. */
  asks: Record<Lang, string[]>;
  keywords: Record<Lang, string[]>;
  citations: Citation[];
}

/** One trade concept; in each language the preferred term comes first. */
export interface GlossaryEntry extends Record<Lang, string[]> {
  id: string;
  /** Set where the term alone shows which product is meant. */
  family?: NoteFamily | undefined;
}
