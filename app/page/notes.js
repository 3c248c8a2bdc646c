// The line that says what an action did, and offers to take it back.

import { button, byId, element, fill, prose } from "./dom.js";

/** `actions` maps a button's text to its function. With no text, the note is cleared. */
export function note(text = "", { kind = "", actions = {} } = {}) {
  const banner = byId("note");
  if (banner.contains(document.activeElement)) byId("title").focus({ preventScroll: true });
  banner.className = `banner ${kind}`;
  const buttons = Object.entries({ ...actions, Dismiss: () => note() });
  fill(banner, text && [element("p", {}, prose(text)), buttons.map(([name, action]) => button(name, action))]);
}

/** "`a`, `b` and 3 more". */
export function listed(names) {
  return names.slice(0, 4).join(", ") + (names.length > 4 ? ` and ${names.length - 4} more` : "");
}
