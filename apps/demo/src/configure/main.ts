import { byId, make } from "../dom.ts";
import { followLanguage, preferredLanguage } from "../language.ts";
import { type Embedding, embeddingOf, snippetOf } from "./embedding.ts";
import { LABELS } from "./labels.ts";
import { MESSAGES } from "./messages.ts";
import { checkStockFile, showStockFault, showStockReport } from "./stock-report.ts";

const form = byId<HTMLFormElement>("options");
const preview = byId("preview");
const snippet = byId("snippet");
const warnings = byId("warnings");

/** An element is made anew when its attributes change, as on a page that has the snippet. */
function showPreview({ elements, properties }: Embedding): void {
  for (const tag of ["raceway-selector", "raceway-chat"]) {
    const shown = preview.querySelector<HTMLElement>(tag);
    const attributes = elements[tag];
    const key = JSON.stringify([attributes, document.documentElement.lang]);
    if (shown?.dataset.key === key) continue;
    shown?.remove();
    if (!attributes) continue;
    const element = document.createElement(tag);
    element.dataset.key = key;
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    preview[tag === "raceway-chat" ? "append" : "prepend"](element);
  }
  for (const name of [...preview.style]) preview.style.removeProperty(name);
  for (const [name, value] of Object.entries(properties)) preview.style.setProperty(name, value);
}

function update(): void {
  const embedding = embeddingOf(new FormData(form), location.href, preferredLanguage());
  snippet.textContent = snippetOf(embedding, new URL("widget/raceway.js", location.href).href);
  warnings.replaceChildren(...embedding.warnings.map((warning) => make("p", "warning", warning)));
  byId("copied").textContent = "";
  if (!embedding.elements["raceway-selector"]?.["stock-url"]) byId("stock-report").replaceChildren();
  showPreview(embedding);
}

async function copy(): Promise<void> {
  try {
    await navigator.clipboard.writeText(snippet.textContent);
    byId("copied").textContent = MESSAGES[preferredLanguage()].copied;
  } catch {
    getSelection()?.selectAllChildren(snippet);
    byId("copied").textContent = MESSAGES[preferredLanguage()].selected;
  }
}

// An address counts once it is complete, so that no half-typed one is fetched.
form.addEventListener("input", ({ target }) => /^(color|range)$/.test((target as HTMLInputElement).type) && update());
form.addEventListener("change", ({ target }) => {
  const file = (target as HTMLInputElement).files?.[0];
  if (file) void checkStockFile(file, String(new FormData(form).get("currency")));
  else update();
});
form.addEventListener("submit", (event) => event.preventDefault());
preview.addEventListener("raceway-stock", ({ detail }) =>
  showStockReport(MESSAGES[preferredLanguage()].inPreview, detail),
);
preview.addEventListener("raceway-error", ({ detail }) => {
  if (detail.source === "stock") showStockFault(detail.message);
  else warnings.append(make("p", "warning", detail.message));
});
byId("copy").addEventListener("click", copy);
followLanguage(LABELS, update);
