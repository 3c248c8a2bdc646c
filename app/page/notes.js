// The line that says what an action did, and offers to take it back.

import { button, byId, element, fill, prose } from "./dom.js";

/** `actions` maps a button's text to its function. `text` is for `prose`; with none, the note is cleared. */
export function note(text = "", { kind = "", actions = {} } = {}) {
  const banner = byId("note");
  if (banner.contains(document.activeElement)) byId("title").focus({ preventScroll: true });
  banner.className = `banner ${kind}`;
  const buttons = Object.entries({ ...actions, Dismiss: () => note() });
  fill(banner, text && [element("p", {}, prose(text)), buttons.map(([name, action]) => button(name, action))]);
}

/** The slots' titles, for `prose`: "a, b, c, d and 3 more". */
export function listed(slots) {
  const names = slots.slice(0, 4).map(({ title }, index) => [index > 0 ? ", " : "", { name: title }]);
  return [names, slots.length > 4 ? ` and ${slots.length - 4} more` : ""];
}
