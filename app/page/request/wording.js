// Prints what the service says in the page's words, numbering and units.
// Each function gives a list of plain strings and of `{name}`s, for `prose` to show.

import { inWords, nameInWords } from "./labels.js";
import { withUnit } from "./numbers.js";
import { quantityOf, toShown } from "./quantities.js";

const USUAL_FIGURES = 5;
const MOST_FIGURES = 12; // numbers that agree to so many differ only by round-off

/** A field's help. */
export function described(slot) {
  const { shape, parent, value } = slot;
  const { help, quantity } = (shape === parent.shape.tag && parent.shape.variants.get(value)) || shape;
  if (quantity?.first) return ["Its number in the table above."];
  const labelOf = (name) => parent.holderOf(name)?.child(name).label ?? nameRestated(name, slot);
  return help.map((each) => (each.name ? { name: labelOf(each.name) } : each));
}

/** A message's `parts` as the service wrote them, for what is not in the form: a table, or a name in a file. */
export const asWritten = (parts) => parts.map(({ name, text }) => (name === undefined ? text : { name }));

/** The `parts` of a message about `slot`. */
export function worded(parts, slot, units) {
  if (!slot.shape) return asWritten(parts);
  if (slot.shape.quantity?.first) return [{ name: slot.title }, " must be the number of a row above, given once."];
  if (slot.shape.kind === "number" && typeof slot.value === "string") return notANumber(slot);
  return parts.map((part, index) => {
    switch (part.type) {
      case "amount":
        return amountText(part, parts, units);
      case "field":
        return { name: index === 0 && part.pointer === slot.pointer ? slot.title : fieldRestated(part, slot) };
      case "name":
        return { name: nameRestated(part.name, slot) };
      default:
        return part.form_text ?? part.text;
    }
  });
}

function notANumber({ title, value, shape }) {
  const example = { span: `30.5 or 30'-6"`, size: "1.25 or 1 1/4", ratio: "0.02 or 2%" }[shape.quantity?.name] ?? "1.5";
  const advice = value.includes(",")
    ? "Write a decimal point, not a comma, and no thousands separator"
    : `Write it as ${example}`;
  return [{ name: title }, ` must be a number, not "${value}". ${advice}.`];
}

/** A limit keeps enough figures to differ from the value that breaks it. */
function amountText(amount, parts, units) {
  if (amount.value === 0) return "0";
  const quantity = quantityOf(amount.quantity);
  const shown = ({ value }, figures) => toShown(value, quantity, units).toPrecision(figures);
  const others = parts.filter(
    (each) => each.quantity === amount.quantity && shown(each, MOST_FIGURES) !== shown(amount, MOST_FIGURES),
  );
  let figures = Math.min(amount.figures, USUAL_FIGURES);
  while (others.some((each) => shown(each, figures) === shown(amount, figures))) figures++;
  return withUnit(amount.value, quantity, units, figures);
}

/** One that the message names by its whole path, such as `segments[0].end`, gets its whole title. */
function fieldRestated({ name, pointer }, slot) {
  const field = rootOf(slot).at(pointer);
  if (!field.shape) return nameRestated(name, slot);
  return name === field.key ? field.label : field.title;
}

/** A choice, or a field that has no single place. Any other name stays as it is. */
function nameRestated(name, slot) {
  const shapes = shapesIn(rootOf(slot).shape);
  if (shapes.some(({ choices }) => choices?.includes(name))) return inWords(name);
  return shapes.some(({ fields }) => fields?.has(name)) ? nameInWords(name) : name;
}

const rootOf = (slot) => (slot.parent ? rootOf(slot.parent) : slot);

function shapesIn(shape) {
  const { fields, variants, item } = shape;
  const inner = [...(fields?.values() ?? []), ...(variants?.values() ?? []), ...(item ? [item] : [])];
  return [shape, ...inner.flatMap(shapesIn)];
}
