import { describe, expect, it } from "vitest";
import { analyse } from "./question.ts";

const user = (content: string) => ({ role: "user" as const, content });

describe("language", () => {
  it.each([
    ["cada cuanto engraso la tuerca", "es"],
    ["precarga max", "es"],
    ["quanto precarico posso dare", "it"],
    ["chiocciola rumorosa", "it"],
    ["nut wont turn", "en"],
    ["RB15025 D and d", "en"],
  ])("reads %s as %s whatever the request says", (question, lang) => {
    for (const requested of ["es", "en", "it"] as const) expect(analyse({ question, lang: requested }).lang).toBe(lang);
  });

  it("never answers Spanish or Italian words in English", () => {
    expect(analyse({ question: "diametro primitivo rb30035" }).lang).not.toBe("en");
  });

  it("takes the conversation's language, then the request's, for a bare code", () => {
    expect(analyse({ question: "RU148?", lang: "es", history: [user("quanto pesa il cuscinetto?")] }).lang).toBe("it");
    expect(analyse({ question: "RU148?", lang: "es" }).lang).toBe("es");
  });
});

describe("product", () => {
  it.each([
    ["how do I store a kgf-d 2505", "ball-screw", "neff"],
    ["grasa para el ru124", "crossed-roller", "thk"],
    ["come serro le viti della flangia del rulli incrociati", "crossed-roller", undefined],
    ["what size are the flange screws", undefined, undefined],
    ["el husillo hace ruido", "ball-screw", undefined],
  ])("finds in %s", (question, family, maker) => {
    expect(analyse({ question })).toMatchObject({ family, maker });
  });

  it("inherits from the conversation and the chosen part, unless the question changes product", () => {
    const history = [user("how do I store a NEFF screw?")];
    expect(analyse({ question: "and the grease?", history })).toMatchObject({ maker: "neff", isFollowUp: true });
    expect(analyse({ question: "and a crossed roller?", history })).toMatchObject({
      family: "crossed-roller",
      maker: undefined,
    });
    expect(analyse({ question: "how often do I grease it?", part: "RB 15025" }).family).toBe("crossed-roller");
  });
});
