// The spec's kinds of quantity. A request holds them in one consistent system (`units`, such as "kip-in"),
// and the page shows them in the customary units that go with it: "us" or "si".

export const USUAL_SYSTEM = { us: "kip-in", si: "N-mm" };

/** An index into a list, which the API counts from 0 and the page from 1. */
export const ROW = { name: "count", force: 0, length: 0, first: 1 };

let quantities, systems, lengths;

export function useQuantities(spec) {
  quantities = new Map(Object.entries(spec["x-quantities"]).map(([name, each]) => [name, { name, ...each }]));
  systems = spec["x-unit-systems"];
  lengths = new Map(Object.entries(spec["x-lengths"]));
}

export const quantityOf = (name) => quantities.get(name);
export const metresIn = (unit) => lengths.get(unit);
export const hasDimension = (quantity) => Boolean(quantity?.force || quantity?.length);
export const customaryOf = (units) => (typeof units === "string" ? systems[units]?.customary : undefined);

/** "kip·ft". Empty for a pure number, or while the request names no system. */
export const unitOf = (quantity, units) => quantity?.[customaryOf(units)]?.unit ?? "";

/** One of the request's units, in newtons and metres. */
export const sizeOf = ({ force, length }, units) => systems[units].newtons ** force * systems[units].metres ** length;

/** How many of the page's units make one of the request's. */
function scaleOf(quantity, units) {
  return hasDimension(quantity) && units ? sizeOf(quantity, units) / quantity[customaryOf(units)].size : 1;
}

export const toShown = (value, quantity, units) => tidied(value * scaleOf(quantity, units)) + (quantity?.first ?? 0);

export function fromShown(value, quantity, units) {
  const scale = scaleOf(quantity, units);
  return scale === 1 ? value - (quantity?.first ?? 0) : tidied(value / scale);
}

export function converted(value, quantity, from, to) {
  return from === to ? value : tidied((value * sizeOf(quantity, from)) / sizeOf(quantity, to));
}

/** Twelve figures, or nine where that changes next to nothing, so that 2.5 m comes back from inches as 2.5. */
export function tidied(exact) {
  const short = Number(exact.toPrecision(9));
  return Math.abs(short - exact) <= 2e-11 * Math.abs(exact) ? short : Number(exact.toPrecision(12));
}
