import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";

interface Choice<Value extends string> {
  name: string;
  legend: string;
  style: "tabs" | "segments" | "pictures";
  options: { value: Value; content: unknown }[];
  value: unknown;
  pick(value: Value): void;
}

/** One of a few, on native radio buttons, which bring the arrow keys and the semantics with them. */
export function choice<Value extends string>({
  name,
  legend,
  style,
  options,
  value,
  pick,
}: Choice<Value>): TemplateResult {
  return html`<div class="choice ${style}" role="radiogroup" aria-label=${legend}>
    ${options.map(
      (option) => html`<label>
        <input type="radio" name=${name} .value=${option.value} .checked=${live(option.value === value)} @change=${() => pick(option.value)} />
        ${option.content}
      </label>`,
    )}
  </div>`;
}

export function filePicker(
  content: unknown,
  accept: string,
  take: (file: File) => unknown,
  style = "",
): TemplateResult {
  const picked = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    const file = input.files?.[0];
    if (file) take(file);
    // Lets the same file be picked again once it has been corrected.
    input.value = "";
  };
  const browse = (event: Event): void => ((event.currentTarget as Element).nextElementSibling as HTMLElement).click();
  return html`<button class="button ${style}" part="button" @click=${browse}>${content}</button>
    <input type="file" hidden accept=${accept} @change=${picked} />`;
}
