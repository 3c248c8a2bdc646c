// Must compile against the types generated from the spec. .ci/contract checks that it does.
import type { components, operations } from "./girderwise";

type Schemas = components["schemas"];
type Reply = operations["criticalLoad"]["responses"][200]["content"]["application/json"];

const beam: Schemas["CriticalLoadRequest"] = {
  units: "N-m",
  length: 2.5,
  section: { type: "rigidities", EI_minor: 1040, GJ: 21.15, EI_warping: 1.347 },
  loads: [{ type: "point", at: 2.5, value: 100, level: "top_flange" }],
  braces: [{ type: "full", at: 1.25 }],
};

// @ts-expect-error: the tag decides the fields, and a point load needs `at`.
export const misplaced: Schemas["CriticalLoadRequest"]["loads"] = [{ type: "point", value: 1 }];

export async function loadFactor(url: string): Promise<number | null> {
  const response = await fetch(`${url}/v1/buckling/critical-load`, { method: "POST", body: JSON.stringify(beam) });
  if (!response.ok) {
    const problem: Schemas["Problem"] = await response.json();
    throw new Error(problem.errors.map((error) => error.pointer).join() || problem.detail);
  }
  const reply: Reply = await response.json();
  return reply.load_factor;
}
