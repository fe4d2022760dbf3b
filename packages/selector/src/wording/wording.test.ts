import { expect, it } from "vitest";
import { say } from "./say.ts";
import { wordingIn } from "./wording.ts";

const marksOf = ({ lang: _lang, ownRatings: _own, ...groups }) =>
  Object.entries(groups).flatMap(([group, texts]) =>
    Object.entries(texts).map(([id, text]) => [group, id, text.match(/\{\w+\}|\d+/g)?.sort()]),
  );

it.each(["es", "it"])("has the same placeholders and figures in %s as in English", async (lang) => {
  expect(marksOf(await wordingIn(lang))).toEqual(marksOf(await wordingIn("en")));
});

it("writes numbers the local way, and leaves users' text as it is", () => {
  expect(say("{value} mm, {part}", "es", { value: 21.825001, part: "$& 1.5" })).toBe("21,825 mm, $& 1.5");
  expect(say("{value} h", "en", { value: 1_234_567 })).toBe("1\u00a0234\u00a0567 h");
});
