/**
 * Prints one element alone. The host page is not ours to restyle, so a copy goes into a blank frame, with the
 * element's style sheets rebuilt there: a constructed sheet belongs to one document, and `<style>` may be forbidden.
 */
export function printAlone(paper: HTMLElement, title: string, lang: string): void {
  const root = paper.getRootNode() as ShadowRoot;
  root.querySelector("iframe")?.remove();
  const frame = Object.assign(document.createElement("iframe"), { className: "unseen", title, inert: true });
  root.append(frame);
  const page = frame.contentWindow as Window & typeof globalThis;
  page.document.adoptedStyleSheets = root.adoptedStyleSheets.map(({ cssRules }) => {
    const sheet = new page.CSSStyleSheet();
    sheet.replaceSync(Array.from(cssRules, ({ cssText }) => cssText).join(""));
    return sheet;
  });
  page.document.title = title;
  page.document.documentElement.lang = lang;
  page.document.body.className = "root printing";
  page.document.body.append(page.document.importNode(paper, true));
  page.print();
}
