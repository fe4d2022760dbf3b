let observer: ResizeObserver | undefined;

/** Tells the style sheet how tall the form is. Setting a property is no inline style to a content security policy. */
export function trackHeight(form: Element | null): void {
  observer ??= new ResizeObserver((entries) => {
    for (const { target, borderBoxSize } of entries)
      (target as HTMLElement).style.setProperty("--form-height", `${borderBoxSize[0]?.blockSize}px`);
  });
  if (form) observer.observe(form);
}
