// A field's dimension, read from the brackets in its description, and its unit in each system.

const INCH = 0.0254;
const POUND = 4.4482216152605;
const IN_SI = { N: 1, kN: 1e3, lb: POUND, kip: 1e3 * POUND, m: 1, mm: 1e-3, in: INCH, ft: 12 * INCH };
const POWERS = { "": 1, "²": 2, "³": 3, "⁴": 4, "⁶": 6 };
const TERM = /(^|[·/])(force|length|radian)([²³⁴⁶]?)/g;

export const PLAIN = { text: "", force: 0, length: 0 };
export const RATIO = { ...PLAIN };
const NAMED = { ratio: RATIO, count: PLAIN, degrees: { ...PLAIN, text: "°" }, radians: { ...PLAIN, text: "rad" } };

/** The powers of force and length in "(force·length per radian)". Undefined if no bracket is understood. */
export function dimensionIn(description) {
  for (const [, bracket] of description.matchAll(/\(([^()]+)\)/g)) {
    const text = bracket.replace(/,? per /g, "/").split(",")[0];
    if (Object.hasOwn(NAMED, text)) return NAMED[text];
    if (text.replace(TERM, "") !== "") continue;
    const powers = { force: 0, length: 0, radian: 0 };
    for (const [, sign, base, power] of text.matchAll(TERM)) powers[base] += (sign === "/" ? -1 : 1) * POWERS[power];
    return { text, force: powers.force, length: powers.length };
  }
  return undefined;
}

/** "kN·m/rad". With no `units`, the words force and length stay. */
export function unitOf(dimension, units = "force-length") {
  const [force, length] = units.split("-");
  return (dimension?.text ?? "").replaceAll("force", force).replaceAll("length", length).replace("radian", "rad");
}

export function converted(value, dimension, from, to) {
  const factor = sizeOf(dimension, from) / sizeOf(dimension, to);
  if (factor === 1) return value;
  // Ten figures, or seven where that changes next to nothing, so that 2.5 m comes back from inches as 2.5.
  const exact = value * factor;
  const short = Number(exact.toPrecision(7));
  return Math.abs(short - exact) <= 3e-9 * Math.abs(exact) ? short : Number(exact.toPrecision(10));
}

function sizeOf(dimension, units) {
  const [force, length] = units.split("-");
  return IN_SI[force] ** dimension.force * IN_SI[length] ** dimension.length;
}
