// The forms' wording and order. The fields themselves come from the OpenAPI document, so one that is
// missing here still appears, under its own name. A key is "field", or "Owner.field" where the owner
// is a model of the API or the name of a list's item.

const LABELS = {
  units: "Unit system",
  length: "Length L",
  E: "Elastic modulus E",
  G: "Shear modulus G",
  I_major: "I major",
  I_minor: "I minor",
  at: "Position z",
  start: "From z",
  end: "To z",
  project: "Sheet header",
  "Project.name": "Project",

  width: "Width W",
  left_slope: "Left slope n₁",
  right_slope: "Right slope n₂",
  crown: "Crown from left tip, C",
  crown_from_web: "or crown from web",
  thickness_end: "Least thickness, ends",
  thickness_mid: "Least thickness, midspan",
  left_overhang: "Left overhang, as cast",
  round_to: "or round it to",
  overhang: "Loop from the end",
  far_overhang: "Loop from the far end",
  checks: "Sections to check",
  cable_angle_deg: "Cable angle",
  required_fs_cracking: "Required FS, cracking",
  required_fs_failure: "Required FS, failure",

  EI_minor: "EI minor",
  EI_major: "EI major",
  EI_warping: "EI warping",
  I_warping: "Warping constant",
  J: "Torsion constant J",
  beta: "Wagner's βx",
  "PointLoad.value": "Force, downward",
  "DistributedLoad.value": "Intensity, downward",
  "MomentLoad.value": "Moment, clockwise",
  "AxialLoad.value": "Force, compression",
  "SideLoad.value": "Weight",
  "Wheel.at": "From the first wheel",
  end_value: "Intensity at its end",
  "SideLoad.offset": "Right of the web",
  offset: "Offset above the level",
  scaled: "Scaled by the load factor",
  "Support.lateral": "Holds sideways movement",
  "Support.twist": "Holds twist",
  minor_rotation: "Holds rotation in plan",
  warping: "Holds warping",
  major_axis_curvature: "Major-axis curvature",
  brace: "Brace to design",
  positions: "Positions to try",
  count: "Number of braces",
  run_off: "Wheels may run off",
  "BraceSweepReportRequest.braces": "Braces to try",
  "MovingLoadReportRequest.loads": "Wheels",
};

const ITEMS = { "Sections to check": "Check", "Braces to try": "Trial brace" };

const PLACEHOLDERS = {
  right_slope: "as left",
  thickness_mid: "as at the ends",
  left_overhang: "balanced",
  far_overhang: "the same",
  bottom_width: "as top",
  bottom_thickness: "as top",
  end: "L",
  end_value: "uniform",
  target_load_factor: "95% of the gain",
};

const WHEN_EMPTY = {
  supports: "None given: a cantilever, fixed at z = 0. Supports that you add replace that one.",
  segments: "For steps and tapers. Set the section's type to “none” to use them.",
};

// These come first or last in their group, in this order. The rest keep the order of the API.
const FIRST = ["units", "type", "name", "at", "value", "length", "unit_weight", "E", "G", "EI_minor", "GJ"];
const LAST = ["section", "end_section", "loads", "braces", "supports", "project"];

// Optional fields that are always in view. The other optional ones are under "More".
const USUAL = new Set([
  ...["length", "unit_weight", "body", "right_slope", "crown", "thickness_mid", "left_overhang", "round_to"],
  ...["section", "braces", "supports", "level", "bottom_width", "bottom_thickness"],
  ...["count", "positions", "target_load_factor", "impact", "wind_pressure", "cable_angle_deg"],
  ...["Project.name", "job", "made_by", "checked_by", "SideLoad.offset"],
]);

export const inWords = (name) => ({ true: "yes", false: "no" })[name] ?? name.replaceAll("_", " ");

export function labelOf(owners, name) {
  const key = owners.map((owner) => `${owner}.${name}`).find((each) => each in LABELS) ?? name;
  return LABELS[key] ?? name[0].toUpperCase() + inWords(name).slice(1);
}

export const itemOf = (label) => ITEMS[label] ?? label.replace(/s$/, "");
export const whenEmpty = (name) => WHEN_EMPTY[name];

export function placeOf(model, name, shape) {
  if (name === "beam" || name === "project") return "closing";
  return shape.required || USUAL.has(`${model}.${name}`) || USUAL.has(name) ? "usual" : "rare";
}

/** The names of an object's fields: rows before groups, and then by FIRST and LAST. */
export function inOrder(fields) {
  const isGroup = (name) => ["object", "union", "list"].includes(fields.get(name).kind);
  const rank = (name) => (FIRST.includes(name) ? FIRST.indexOf(name) - FIRST.length : LAST.indexOf(name) + 1);
  return [...fields.keys()].sort((a, b) => isGroup(a) - isGroup(b) || rank(a) - rank(b));
}

/** What an empty field stands for. */
export function placeholderOf(name, shape) {
  if (shape.required) return "";
  if (name in PLACEHOLDERS) return PLACEHOLDERS[name];
  if (shape.default !== undefined && shape.default !== null) return String(shape.default);
  if (shape.description.includes("Rigid if left out")) return "rigid, if held";
  return /default is/.test(shape.description) ? "default" : "optional";
}
