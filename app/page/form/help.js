// What the bar at the bottom says about the control that has the focus.

const helps = new WeakMap();

/** `words` are for `prose`. */
export function giveHelp(control, title, words) {
  helps.set(control, [{ name: title }, " ", words]);
}

/** That of the element, or of the nearest around it that has any. */
export const helpAt = (target) => target && (helps.get(target) ?? helpAt(target.parentElement));
