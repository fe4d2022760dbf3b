/** A hidden tab paints no frames, and must load all the same. */
const LONGEST_FRAME_MS = 200;
/** A selector that cannot load must not hold the chat back. */
const LONGEST_WAIT_MS = 3000;

function nextFrame(): Promise<void> {
  return new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    setTimeout(resolve, LONGEST_FRAME_MS);
  });
}

/** Settles once the page's selector, if it has one, is on screen: until then the connection is the selector's. */
export async function afterSelector(): Promise<void> {
  const selector = document.querySelector("raceway-selector");
  if (!selector) return;
  const giveUpAt = Date.now() + LONGEST_WAIT_MS;
  while (!selector.shadowRoot?.firstElementChild && Date.now() < giveUpAt) await nextFrame();
  await nextFrame();
}
