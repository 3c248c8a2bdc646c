// The numbers of a reply, with their units.

import { dimensionIn, unitOf } from "./dimensions.js";
import { element } from "./dom.js";
import { inWords } from "./labels.js";

const WHEN_NULL = { stiffness: "out of reach", ideal_stiffness: "no finite one" };

/** Six figures, as on the sheet. */
function formatted(value, digits = 6) {
  if (value === null) return "—";
  if (typeof value === "string") return value;
  const rounded = Number(value.toPrecision(digits));
  const isPlain = rounded === 0 || (Math.abs(rounded) >= 1e-4 && Math.abs(rounded) < 1e7);
  return (isPlain ? String(rounded) : rounded.toExponential()).replace("+", "").replaceAll("-", "−");
}

/** [{name, label, text, unit}], for the fields that the calculation shows. */
export function figuresOf(calculation, request, reply) {
  return Object.entries(calculation.figures).map(([name, label]) => {
    const shape = calculation.replyShape.fields.get(name);
    const value = reply[name];
    if (value === null) return { name, label, text: WHEN_NULL[name] ?? "—", unit: "" };
    if (name === "critical_loads") return { name, label, text: criticalLoads(calculation, request, reply), unit: "" };
    const text = [value].flat().map((each) => formatted(each, name === "error_estimate" ? 1 : 6)).join("; ");
    const dimension = name.endsWith("stiffness") ? stiffnessOf(request.brace) : (shape.item ?? shape).dimension;
    return { name, label, text, unit: unitOf(dimension, reply.units) };
  });
}

export function figureList(figures, className) {
  const entry = ({ name, label, text, unit }) => [
    element("dt", {}, label),
    element("dd", { "data-figure": name }, text, unit && element("span", { class: "unit" }, `\u00a0${unit}`)),
  ];
  const entries = figures.map((figure) => element("div", {}, entry(figure)));
  return figures.length > 0 && element("dl", { class: className }, entries);
}

/** The highest point of each curve of a sweep. */
export function peakTable({ curves, units }) {
  const length = unitOf(dimensionIn("(length)"), units);
  const rows = curves.map(({ brace, at, load_factor, ratio }, index) => {
    const peak = load_factor.indexOf(Math.max(...load_factor.filter((factor) => factor !== null)));
    const name = `${index + 1}. ${brace.type}${brace.type === "twist" ? "" : `, ${inWords(brace.level)}`}`;
    const cells = [at, load_factor, ratio].map((values) => element("td", {}, formatted(values[peak] ?? null)));
    return element("tr", {}, element("th", { scope: "row" }, name), cells);
  });
  const headings = ["Trial brace", `z (${length})`, "Load factor", "Ratio c"];
  return element(
    "table",
    {},
    element("caption", {}, "The best of the positions tried"),
    element("tr", {}, headings.map((heading) => element("th", { scope: "col" }, heading))),
    rows,
  );
}

function stiffnessOf(brace) {
  return dimensionIn(brace.type === "twist" ? "(force·length per radian)" : "(force/length)");
}

function criticalLoads({ shape }, request, reply) {
  const { variants } = shape.fields.get("loads").item;
  const texts = reply.critical_loads.map((value, index) => {
    const { fields } = variants.get(request.loads[index].type);
    const { dimension } = fields.get("value") ?? fields.get("unit_weight");
    return `${formatted(value)}\u00a0${unitOf(dimension, reply.units)}`;
  });
  return texts.join("; ");
}
