// Picks a name from one of the service's catalogues by typing any part of it.

import { element, fill } from "../dom.js";
import { withUnit } from "../request/numbers.js";
import { quantityOf } from "../request/quantities.js";
import { getJson } from "../service.js";

const MOST_SHOWN = 60;
const catalogues = new Map();

const folded = (text) =>
  text
    .toLowerCase()
    .replaceAll("×", "x")
    .replace(/[^a-z\d.]/g, "");

/** One that fails is asked for again the next time. Meanwhile a name can still be typed whole. */
async function entriesOf({ route, entries }, units) {
  const address = `${route}?units=${units ?? "N-mm"}`;
  if (!catalogues.has(address)) catalogues.set(address, getJson(address));
  try {
    return (await catalogues.get(address))[entries];
  } catch {
    catalogues.delete(address);
    return [];
  }
}

/** Names that hold every word, those that start with the text first. */
function matching(entries, text) {
  const words = text.split(/\s+/).map(folded);
  const found = entries.filter(({ name }) => words.every((word) => folded(name).includes(word)));
  const rank = ({ name }) => (folded(name) === folded(text) ? 0 : folded(name).startsWith(folded(text)) ? 1 : 2);
  return found.sort((a, b) => rank(a) - rank(b)).slice(0, MOST_SHOWN);
}

export function searchable(box, slot, form) {
  const list = element("ul", {
    id: `found-${box.id}`,
    role: "listbox",
    "aria-label": "Matching names",
    tabindex: -1,
    hidden: true,
  });
  let [found, active, searches] = [[], -1, 0];

  function show(entries, index = -1) {
    [found, active] = [entries, index];
    const options = found.map(({ name, depth }, each) => {
      const size =
        depth &&
        form.units &&
        element("span", { class: "unit" }, `${withUnit(depth, quantityOf("size"), form.units)} deep`);
      return element(
        "li",
        {
          id: `${list.id}-${each}`,
          role: "option",
          "aria-selected": String(each === active),
          onclick: () => pick(name),
        },
        name,
        size,
      );
    });
    fill(list, options).hidden = found.length === 0;
    box.setAttribute("aria-expanded", found.length > 0);
    box.setAttribute("aria-activedescendant", options[active]?.id ?? "");
    options[active]?.scrollIntoView({ block: "nearest" });
  }

  async function search(text) {
    const turn = ++searches;
    const entries = await entriesOf(slot.shape.catalogue, form.units);
    if (turn === searches && document.activeElement === box) show(matching(entries, text), text ? 0 : -1);
  }

  function close() {
    searches++;
    show([]);
  }

  function pick(name) {
    close();
    box.value = name;
    slot.set(name);
    form.edited(slot);
  }

  box.addEventListener("input", () => search(box.value.trim()));
  box.addEventListener("click", () => search(""));
  box.addEventListener("blur", close);
  box.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && found.length === 0) search("");
    else if (step) show(found, (Math.max(active, step < 0 ? 0 : -1) + step + found.length) % found.length);
    else if (event.key === "Enter" && found[active]) pick(found[active].name);
    else if (event.key === "Escape") close();
    else return;
    event.preventDefault();
  });
  list.addEventListener("mousedown", (event) => event.preventDefault()); // the box keeps the focus
  for (const [name, value] of Object.entries({
    role: "combobox",
    "aria-autocomplete": "list",
    "aria-controls": list.id,
  })) {
    box.setAttribute(name, value);
  }
  show([]);
  return element("span", { class: "search" }, box, list);
}
