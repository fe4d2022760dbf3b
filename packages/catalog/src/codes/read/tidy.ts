/** Upper case, a point for either decimal mark, and one space for any run of separators. */
export function tidy(text: string): string {
  return (
    text
      .normalize("NFKC")
      .toUpperCase()
      .replace(/\p{Cf}/gu, "")
      .replace(/(?<=\d) ?MM/g, " ")
      // Commas in a row of figures part the fields, all but the one in the deviation.
      .replace(/(?<=\d),(\d+),(?=0[.,]\d)/g, " $1 ")
      .replace(/(?<![\d.,])0 ?[.,] ?(?=\d)/g, "0.")
      .replace(/(?<=\d),(?=\d)/g, ".")
      .replace(/(?<!\d)\.|\.(?!\d)/g, " ")
      .replace(/[\s_()*/|,;:"'`“”«»\p{Pd}\u2212]+/gu, " ")
      .trim()
  );
}
