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

/** A message of the service, with its `names` set as code. */
export function prose(message) {
  return message.split(/`([^`]*)`/).map((part, index) => (index % 2 ? element("code", {}, part) : part));
}

export const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;
