// Puts errors and warnings beside the fields that their pointers name.

import { byId, element, prose } from "../dom.js";
import { controlId } from "./controls.js";

/**
 * `marks` are {pointer, kind, text?}, where kind is "error", "warning" or "wanted", and text is for `prose`.
 * They replace the earlier ones.
 */
export function markFields(marks) {
  const form = byId("form");
  for (const message of form.querySelectorAll(".messages > *")) message.remove();
  for (const control of form.querySelectorAll("[data-mark]")) {
    for (const name of ["aria-invalid", "data-mark"]) control.removeAttribute(name);
  }
  for (const { pointer, text, kind } of marks) {
    const [place, control] = [nearest("said-", pointer), byId(controlId(pointer))];
    if (text) place?.append(element("p", { class: kind }, prose(text)));
    control?.setAttribute("data-mark", kind);
    if (kind !== "warning" && control?.matches("input, select")) control.setAttribute("aria-invalid", "true");
    unfold(control ?? place);
  }
}

/** A function that takes the focus to the field; undefined if the pointer names none. */
export function wayTo(pointer) {
  if (!nearest("", pointer)) return undefined;
  return () => {
    const control = nearest("", pointer);
    unfold(control);
    control?.focus({ preventScroll: true });
    control?.scrollIntoView({ block: "center" });
  };
}

/** The element of the pointer's own field or, failing that, of the nearest one around it. */
function nearest(prefix, pointer = "") {
  for (let rest = pointer; rest.includes("/"); rest = rest.slice(0, rest.lastIndexOf("/"))) {
    const found = byId(prefix + controlId(rest));
    if (found) return found;
  }
  return undefined;
}

function unfold(place) {
  for (let fold = place?.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
}
