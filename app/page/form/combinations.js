// Load combinations as a table with a column of factors for each load case.

import { element, fill } from "../dom.js";
import { quantityOf } from "../request/quantities.js";
import { isObject, misfits } from "../request/shapes.js";
import { Slot } from "../request/slot.js";
import { plainParts, table } from "./table.js";

const FACTOR = { kind: "number", help: ["The factor on this load case. Left empty, the case is left out."] };

/** The factor of one case, wherever it stands in a combination's list. */
class Factor extends Slot {
  constructor(combination, name) {
    super({ ...FACTOR, quantity: quantityOf("ratio") }, name, combination, `factor on ${name}`);
  }

  get #others() {
    return (this.parent.value.factors ?? []).filter((each) => each.case !== this.label);
  }

  get value() {
    return this.parent.value.factors?.find((each) => each.case === this.label)?.factor;
  }

  set(factor) {
    this.parent.value.factors = [...this.#others, { case: this.label, factor }];
  }

  remove() {
    this.parent.value.factors = this.#others;
  }
}

export function combinations(list, form) {
  const holder = element("div");
  let drawn;
  form.watch(() => {
    const named = [form.root.value.beam?.loads, ...(list.value ?? []).map((each) => each.factors)]
      .filter(Array.isArray)
      .flat();
    const cases = [...new Set(named.filter(isObject).map((each) => each.case))].filter(
      (name) => typeof name === "string",
    );
    // While a factor is being typed the columns stay, even one that has just lost its last factor.
    if (drawn === JSON.stringify(cases) || holder.contains(document.activeElement)) return;
    drawn = JSON.stringify(cases);
    const hint =
      cases.length === 0 &&
      element("p", { class: "quiet" }, "The loads are taken as factored. To combine them, give each load a case.");
    fill(
      holder,
      hint,
      table(list, form, (item) => partsOf(item, cases)),
    );
  });
  return holder;
}

/** Factors that the columns could not show as they are stay a list of their own. */
function partsOf(item, cases) {
  const parts = plainParts(item);
  const { shape, value } = item.child("factors");
  if (value && (misfits(shape, value) > 0 || new Set(value.map((each) => each.case)).size < value.length)) return parts;
  return {
    ...parts,
    cells: [...parts.cells, ...cases.map((name) => new Factor(item, name))],
    rare: parts.rare.filter(({ key }) => key !== "factors"),
  };
}
