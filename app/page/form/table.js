// A list as a compact table: a row for each item, with its rarer fields folded beneath it.

import { button, element } from "../dom.js";
import { itemOf } from "../request/labels.js";
import { unitOf } from "../request/quantities.js";
import { fits } from "../request/shapes.js";
import { control, controlId, isLeaf, keptRow, messages } from "./controls.js";
import { giveHelp } from "./help.js";
import { arranged, columnOf, headingOf, rankOf } from "./layout.js";
import { addAtSupports, addRow, copyRow, isAlong, lengthOf, spaceRows } from "./rows.js";

const WHEN_EMPTY = {
  supports: "None given, so it is a cantilever, fixed at its left end. Supports that you add replace that one.",
};

// The two conditions for which WSDOT checks a haul: a crowned road with impact, and a superelevated one without.
const WSDOT_CONDITIONS = [
  { name: "Crown", slope: 0.02, impact: 0.2 },
  { name: "Superelevation", slope: 0.06 },
];

export function table(list, form, partsOf = plainParts) {
  const items = (list.value ?? []).map((_, index) => list.child(index));
  const rows = items.map((item) => ({
    item,
    ...(fits(item.shape, item.value) ? partsOf(item) : { cells: [], rare: [], kept: [item] }),
  }));
  const cells = rows.flatMap((row) => row.cells);
  const columns = [...new Set(cells.map(keyOf))].map((key) => {
    const slots = cells.filter((slot) => keyOf(slot) === key);
    const units = new Set(slots.map(({ shape }) => unitOf(shape.quantity, form.units)));
    return { key, slots, heading: headingOf(slots), unit: units.size === 1 ? [...units][0] : undefined };
  });
  // A row's own fields come before those of its section.
  const rank = ({ slots: [slot] }) => (slot.parent.isItem ? 0 : 1000) + rankOf(columnOf(slot));
  columns.sort((a, b) => rank(a) - rank(b));
  const headings = columns.map(({ heading, unit }) =>
    element("th", { scope: "col" }, heading, unit && element("span", { class: "unit" }, unit)),
  );
  const head = element("thead", {}, element("tr", {}, element("td"), headings, element("td")));
  return [
    items.length > 0
      ? element(
          "table",
          { class: columns.length > 6 ? "rows wide" : "rows" },
          head,
          rows.map((row) => body(row, columns, form)),
        )
      : WHEN_EMPTY[list.key] && element("p", { class: "quiet" }, WHEN_EMPTY[list.key]),
    actions(list, form),
  ];
}

const keyOf = (slot) => (slot.parent.isItem ? "" : `${slot.parent.key}.`) + columnOf(slot);

/** {cells, rare, kept}: a row's slots, with those of its section among them. */
export function plainParts(owner) {
  const { unknown, usual, rare, closing } = arranged(owner);
  const parts = { cells: [], rare: [...rare, ...closing], kept: unknown };
  for (const slot of usual) {
    if (!fits(slot.shape, slot.value)) parts.kept.push(slot);
    else if (isLeaf(slot.shape)) parts.cells.push(slot);
    else if (slot.shape.item) parts.rare.push(slot);
    else for (const [name, slots] of Object.entries(plainParts(slot))) parts[name].push(...slots);
  }
  parts.rare.sort((a, b) => isLeaf(b.shape) - isLeaf(a.shape));
  return parts;
}

function body({ item, cells, rare, kept }, columns, form) {
  const cell = ({ key, heading, unit }) => {
    const slot = cells.find((each) => keyOf(each) === key);
    if (!slot) return element("td", { class: "none" });
    const own = unitOf(slot.shape.quantity, form.units);
    const inside = element(
      "div",
      {},
      control(slot, form, item),
      unit === undefined && own && element("span", { class: "unit", "aria-hidden": "true" }, own),
    );
    return element("td", { class: slot.shape.kind, "data-heading": heading + (unit ? ` (${unit})` : "") }, inside);
  };
  const fold = rare.length > 0 && form.fold(item, rare, { quiet: true });
  const more =
    fold &&
    button("⋯", () => (fold.open = !fold.open), {
      class: "icon",
      title: "More",
      "aria-label": `More for ${item.label}`,
      "aria-expanded": String(fold.open),
    });
  if (fold) fold.addEventListener("toggle", () => more.setAttribute("aria-expanded", fold.open));
  const isKept = kept[0] === item;
  const remove =
    !isKept &&
    button("✕", () => form.remove(item), { class: "icon", title: "Remove", "aria-label": `Remove ${item.label}` });
  const beneath = [!isKept && messages(item), kept.map((slot) => keptRow(slot, form)), fold];
  return element(
    "tbody",
    { id: !isKept && controlId(item.pointer), tabindex: -1 },
    element(
      "tr",
      {},
      element("th", { scope: "row" }, String(item.key + 1)),
      columns.map(cell),
      element("td", { class: "tools" }, more, remove),
    ),
    element("tr", { class: "beneath" }, element("td", { colspan: columns.length + 2 }, beneath)),
  );
}

function actions(list, form) {
  const noun = itemOf(list.label).toLowerCase();
  const count = list.value?.length ?? 0;
  const disabled = count >= list.shape.most;
  const grow = (action) => () => form.grow(list, action);
  const last = list.child(count - 1);
  const canCopy = count > 0 && fits(last.shape, last.value) && list.key !== "segments";
  return element(
    "div",
    { class: "buttons actions" },
    button(`Add ${noun}`, grow(addRow), { class: "small", disabled }),
    canCopy &&
      button("Copy previous", grow(copyRow), { class: "small", disabled, "aria-label": `Copy previous ${noun}` }),
    isAlong(list) && spacer(list, form),
    list.key === "stiffeners" && button("At the supports", grow(addAtSupports), { class: "small", disabled }),
    list.key === "conditions" &&
      count === 0 &&
      button(
        "WSDOT's two",
        grow(() => list.set(structuredClone(WSDOT_CONDITIONS))),
        { class: "small" },
      ),
  );
}

function spacer(list, form) {
  const plural = list.label.toLowerCase();
  const id = `spaced${list.pointer}`;
  const box = element("input", {
    id,
    class: "number",
    inputmode: "numeric",
    placeholder: "n",
    "aria-label": `Number of equally spaced ${plural}`,
  });
  giveHelp(box, "Equally spaced", `So many ${plural}, copied from the last one. They replace those that are like it.`);
  box.addEventListener("input", () => box.setCustomValidity(""));
  const onsubmit = (event) => {
    event.preventDefault();
    const count = /^\d+$/.test(box.value.trim()) ? Number(box.value) : 0;
    const fault = !lengthOf(list.parent)
      ? "Give the length first."
      : count < 1 || count > list.shape.most
        ? `Give a whole number from 1 to ${list.shape.most}.`
        : "";
    box.setCustomValidity(fault);
    if (box.reportValidity()) form.change(`Spaced the ${plural} equally.`, list, () => spaceRows(list, count), id);
  };
  return element(
    "form",
    { class: "spacer", novalidate: true, onsubmit },
    box,
    element("button", { class: "small", "aria-label": `Space ${plural} equally` }, "equally spaced"),
  );
}
