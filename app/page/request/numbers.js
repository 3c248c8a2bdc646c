// Numbers as engineers type and read them.

import { fromShown, metresIn, sizeOf, tidied, toShown, unitOf } from "./quantities.js";

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const GROUPED = /^\d{1,3}(\s\d{3}){2,}$/;
const FRACTION = /^(?:(\d+)[\s-]+)?(\d+)\/(\d+)$/;
const FEET_AND_INCHES = /^([\d.]+)\s*(?:'|′|’|ft)\s*-?\s*(\d.*?)\s*(?:"|″|”|in)?$/i;
const LENGTH_MARKS = { '"': "in", "″": "in", "”": "in", "'": "ft", "′": "ft", "’": "ft" };

/** A plain decimal, as the service reads one in quotes. Anything else stays text. */
export const decimalFrom = (text) => (DECIMAL.test(text.trim()) && Number.isFinite(Number(text)) ? Number(text) : text);

/** Typed text in the request's units. What is not certainly a number stays text, which the service refuses. */
export function valueFrom(text, quantity, units) {
  const [, sign, body] = text.trim().match(/^([+−–-]?)(.*)$/s);
  const size = sizeFrom(body, quantity, units);
  return Number.isFinite(size) ? (sign && sign !== "+" ? 0 - size : size) : text;
}

function sizeFrom(text, quantity, units) {
  const [, digits, unit] = text.match(/^([\d\s./-]*(?:e[+-]?\d+)?)\s*(.*)$/is);
  const number = unsigned(digits.trim());
  if (unit === "" || unit === unitOf(quantity, units)) return fromShown(number, quantity, units);
  if (unit === "%" && quantity?.name === "ratio") return tidied(number / 100);
  if (!units || quantity?.length !== 1 || quantity.force !== 0 || quantity.name === "speed") return NaN;
  const [, feet, inches] = text.match(FEET_AND_INCHES) ?? [];
  const metres = feet
    ? unsigned(feet) * metresIn("ft") + unsigned(inches) * metresIn("in")
    : number * metresIn(LENGTH_MARKS[unit] ?? unit.toLowerCase());
  return tidied(metres / sizeOf(quantity, units));
}

function unsigned(text) {
  if (GROUPED.test(text)) return Number(text.replace(/\s/g, ""));
  const [, whole = 0, above, below] = text.match(FRACTION) ?? [];
  // "11/2" is more often 1 1/2 with its space lost than five and a half.
  if (below) return Number(above) < Number(below) ? Number(whole) + above / below : NaN;
  return /^[\d.]/.test(text) && DECIMAL.test(text) ? Number(text) : NaN;
}

/** For a field: as it was typed, or five figures of what a conversion left long. */
export function fieldText(value, quantity, units) {
  if (typeof value !== "number") return value ?? "";
  const shown = toShown(value, quantity, units);
  const digits = plain(shown, Number(shown.toPrecision(6)) === shown ? 6 : 5);
  return /^-?\d{7,}$/.test(digits) ? digits.replace(/\B(?=(\d{3})+$)/g, "\u202f") : digits;
}

/** For reading: "1,310 kip·ft". */
export function withUnit(value, quantity, units, figures = 4) {
  const shown = Number(toShown(value, quantity, units).toPrecision(figures));
  const [digits, power] = shown.toExponential().split("e");
  const raised = String(Number(power)).replace(/./g, (sign) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[sign] ?? "⁻");
  const plainly = shown.toLocaleString("en-US", { maximumSignificantDigits: figures });
  const text = (power > 6 || power < -4 ? `${digits}×10${raised}` : plainly).replace("-", "−");
  const unit = unitOf(quantity, units);
  return unit === "°" ? text + unit : `${text}\u00a0${unit}`.trim();
}

function plain(number, figures) {
  const size = Math.abs(number);
  if (size >= 10 ** figures && size < 1e15) return String(Math.round(number));
  return String(Number(number.toPrecision(figures)));
}
