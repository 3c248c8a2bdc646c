// Reads the OpenAPI document into shapes: what the forms, the units and the loader know of a field.
// A shape's `kind` is object (with `fields`), union (`variants`), list (`item`), choice (`choices`),
// number (`quantity`) or text (with the `catalogue` that it may be picked from). Its `help` is in words and names.

import { decimalFrom } from "./numbers.js";
import { quantityOf, ROW } from "./quantities.js";

const US_SPELLINGS = new Map([
  ["shear_center", "shear_centre"],
  ["catalog", "catalogue"],
]);

export const isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
export const isAbsent = (value) => value === undefined || value === null;
export const fieldsOf = (shape, value) => (shape?.variants?.get(value?.type) ?? shape)?.fields;

export function shapeOf(schema, spec) {
  const { $ref, anyOf, ...own } = schema;
  if ($ref) return shapeOf({ ...spec.components.schemas[$ref.split("/").pop()], ...own }, spec);
  if (anyOf) return shapeOf({ ...anyOf.find((option) => option.type !== "null"), ...own }, spec);

  const help = schema["x-help"] ?? [schema.description ?? ""];
  const common = { help, default: schema.default, ifEmpty: schema["x-if-empty"] };
  if (schema.discriminator) {
    const variants = schema.oneOf.map((option) => shapeOf(option, spec));
    const tagged = new Map(variants.map((variant) => [variant.fields.get("type").choices[0], variant]));
    const tag = { kind: "choice", help, choices: [...tagged.keys()] };
    return { ...common, kind: "union", variants: tagged, tag };
  }
  if (schema.properties) {
    const fields = Object.entries(schema.properties).map(([name, field]) => [
      name,
      { ...shapeOf(field, spec), required: schema.required?.includes(name) ?? false },
    ]);
    return { ...common, kind: "object", model: schema.title, fields: new Map(fields) };
  }
  if (schema.items) {
    const item = shapeOf(schema.items, spec);
    return { ...common, kind: "list", item: { ...item, help, required: true }, most: schema.maxItems ?? Infinity };
  }
  if (schema.enum || schema.const) return { ...common, kind: "choice", choices: schema.enum ?? [schema.const] };
  if (schema.type === "boolean") return { ...common, kind: "choice", choices: [true, false] };
  if (schema["x-index"]) return { ...common, kind: "number", quantity: ROW };
  if (schema["x-quantity"]) return { ...common, kind: "number", quantity: quantityOf(schema["x-quantity"]) };
  return { ...common, kind: "text", catalogue: schema["x-catalogue"] };
}

/** Whether a form's control can show this value as it is. What does not fit is kept, and shown as JSON. */
export function fits(shape, value) {
  if (!shape) return false;
  if (isAbsent(value)) return true;
  const isLine = typeof value === "string" && !/[\r\n]/.test(value);
  switch (shape.kind) {
    case "object":
      return isObject(value);
    case "union":
      return isObject(value) && shape.variants.has(value.type);
    case "list":
      return Array.isArray(value) && value.length <= shape.most && !value.includes(null);
    case "choice":
      return shape.choices.includes(value);
    case "number":
      return typeof value === "number" || (isLine && value.trim() !== "");
    default:
      return isLine;
  }
}

/** How far a value is from its shape: the parts that have no place in it, and the required ones that it lacks. */
export function misfits(shape, value) {
  if (!fits(shape, value)) return 1 + (isObject(value) ? Object.keys(value).length : 0);
  if (isAbsent(value)) return shape.required ? 1 : 0;
  const fields = fieldsOf(shape, value);
  if (!fields && !shape.item) return 0;
  const names = new Set([...Object.keys(value), ...(fields?.keys() ?? [])]);
  return [...names].reduce((sum, name) => sum + misfits(shape.item ?? fields.get(name), value[name]), 0);
}

/** A copy of a slot's value, with `change(leaf)` for each leaf. A part that does not fit is a leaf. */
export function mapLeaves(slot, change) {
  const { shape, value } = slot;
  if (isAbsent(value) && shape) return value;
  if (!fits(shape, value) || !(shape.item || shape.fields || shape.variants)) return change(slot);
  if (shape.item) return value.map((_, index) => mapLeaves(slot.child(index), change));
  return mapValues(value, (_, name) => mapLeaves(slot.child(name), change));
}

export function leavesOf(slot) {
  const leaves = [];
  mapLeaves(slot, (leaf) => leaves.push(leaf));
  return leaves;
}

/** A copy of `value` in which what the service forgives has the contract's spelling. */
export function respelt(shape, value) {
  if (shape?.kind === "choice") return shape.choices.find((choice) => folded(choice) === folded(value)) ?? value;
  if (shape?.kind === "number" && typeof value === "string") return decimalFrom(value);
  if (shape?.kind === "list" && Array.isArray(value)) return value.map((item) => respelt(shape.item, item));
  if (!isObject(value)) return value;
  const fields = (shape?.variants?.get(folded(value.type)) ?? shape)?.fields;
  return fields ? mapValues(value, (part, name) => respelt(fields.get(name), part)) : value;
}

function folded(value) {
  if (typeof value !== "string") return value;
  const name = value.trim().toLowerCase();
  return US_SPELLINGS.get(name) ?? name;
}

function mapValues(object, change) {
  return { ...object, ...Object.fromEntries(Object.entries(object).map(([name, part]) => [name, change(part, name)])) };
}
