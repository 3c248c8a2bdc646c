// Builds elements. Strings always become text nodes, so nothing from a user or a file is read as markup.

export const byId = (id) => document.getElementById(id);

/** An attribute named `on…` is a listener. Attributes and children that are false or missing are left out. */
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) made.addEventListener(name.slice(2), value);
    else if (value !== false && value !== undefined) made.setAttribute(name, value === true ? "" : value);
  }
  return fill(made, ...children);
}

export function fill(parent, ...children) {
  parent.replaceChildren(...children.flat(Infinity).filter(Boolean));
  return parent;
}

export function button(text, onclick, attributes = {}) {
  return element("button", { type: "button", onclick, ...attributes }, text);
}

/** A string, or a list of strings and of `{name}`s, which are set apart. */
export function prose(words) {
  return [words].flat(Infinity).map((each) => (each.name === undefined ? each : element("b", {}, each.name)));
}

export const plainText = (words) => words.map((each) => each.name ?? each).join("");

/** A drawing's shapes are [tag, attributes]. */
export function picture(viewBox, shapes) {
  const make = (tag, attributes) => {
    const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
    for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
    return made;
  };
  return fill(
    make("svg", { viewBox, "aria-hidden": "true" }),
    shapes.map((shape) => make(...shape)),
  );
}

export const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;
