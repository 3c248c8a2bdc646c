// The page's words for the API's fields. One that is missing here still appears, under its own name.
// A key is "field", or "owner.field", where the owner is the type of the object or the field that holds it.

const LABELS = {
  units: "Units in saved files",
  E: "Elastic modulus E",
  G: "Shear modulus G",
  I_major: "I major",
  I_minor: "I minor",
  at: "Position",
  stations: "Points reported",
  project: "Sheet header",
  "project.name": "Project",
  "section.name": "Shape",
  "end_section.name": "Shape",
  "girder.name": "Shape",
  "body.name": "Shape",
  "truck.name": "Truck",

  "flange.width": "Width W",
  left_slope: "Left slope n₁",
  right_slope: "Right slope n₂",
  crown: "Crown from left tip, C",
  crown_from_web: "Crown from web",
  thickness_end: "Least thickness, ends",
  thickness_mid: "Least thickness, midspan",
  left_overhang: "Left overhang, as cast",
  round_to: "Round the overhang to",
  overhang: "Overhang",
  far_overhang: "Overhang, far end",
  checks: "Sections to check",
  strands: "Strand groups",
  x: "x",
  y: "y",
  harp_at: "Harp point",
  points: "Outline points",
  concrete_strength: "Concrete strength f′c",
  cable_angle_deg: "Cable angle",
  required_fs_cracking: "Required FS, cracking",
  required_fs_failure: "Required FS, failure",
  required_fs_rollover: "Required FS, rollover",
  "side_load.value": "Weight",
  "side_load.offset": "Right of the web",
  support: "Truck or bearings",

  EI_minor: "EI minor",
  EI_major: "EI major",
  EI_warping: "EI warping",
  I_warping: "Warping constant",
  J: "Torsion constant J",
  beta: "Wagner's βx",
  top_width: "Top flange width",
  top_thickness: "Top flange thickness",
  bottom_width: "Bottom flange width",
  bottom_thickness: "Bottom flange thickness",
  end_section: "Taper to",
  align: "Align segments on",
  "point.value": "Force",
  "distributed.value": "Intensity",
  "moment.value": "Moment",
  "axial.value": "Compression",
  end_value: "Intensity at its end",
  offset: "Offset above the level",
  scaled: "Scaled by the load factor",
  case: "Load case",
  "supports.lateral": "Holds sideways",
  "supports.twist": "Holds twist",
  minor_rotation: "Holds rotation in plan",
  warping: "Holds warping",
  rigid: "Held rigidly",
  web_distortion: "Let the web bend",
  girders: "Girders side by side",
  "girders.count": "Number of girders",
  major_axis_curvature: "Major-axis curvature",
  brace: "Brace to design",
  positions: "Positions to try",
  count: "Number of braces",
  run_off: "Wheels may run off",

  code: "Design code",
  yield_strength: "Yield strength",
  combinations: "Load combinations",
  family: "Family of shapes",
  "brace_strengths.brace": "Brace number",
  max_depth: "Greatest depth",
  kc: "kc",
  alpha_m: "αm",
  gamma_M0: "γM0",
  gamma_M1: "γM1",
};

// A request's own fields, by the beam or the lift that it holds, which has others of the same names.
const BESIDE = {
  beam: { braces: "Braces to try", loads: "Wheels", start: "First position allowed", end: "Last position allowed" },
  lifting: { start: "Least overhang", end: "Greatest overhang" },
};

const ITEMS = {
  "Sections to check": "Check",
  "Braces to try": "Trial brace",
  "Load combinations": "Combination",
  "Outline points": "Point",
};

const CHOICES = {
  true: "yes",
  false: "no",
  cross_frame: "cross-frame",
  self_weight: "self-weight",
  en1993: "EN 1993-1-1",
  aisc360: "AISC 360-22",
  aashto: "AASHTO LRFD",
  as4100: "AS 4100",
  lrfd: "LRFD",
  asd: "ASD",
};

const own = (table, key) => (Object.hasOwn(table, key) ? table[key] : undefined);

export const inWords = (choice) => own(CHOICES, choice) ?? String(choice).replaceAll("_", " ");
export const nameInWords = (name) => own(LABELS, name) ?? name[0].toUpperCase() + name.slice(1).replaceAll("_", " ");
export const itemOf = (label) => own(ITEMS, label) ?? label.replace(/s$/, "");

/** The keys under which a field of this slot may be listed, the most particular first. */
export function keysOf(owner, name) {
  const holder = owner.isItem ? owner.parent : owner;
  const owners = [owner.value?.type, holder.parent && holder.key].filter((each) => typeof each === "string");
  return [...owners.map((each) => `${each}.${name}`), name];
}

export function labelOf(owner, name) {
  const beside = own(BESIDE[Object.keys(BESIDE).find((sibling) => owner.fields.has(sibling))] ?? {}, name);
  return beside || nameInWords(keysOf(owner, name).find((key) => own(LABELS, key)) ?? name);
}

/** What an empty field stands for. */
export function placeholderOf({ shape, parent }) {
  if (shape.required) return parent.parent && !parent.shape.required && !parent.value ? "none" : "";
  return shape.ifEmpty ?? String(shape.default ?? "optional");
}
