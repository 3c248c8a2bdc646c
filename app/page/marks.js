// Puts the service's errors and warnings beside the fields that their pointers name.

import { controlId } from "./controls.js";
import { byId, element, prose } from "./dom.js";

/** `marks` are {pointer, text, kind}, where kind is "error" or "warning". They replace the earlier ones. */
export function markFields(marks) {
  for (const message of byId("form").querySelectorAll(".messages > *")) message.remove();
  for (const control of byId("form").querySelectorAll("[aria-invalid]")) control.removeAttribute("aria-invalid");
  for (const { pointer, text, kind } of marks) {
    const place = placeOf(pointer);
    if (!place) continue;
    place.append(element("p", { class: kind }, prose(text)));
    unfold(place);
    if (kind === "error" && place.parentElement.matches(".row")) controlOf(place).setAttribute("aria-invalid", "true");
  }
}

/** A function that takes the focus to the field; undefined if the pointer names none. */
export function wayTo(pointer) {
  if (!placeOf(pointer)) return undefined;
  return () => {
    const place = placeOf(pointer);
    if (!place) return;
    unfold(place);
    controlOf(place).focus({ preventScroll: true });
    place.scrollIntoView({ block: "center" });
  };
}

/** Where the pointer's messages go: with its own field or, failing that, the nearest one around it. */
function placeOf(pointer = "") {
  for (let rest = pointer; rest.includes("/"); rest = rest.slice(0, rest.lastIndexOf("/"))) {
    const place = byId(`said-${controlId(rest)}`);
    if (place) return place;
  }
  return undefined;
}

const controlOf = (place) => byId(controlId(place.dataset.pointer));

function unfold(place) {
  for (let fold = place.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
}
