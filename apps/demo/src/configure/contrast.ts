function luminance(hex: string): number {
  return [0.2126, 0.7152, 0.0722].reduce((sum, weight, place) => {
    const channel = Number.parseInt(hex.slice(1 + 2 * place, 3 + 2 * place), 16) / 255;
    return sum + weight * (channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4);
  }, 0);
}

/** WCAG's ratio, from 1 to 21, of two `#rrggbb` colours. */
export function contrast(first: string, second: string): number {
  const ratio = (luminance(first) + 0.05) / (luminance(second) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

export function textOn(colour: string): string {
  return contrast(colour, "#ffffff") >= contrast(colour, "#000000") ? "#ffffff" : "#000000";
}
