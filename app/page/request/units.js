// Changes the unit system of a whole request.

import { memberIn } from "./calculations.js";
import { converted, customaryOf, fromShown, hasDimension, toShown } from "./quantities.js";
import { fits, leavesOf, mapLeaves } from "./shapes.js";
import { Slot } from "./slot.js";

/** The request's system; undefined if it names none that exists. */
export function unitsOf(calculation, request) {
  const { shape, value } = memberIn(calculation, request).child("units");
  return (fits(shape, value) && value) || undefined;
}

/** A copy that describes the same thing in another system. */
export function inUnits(calculation, request, units) {
  return restated(calculation, request, units, (value, quantity, from) => converted(value, quantity, from, units));
}

/** A copy in which the form shows the same numbers beside other units. */
export function asShown(calculation, request, units) {
  return restated(calculation, request, units, (value, quantity, from) =>
    fromShown(toShown(value, quantity, from), quantity, units),
  );
}

/** A copy that holds the same numbers under another system's name. */
export const asStored = (calculation, request, units) => restated(calculation, request, units, (value) => value);

/** The slots that may have a dimension, but hold no number that could be converted. */
export function unconvertible({ shape }, request) {
  const isStuck = ({ shape, value }) =>
    !fits(shape, value) || (hasDimension(shape.quantity) && typeof value !== "number");
  return leavesOf(Slot.of(shape, request)).filter(isStuck);
}

function restated(calculation, request, units, restate) {
  const from = customaryOf(units) && unitsOf(calculation, request);
  const copy = mapLeaves(Slot.of(calculation.shape, request), ({ shape, value }) => {
    return from && typeof value === "number" && hasDimension(shape?.quantity)
      ? restate(value, shape.quantity, from)
      : value;
  });
  const member = memberIn(calculation, copy);
  if (fits(member.shape, member.value)) member.child("units").set(units);
  return copy;
}
