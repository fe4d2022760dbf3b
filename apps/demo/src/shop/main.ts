import { byId } from "../dom.ts";
import { Basket } from "./basket.ts";
import { preferredLanguage, showLanguage } from "./language.ts";

const basket = new Basket(showLanguage(preferredLanguage()));
byId("open-basket").addEventListener("click", () => basket.open());

document.addEventListener("raceway-quote", (event) => {
  // Tells the selector that the shop has taken the request.
  event.preventDefault();
  basket.add(event.detail);
});

const picker = byId<HTMLSelectElement>("language");
picker.value = preferredLanguage();
picker.addEventListener("change", () => {
  history.replaceState(null, "", `?lang=${picker.value}${location.hash}`);
  basket.text = showLanguage(preferredLanguage());
});
