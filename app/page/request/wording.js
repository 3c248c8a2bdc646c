// Restates what the service says in the page's words, numbering and units.

import { inWords, nameInWords } from "./labels.js";
import { withUnit } from "./numbers.js";
import { everyQuantity, hasDimension, quantityOf, toShown } from "./quantities.js";
import { fits } from "./shapes.js";

const BRACKET = /\s*\((?:force|length|ratio|count|radians|degrees|1\/length)[^(),]*(,[^()]*)?\)/g;
const ROUTE = /(the `\w+` of )?`?GET \/v1\/catalogue\/[\w/{}]+`?/g;
const PATH = /^[A-Za-z]\w*(\[\d+\]|\.[A-Za-z]\w*)*$/;
const NUMBER = /`[^`]*`|"[^"]*"|(?<![\w.§-])-?\d+(?:\.\d+)?(?:e[+-]?\d+)?(?![\w%°]|\.\d|,\d|-\w)/g;
const POWERS = { 1: "", 2: "²", 3: "³", 4: "⁴", 6: "⁶" };
const LIKELY = ["size", "moment", "line_load", "stress"];

// The words before or after a number that tell its quantity, the surest first.
const CUES = [
  ["ratio", /$^/, /^ (times|rad|sections|items|characters|cases)\b/],
  [
    "size",
    /(\b(left|right) overhang of|works is( then)?|steps by|wide,|tips are at|half its width \() ?$/,
    /^( (mm?|in|ft))? (deep|wide|thick|above|from the web)\b/,
  ],
  ["span", /(\bz =|\bat|\bspan|\blength of|stretch from) $/, /^( (mm?|in|ft))? long\b/],
];
const PURE = /factor|ratio|fraction|times|error|of E\b|tolerance|budget|reaches|\w\/\w+ is |allows at most/i;

// Advice that supposes a request written by hand, in one system.
const ANOTHER_UNIT = /It may have been typed in (\S+)\. Every number must be in \S+, so that would be/;
const ONE_SYSTEM = /\b(is|are|are all) in (the same unit( as `length`)?|(mm?|in|ft)(?=\.)|(N|kN|kip|lb)-(mm?|in|ft)\b)/;

/** A field's description. */
export function described(slot, units) {
  const { shape, parent, value } = slot;
  const { help, quantity } = (shape === parent.shape.tag && parent.shape.variants.get(value)) || shape;
  const description = help.map((each) => (each.name ? `\`${each.name}\`` : each)).join("");
  return quantity?.first
    ? "Its number in the table above."
    : reworded(description, slot, units, false).replace(/(?<=[a-z]{2})_(?=[a-z]{2})/g, " ");
}

/** A message about `slot`. Its names stay in backticks. */
export function reworded(message, slot, units, withNumbers = true) {
  if (!slot.shape) return message; // about a name in a file, which the page has no word for
  if (slot.shape.quantity?.first && withNumbers)
    return `\`${slot.title}\` must be the number of a row above, given once.`;
  if (slot.shape.kind === "number" && typeof slot.value === "string" && withNumbers) return notANumber(slot);
  const text = message
    .replace(ROUTE, "the catalogue")
    .replace(BRACKET, (_, rest) => (rest?.startsWith(", per") || !rest ? "" : ` (${rest.slice(2)})`));
  return (withNumbers && units ? numbersRestated(adviceRestated(text, slot, units), slot, units) : text)
    .replace(/`([^`]*)`/g, (_, name, index) => {
      const isSubject = index === 0 && slotNamed(name, slot)?.pointer === slot.pointer && withNumbers;
      return `\`${isSubject ? slot.title : nameRestated(name, slot)}\``;
    })
    .replace(/\b(to|is|[Ss]et) (true|false)\b/g, (_, verb, flag) => `${verb} ${inWords(flag)}`);
}

function notANumber({ title, value, shape }) {
  const example = { span: `30.5 or 30'-6"`, size: "1.25 or 1 1/4", ratio: "0.02 or 2%" }[shape.quantity?.name] ?? "1.5";
  const advice = value.includes(",")
    ? "Write a decimal point, not a comma, and no thousands separator"
    : `Write it as ${example}`;
  return `\`${title}\` must be a number, not "${value.replaceAll("`", "'")}". ${advice}.`;
}

function nameRestated(name, slot) {
  const [, field, setting] = name.match(/^"?(\w+)"?: "?(\w+)"?$/) ?? [];
  if (field) return `${nameRestated(field, slot)}: ${inWords(setting)}`;
  const found = slotNamed(name, slot);
  if (found) return /[.[]/.test(name) ? found.title : found.label;
  const isField = hasField(rootOf(slot).shape, name) && !isChoice(slot, name);
  return isField ? nameInWords(name) : /^[a-z][a-z\d_]*$/.test(name) ? inWords(name) : name;
}

/** `segments[0].end` or `end`, looked for from the slot outwards. */
function slotNamed(name, slot) {
  if (!PATH.test(name)) return undefined;
  const steps = name.match(/\w+/g);
  for (let holder = slot; holder; holder = holder.parent) {
    const found = holder.fields.has(steps[0]) && holder.at(`/${steps.join("/")}`);
    if (found?.shape && (steps.length === 1 || slot.pointer.startsWith(found.pointer) || found.value !== undefined))
      return found;
  }
  return undefined;
}

const rootOf = (slot) => (slot.parent ? rootOf(slot.parent) : slot);
const isChoice = (slot, name) => slot.shape.choices?.includes(name) || ["lateral", "twist"].includes(name);

function hasField({ fields, variants, item }, name) {
  const parts = [...(fields?.values() ?? []), ...(variants?.values() ?? []), ...(item ? [item] : [])];
  return fields?.has(name) || parts.some((part) => hasField(part, name));
}

/**
 * A message's numbers are in the request's system, and few say their unit. One is converted only where the
 * words beside it tell its quantity. For any other, the message is made to name the system.
 */
function numbersRestated(text, slot, units) {
  const numbers = [...text.matchAll(NUMBER)].filter(([token]) => !/^[`"]/.test(token));
  const own = fits(slot.shape, slot.value) ? slot.shape.quantity : undefined;
  const namesIt = slotNamed(text.match(/^`([^`]*)`/)?.[1] ?? "", slot)?.pointer === slot.pointer;
  const quotesIt = numbers.some(([token]) => Number(token) !== 0 && Math.abs(token / slot.value - 1) < 1e-5);
  let [restated, end, isUnsure, last] = ["", 0, false, undefined];
  for (const { 0: token, index } of numbers) {
    const [before, after] = [text.slice(0, index), text.slice(index + token.length)];
    const isPure = PURE.test(before.split(". ").pop() + after.split(". ")[0]);
    const cued = quantityOf(CUES.find(([, ahead, behind]) => ahead.test(before) || behind.test(after))?.[0]);
    const named = slotNamed(before.match(/`([^`]*)`(?:,| is| of)? \(?$/)?.[1] ?? "", slot)?.shape.quantity;
    const told = cued ?? named ?? (/^ (and|to) $/.test(text.slice(end, index)) ? last : undefined);
    const stated = statedUnit(
      after.replace(/^ (to|and) -?\d[\d.e+-]*/, ""),
      [told, own, /stiffness[^:]*$/.test(before) && quantityOf("lateral_stiffness")],
      units,
    );
    const quantity = stated?.quantity ?? told ?? ((namesIt || quotesIt) && !isPure ? own : undefined);
    const isConverted = hasDimension(quantity) && (Number(token) !== 0 || stated);
    // A limit keeps enough figures to differ from the value that breaks it.
    const isClose = numbers.some(([other]) => other !== token && Math.abs(other / token - 1) < 2e-4);
    restated +=
      text.slice(end, index) + (isConverted ? withUnit(Number(token), quantity, units, isClose ? 9 : 5) : token);
    end = index + token.length + (stated && after.startsWith(stated.text) ? stated.text.length : 0);
    isUnsure ||=
      !quantity && !isPure && /[.e]|\d{3}/.test(token) && !/(clause|article|table|EN|AISC|AS) $/i.test(before);
    last = quantity;
  }
  return (
    restated + text.slice(end) + (isUnsure ? ` (Figures without a unit are in ${units.replace("-", " and ")}.)` : "")
  );
}

/** A guess at the unit that was meant holds only where the field shows the request's own. */
function adviceRestated(text, { shape: { quantity } }, units) {
  const guess = new RegExp(`${ANOTHER_UNIT.source} .*?\\.(?= |$)`);
  return (
    toShown(1, quantity, units) === 1
      ? text.replace(ANOTHER_UNIT, "If it was meant in $1, it is")
      : text.replace(guess, "Check that it is in the unit shown.")
  )
    .replace(/(from the left end),? in the same unit as `length`/, "$1")
    .replace(ONE_SYSTEM, "$1 in the unit shown");
}

/** The unit that starts `after`, as " kip/in²", and the likeliest quantity that has it. */
function statedUnit(after, likely, units) {
  const [force, length] = units.split("-");
  const textOf = (each) => {
    const lengths = each.length
      ? (each.length < 0 ? "/" : each.force ? "·" : "") + length + POWERS[Math.abs(each.length)]
      : "";
    return ` ${each.force ? force : ""}${lengths}${each.si.unit.endsWith("/rad") ? "/rad" : each.name === "speed" ? "/s" : ""}`;
  };
  const quantity = [...likely, ...LIKELY.map(quantityOf), ...everyQuantity()].filter(hasDimension).find((each) => {
    const rest = after.slice(textOf(each).length);
    return after.startsWith(textOf(each)) && !/^([\w²³⁴⁶/·-]| (the|a|an|all|size)\b)/.test(rest);
  });
  return quantity && { quantity, text: textOf(quantity) };
}
