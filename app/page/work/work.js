// The inputs of every calculation. They share one beam and one girder: whichever was edited last.
//
// Each calculation has an entry:
//   request    its inputs
//   edited     when they were last changed in its own form, on the state's `clock`
//   seen       up to when it has taken in the edits of the others
//   example    how much is still the worked example's: "all", "member" (its beam or girder) or "none"
//   leftover   its fields that were entered for another beam or girder. While there are any, it has no result.

import { memberIn } from "../request/calculations.js";
import { customaryOf, USUAL_SYSTEM } from "../request/quantities.js";
import { isAbsent, isObject } from "../request/shapes.js";
import { inUnits, unitsOf } from "../request/units.js";
import { boundFields, canTake, emptied, haveOneMember, memberOf, strandsFor, withMember } from "./shared-member.js";

// An edit here makes it another girder. One of its flange alone does not, with its own prestress in sight below.
const ANOTHER_GIRDER = /^\/(length|girder(\/(name|body.*|points.*|area|depth))?)$/;
const DESIGN = ["code", "yield_strength", "combinations", "brace_strengths"];

export class Work {
  /** `state` is all that is kept between visits. */
  constructor(calculations, state) {
    this.calculations = calculations;
    this.state = { entries: {}, clock: 0, ...state };
  }

  get request() {
    return this.#entry(this.calculation).request;
  }

  get isExample() {
    return this.#entry(this.calculation).example === "all";
  }

  /** The slots whose values wait to be confirmed. */
  get leftover() {
    if (this.isExample) return [];
    const member = memberIn(this.calculation, this.request);
    const holder = this.calculation.stages.size > 0 ? member : (member.parent ?? member);
    return this.#entry(this.#stage)
      .leftover.map((name) => holder.child(name))
      .filter(({ value }) => !isAbsent(value));
  }

  /** The calculation that owns the inputs in view: this one, or the one whose whole request it holds. */
  get #stage() {
    return this.calculation.stages.get(memberIn(this.calculation, this.request).key) ?? this.calculation;
  }

  /** {from, isTaken, hasReplaced}, if another calculation has since had a different beam or girder. */
  open(calculation) {
    this.calculation = calculation;
    this.state.open = calculation.name;
    const news = calculation.stages.size > 0 ? this.#restage() : this.#catchUp(calculation);
    if (this.state.project) this.request.project = structuredClone(this.state.project);
    else delete this.request.project;
    return news;
  }

  /** Makes the request hold the inputs of the calculation that this field is for. */
  stage(field) {
    const { calculation } = this;
    const [entry, stage] = [this.#entry(calculation), calculation.stages.get(field)];
    const news = this.#catchUp(stage);
    const { project, ...inner } = structuredClone(this.#entry(stage).request);
    const outer = inUnits(calculation, this.#own(calculation), inner.units);
    for (const name of calculation.stages.keys()) delete outer[name];
    Object.assign(entry, {
      request: { ...outer, [field]: inner },
      example: this.#entry(stage).example,
      seen: this.state.clock,
    });
    return news;
  }

  /** After the form has changed the request at `slot`. */
  edited(slot) {
    this.state.project = this.request.project;
    if (/^\/project(\/|$)/.test(slot.pointer)) return;
    const entry = this.#publish();
    const stage = this.#stage;
    const within = stage === this.calculation ? slot.pointer : slot.pointer.replace(/^\/[^/]*/, "");
    const isGirder = stage.subject.kind === "girder";
    const isMember = (isGirder ? /^\/(length|girder)(\/|$)/ : /^\/beam\//).test(within);
    if (isMember && (entry.example !== "none" || (isGirder && ANOTHER_GIRDER.test(within)))) {
      Object.assign(entry, { example: "none", leftover: boundFields(stage, entry.request) });
    }
    // Strengths name their braces by number, which a change to the list may have given to others.
    if (within === "/beam/braces") this.#markLeftover(stage, "brace_strengths");
    // The force at a later stage is what is left of this one.
    const later = this.calculations.slice(this.calculations.indexOf(stage) + 1);
    if (within.startsWith("/strands")) for (const each of later) this.#markLeftover(each, "strands");
    // A number that is typed again is confirmed. The other rows of a table are not.
    entry.leftover = entry.leftover.filter((name) => within !== `/${name}` || Array.isArray(slot.value));
  }

  /** A whole request, as from a file, whose inputs belong together unless `leftover` names some. */
  replace(request, leftover = []) {
    this.state.project = request.project;
    this.#entry(this.calculation).request = request;
    Object.assign(this.#publish(), { example: "none", leftover });
  }

  /** The same inputs in other units. */
  restate(request) {
    this.#entry(this.calculation).request = request;
    this.state.customary = customaryOf(unitsOf(this.calculation, request));
    if (!this.isExample) this.#publish();
  }

  /** Another beam or girder, for this calculation or for `calculation`. */
  start(fields, calculation = this.#stage) {
    this.#catchUp(calculation);
    this.#take(calculation, fields);
    this.#stamp(calculation);
    this.open(this.calculation);
  }

  reset() {
    delete this.state.entries[this.calculation.name];
    Object.assign(this.#entry(this.calculation), { seen: this.state.clock });
    this.open(this.calculation);
  }

  /** Goes back to an earlier state, in which the open calculation takes nothing from the others. */
  restore(state) {
    this.state = state;
    for (const each of [this.calculation, ...this.calculation.stages.values()]) this.#entry(each).seen = state.clock;
    this.open(this.calculation);
  }

  confirm({ clearing = false } = {}) {
    if (clearing) for (const slot of this.leftover) slot.remove();
    this.#publish().leftover = [];
  }

  #entry(calculation) {
    const { entries, customary } = this.state;
    if (!isObject(entries[calculation.name]?.request)) {
      entries[calculation.name] = {
        request: structuredClone(calculation.example),
        edited: 0,
        seen: 0,
        example: "all",
        leftover: [],
      };
    }
    const entry = entries[calculation.name];
    if (entry.example === "all" && customary && customary !== customaryOf(unitsOf(calculation, entry.request))) {
      entry.request = inUnits(calculation, entry.request, USUAL_SYSTEM[customary]);
    }
    return entry;
  }

  /** Takes in the stage that was edited since, if one was, and otherwise the one that it had. */
  #restage() {
    const { calculation } = this;
    const { seen } = this.#entry(calculation);
    if (this.isExample && this.#sources(calculation, seen).length === 0) return undefined;
    const newer = this.#sources(calculation, seen).map((source) =>
      [...calculation.stages].find(([, stage]) => stage === source),
    );
    return this.stage(newer.findLast(Boolean)?.[0] ?? memberIn(calculation, this.request).key);
  }

  #stamp(calculation) {
    const entry = this.#entry(calculation);
    entry.edited = entry.seen = ++this.state.clock;
    if (entry.example === "all") entry.example = "member";
    return entry;
  }

  /** Records the inputs in view as the latest, and gives the entry that owns them. */
  #publish() {
    const [stage, wasExample] = [this.#stage, this.isExample];
    if (stage === this.calculation) return this.#stamp(stage);
    const inner = structuredClone(memberIn(this.calculation, this.request).value);
    Object.assign(
      this.#stamp(stage),
      { request: isObject(inner) ? inner : {} },
      wasExample && { example: "member", leftover: [] },
    );
    this.#stamp(this.calculation);
    return this.#entry(stage);
  }

  /** The other calculations on the same beam or girder that were edited after `seen`, the earliest first. */
  #sources(calculation, seen) {
    const when = ({ name }) => this.state.entries[name]?.edited ?? 0;
    const kin = this.calculations.filter(
      (each) => each !== calculation && each.subject.kind === calculation.subject.kind,
    );
    const edited = kin.filter((each) => each.stages.size === 0 && when(each) > seen);
    return edited.filter((each) => unitsOf(each, this.#entry(each).request)).sort((a, b) => when(a) - when(b));
  }

  #catchUp(calculation) {
    const entry = this.#entry(calculation);
    const sources = this.#sources(calculation, entry.seen).map((from) => ({
      from,
      request: this.#entry(from).request,
    }));
    if (sources.length === 0) return undefined;
    const members = sources.map(({ from, request }) => memberOf(from, request));
    const { from } = sources.at(-1);
    if (!canTake(calculation, members.at(-1))) return { from, isTaken: false };
    const { request, leftover, example } = entry;
    // Each in turn, since the latest may lack what an earlier one has, such as a section.
    for (const member of members) if (canTake(calculation, member)) this.#take(calculation, member);
    const isSame = example !== "all" && haveOneMember(calculation, request, entry.request);
    if (isSame) Object.assign(entry, { leftover, example });
    this.#takeStrands(calculation, sources);
    this.#takeDesign(calculation, sources);
    entry.seen = this.state.clock;
    return isSame ? undefined : { from, isTaken: true, hasReplaced: example !== "all" };
  }

  /** The request that is to get another beam or girder. */
  #own(calculation) {
    const { request, example } = this.#entry(calculation);
    return example === "all" ? emptied(calculation, request) : request;
  }

  #take(calculation, fields) {
    const entry = this.#entry(calculation);
    entry.request = withMember(calculation, this.#own(calculation), fields);
    Object.assign(entry, { example: "none", leftover: boundFields(calculation, entry.request) });
  }

  #takeStrands(calculation, sources) {
    const entry = this.#entry(calculation);
    const source = sources.findLast(({ request }) => request.strands);
    if (!source || !calculation.shape.fields.has("strands")) return;
    const strands = strandsFor(
      entry.request.strands,
      inUnits(source.from, source.request, entry.request.units).strands,
    );
    if (!strands) return;
    entry.request.strands = strands;
    this.#markLeftover(calculation, "strands");
  }

  /** The code, steel and combinations go from one design calculation to another, as sure as they were there. */
  #takeDesign(calculation, sources) {
    const entry = this.#entry(calculation);
    const { from, request } = sources.findLast(({ from }) => from.shape.fields.has(DESIGN[0])) ?? {};
    if (!from || !calculation.shape.fields.has(DESIGN[0])) return;
    const theirs = withMember(from, request, memberOf(calculation, entry.request));
    for (const name of DESIGN) {
      if (isAbsent(theirs[name])) delete entry.request[name];
      else entry.request[name] = theirs[name];
    }
    const { leftover, example } = this.#entry(from);
    Object.assign(
      entry,
      haveOneMember(from, request, theirs)
        ? { leftover, example }
        : { leftover: boundFields(calculation, entry.request) },
    );
  }

  #markLeftover({ name }, field) {
    const entry = this.state.entries[name];
    if (entry?.request[field] && entry.example !== "all") entry.leftover = [...new Set([...entry.leftover, field])];
  }
}
