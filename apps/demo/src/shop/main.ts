import { byId } from "../dom.ts";
import { followLanguage, preferredLanguage } from "../language.ts";
import { Basket } from "./basket.ts";
import { TEXTS } from "./text.ts";

const basket = new Basket(TEXTS[preferredLanguage()]);
byId("open-basket").addEventListener("click", () => basket.open());

document.addEventListener("raceway-quote", (event) => {
  // Tells the selector that the shop has taken the request.
  event.preventDefault();
  basket.add(event.detail);
});

followLanguage(TEXTS, (lang) => {
  for (const element of document.querySelectorAll("raceway-selector, raceway-chat")) element.setAttribute("lang", lang);
  basket.text = TEXTS[lang];
});
