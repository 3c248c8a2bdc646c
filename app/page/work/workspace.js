// Joins the work to the form and the result, and says what each action did, with a way back.

import { button, byId, element, fill } from "../dom.js";
import { Form } from "../form/form.js";
import { listed, note } from "../notes.js";
import { memberIn } from "../request/calculations.js";
import { customaryOf, USUAL_SYSTEM } from "../request/quantities.js";
import { asShown, asStored, inUnits, unconvertible } from "../request/units.js";
import { Live } from "../result/live.js";
import { clearResult, showFailure, showLeftover, showResult, showWaiting } from "../result/result.js";
import { presetIn, presetsFor } from "./presets.js";
import { memberOf, whole } from "./shared-member.js";
import { storedState, storeState } from "./storage.js";
import { Work } from "./work.js";

const UNITS_IN_WORDS = { us: "ft, in and kip", si: "m, mm and kN" };

export class Workspace {
  constructor(calculations, onFailure) {
    this.work = new Work(calculations, storedState());
    this.form = new Form(byId("form"), {
      edit: (slot) => {
        this.work.edited(slot);
        note(); // its Undo would now take this edit back too
        this.solve({ typing: true });
      },
      change: (text, action) => {
        const undo = this.#undo();
        action();
        note(text, { actions: undo });
      },
      units: (units) => this.#changeUnits(units, units, asStored),
      stage: (field) => this.#arrive(() => this.work.stage(field)),
    });
    this.live = new Live({
      waiting: showWaiting,
      solved: (outcome) => showResult(this.form, outcome, this.#offerFor(outcome.reply)),
      failed: (failure, willRetry) => {
        showFailure(this.form, failure, willRetry, () => this.solve());
        onFailure(failure);
      },
    });
  }

  get calculation() {
    return this.work.calculation;
  }

  get request() {
    return this.work.request;
  }

  solve(options) {
    const { leftover, isExample, state } = this.work;
    byId("origin").textContent = isExample ? "Worked example" : "";
    byId("unkept").hidden = storeState(state);
    if (leftover.length === 0) return this.live.solve(this.calculation, this.request, options);
    this.live.stop();
    const kind = this.calculation.subject.kind;
    return showLeftover(leftover, kind, {
      "Clear them": () => this.#do("Cleared them.", () => this.work.confirm({ clearing: true })),
      [`They suit this ${kind}`]: () => this.#do("Kept them.", () => this.work.confirm()),
    });
  }

  open(calculation) {
    this.#arrive(() => this.work.open(calculation));
  }

  replace(request, text, { leftover, ...options } = {}) {
    this.#do(text, () => this.work.replace(request, leftover), options);
  }

  reset() {
    this.#do("This is the worked example again.", () => this.work.reset());
  }

  useCustomary(customary) {
    if (customary !== customaryOf(this.form.units))
      this.#changeUnits(USUAL_SYSTEM[customary], UNITS_IN_WORDS[customary], asShown);
    else this.work.state.customary = customary;
  }

  #arrive(go) {
    const undo = this.#undo();
    const { from, isTaken, hasReplaced } = go() ?? {};
    this.#show();
    const { kind } = this.calculation.subject;
    if (!from) note();
    else if (!isTaken)
      note(
        `The ${kind} under ${from.title} is of a type that ${this.calculation.title} does not take, so this is another one.`,
      );
    else
      note(`This is the ${kind} from ${from.title}.`, {
        actions: hasReplaced ? { "Keep the earlier one": undo.Undo } : {},
      });
  }

  #do(text, action, { kind, actions } = {}) {
    const undo = this.#undo();
    const hadFocus = byId("result").contains(document.activeElement);
    action();
    this.#show();
    if (hadFocus) byId("result").focus({ preventScroll: true });
    note(text, { kind, actions: { ...actions, ...undo } });
  }

  #undo() {
    const before = structuredClone(this.work.state);
    return {
      Undo: () => {
        this.work.restore(before);
        this.#show();
        note("Undone.");
      },
    };
  }

  #show() {
    if (this.form.calculation !== this.calculation) this.#drawPresets();
    this.form.show(this.calculation, this.request);
    for (const choice of byId("customary").children)
      choice.setAttribute("aria-pressed", choice.value === customaryOf(this.form.units));
    clearResult();
    this.solve();
  }

  #drawPresets() {
    const presets = presetsFor(memberIn(this.calculation, {})).map((preset) =>
      button([preset.picture, preset.name], () => this.#start(preset)),
    );
    fill(byId("presets"), presets.length > 0 && element("span", { "aria-hidden": "true" }, "Start from"), presets);
  }

  /** An example's units say nothing of its reader's, so until they choose, the browser's language does. */
  #start(preset) {
    const chosen = this.work.isExample ? this.work.state.customary : customaryOf(this.form.units);
    const customary = chosen ?? (navigator.language === "en-US" ? "us" : "si");
    const fields = whole(this.calculation, presetIn(preset, USUAL_SYSTEM[customary]));
    this.#do(`Started from “${preset.name}”.`, () => this.work.start(fields));
    this.form.focus(this.form.member.child("length"));
  }

  /** A calculation whose beam has no section, and whose reply names one, has chosen it. */
  #offerFor({ name }) {
    const { calculation, request } = this;
    const owner = this.work.calculations.find(
      ({ subject }) => subject.kind === calculation.subject.kind && subject.at[0] === "",
    );
    if (!name || this.form.member.fields.has("section") || !owner?.shape.fields.has("section")) return undefined;
    const fields = whole(owner, { ...memberOf(calculation, request), section: { type: "catalogue", name } });
    const take = () =>
      this.#do(`The beam is a ${name} in the other calculations.`, () => {
        this.work.confirm(); // a worked example that is built on is no longer one
        this.work.start(fields, owner);
      });
    return button(`Use ${name} for this beam`, take);
  }

  #changeUnits(units, inWords, reread) {
    const { calculation, request, form } = this;
    const leftover = this.work.leftover.map(({ key }) => key);
    const keepNumbers = () =>
      this.replace(reread(calculation, request, units), `The numbers are as they were, and are read in ${inWords}.`, {
        leftover,
      });
    if (!form.units) return keepNumbers();
    const actions = { "Keep the numbers instead": keepNumbers };
    const stuck = unconvertible(calculation, request);
    if (stuck.length === 0)
      return this.#do(`Converted to ${inWords}.`, () => this.work.restate(inUnits(calculation, request, units)), {
        actions,
      });
    this.#show();
    return note(
      ["The units are as they were, because ", listed(stuck), " cannot be converted. Correct or remove that first."],
      { kind: "error", actions },
    );
  }
}
