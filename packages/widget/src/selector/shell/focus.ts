/** Holds a wish to move the focus until its target, which may be on a screen still loading, has rendered. */
export class FocusMover {
  #wanted: string[] = [];

  want(...selectors: (string | undefined)[]): void {
    this.#wanted = selectors.filter((selector): selector is string => Boolean(selector));
  }

  settle(root: ParentNode): void {
    const target = this.#wanted.map((selector) => root.querySelector<HTMLElement>(selector)).find(Boolean);
    if (!target) return;
    this.#wanted = [];
    for (let fold = target.closest("details"); fold; fold = fold.parentElement?.closest("details") ?? null)
      fold.open = true;
    target.focus({ preventScroll: true });
    const { top, bottom } = target.getBoundingClientRect();
    const isHeading = target.matches("h2");
    if (top < 0 || bottom > innerHeight * (isHeading ? 0.6 : 0.9))
      target.scrollIntoView({ block: isHeading ? "start" : "center" });
  }
}
