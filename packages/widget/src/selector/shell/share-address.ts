/** Tells a page's selectors apart: the first needs no name, the others go by their id or place. */
function nameOf(element: HTMLElement): string | null {
  const place = [...document.querySelectorAll<HTMLElement>("raceway-selector")].indexOf(element);
  return place <= 0 ? null : element.id || String(place + 1);
}

/** The design rides in the fragment, which is never sent to a server. */
export function shareAddress(element: HTMLElement, token: string): string {
  const name = nameOf(element);
  const url = new URL(location.href);
  url.hash = `raceway=${token}${name ? `&selector=${encodeURIComponent(name)}` : ""}`;
  return url.href;
}

export function sharedToken(element: HTMLElement): string | null {
  const fragment = new URLSearchParams(location.hash.slice(1));
  return fragment.get("selector") === nameOf(element) ? fragment.get("raceway") : null;
}
