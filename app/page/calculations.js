// The calculations on the page: how each is named, told from a file, and summed up.
// `figures` names fields of the reply, and the first `headline` of them are set large.

import { shapeOf } from "./shapes.js";

const GIRDER = "Deck girder";
const BEAM = "Cantilever and bracing";
const BASE = { base_load_factor: "Load factor, no trial brace" };

// `subject` reads the girder or beam from a request, and `adopt` makes a request that has it.
const ON_A_BEAM = { family: BEAM, subject: (request) => request.beam, adopt: (request, beam) => ({ ...request, beam }) };

function girderOf({ units, length, unit_weight }, { flange, body, left_overhang, round_to }) {
  return { units, length, unit_weight, flange, body, left_overhang, round_to };
}

const CALCULATIONS = [
  {
    path: "/v1/girders/flange-cg",
    label: "Flange CG",
    family: GIRDER,
    recognise: (file) => "flange" in file && !("girder" in file),
    subject: (request) => girderOf(request, request),
    adopt: (request, girder) => ({ ...request, ...girder }),
    headline: 3,
    figures: {
      k: "k, balanced",
      left_overhang: "Left overhang",
      right_overhang: "Right overhang",
      cg_offset: "CG right of the web",
      shape: "Top",
      flange_area: "Mean flange area",
      volume: "Volume",
      weight: "Weight",
    },
  },
  {
    path: "/v1/girders/lifting",
    label: "Lifting",
    family: GIRDER,
    recognise: (file) => "girder" in file || "checks" in file,
    subject: (request) => (request.girder?.type === "deck_girder" ? girderOf(request, request.girder) : undefined),
    adopt: (request, { units, length, unit_weight, ...girder }) => {
      return { ...request, units, length, unit_weight, girder: { type: "deck_girder", ...girder } };
    },
    verdict({ passes, stable }) {
      if (passes) return { good: true, text: "Passes: both factors of safety reach their required values" };
      return { good: false, text: stable ? "Fails: a factor of safety is too low" : "Fails: the girder cannot hang" };
    },
    headline: 3,
    figures: { fs_cracking: "FS against cracking", fs_failure: "FS against failure", tilt: "Tilt (+ is right side low)" },
  },
  {
    path: "/v1/buckling/critical-load",
    label: "Critical load",
    family: BEAM,
    recognise: (file) => !("beam" in file) && ["section", "segments", "loads"].some((name) => name in file),
    subject: ({ project, ...beam }) => beam,
    adopt: ({ project }, beam) => ({ ...beam, project }),
    headline: 3,
    figures: {
      load_factor: "Load factor",
      critical_moment: "Critical moment",
      bracing_ratio: "Bracing ratio c",
      critical_loads: "Loads at buckling",
      critical_moment_at: "Critical moment at z",
      unbraced_load_factor: "Load factor, unbraced",
      reversed_load_factor: "Load factor, loads reversed",
      beam_parameter: "Beam parameter K",
      error_estimate: "Relative error",
    },
  },
  {
    ...ON_A_BEAM,
    path: "/v1/buckling/brace-sweep",
    label: "Brace sweep",
    recognise: (file) => "beam" in file && "braces" in file,
    headline: 0,
    figures: { ...BASE, error_estimate: "Relative error" },
  },
  {
    ...ON_A_BEAM,
    path: "/v1/buckling/brace-optimum",
    label: "Best position",
    recognise: (file) => "brace" in file && !isPlaced(file),
    headline: 3,
    figures: { at: "Best position z", load_factor: "Load factor", ratio: "Bracing ratio c", ...BASE, error_estimate: "Relative error" },
  },
  {
    ...ON_A_BEAM,
    path: "/v1/buckling/brace-stiffness",
    label: "Brace stiffness",
    recognise: (file) => "brace" in file && isPlaced(file),
    headline: 2,
    figures: {
      stiffness: "Stiffness needed",
      target_load_factor: "Target load factor",
      ideal_stiffness: "Ideal stiffness",
      rigid_load_factor: "Load factor, rigid brace",
      ...BASE,
      error_estimate: "Relative error",
    },
  },
  {
    ...ON_A_BEAM,
    path: "/v1/buckling/moving-load",
    label: "Moving load",
    recognise: (file) => "beam" in file && "loads" in file,
    headline: 2,
    figures: { load_factor: "Least load factor", worst_at: "First wheel at z", error_estimate: "Relative error" },
  },
];

const SCOPES = {
  [GIRDER]: "x runs to the right, y up from the soffit and z along the girder. The sheet lists the assumptions.",
  [BEAM]: "An elastic critical load is not a design resistance. The sheet lists the assumptions.",
};

function isPlaced(file) {
  return file.brace?.at !== undefined || "target_load_factor" in file;
}

/** The calculations, with their shapes and examples from the spec. A form's shape includes the sheet's header. */
export function calculationsIn(spec) {
  return CALCULATIONS.map((calculation) => {
    const { summary, requestBody, responses } = spec.paths[calculation.path].post;
    const report = spec.paths[`${calculation.path}/report`].post.requestBody;
    // The spec's examples ask for few positions, to keep their replies short. Curves need the default.
    const { positions, ...example } = requestBody.content["application/json"].example;
    return {
      ...calculation,
      name: calculation.path.split("/").pop(),
      noun: calculation.family === GIRDER ? "girder" : "beam",
      scope: SCOPES[calculation.family],
      summary,
      example,
      shape: shapeOf(report.content["application/json"].schema, spec),
      replyShape: shapeOf(responses[200].content["application/json"].schema, spec),
    };
  });
}
