// Starts the page, and joins its buttons to the workspace.

import { byId, element, fill, prose } from "./dom.js";
import { helpAt } from "./form/help.js";
import { listed, note } from "./notes.js";
import { calculationsIn } from "./request/calculations.js";
import { useQuantities } from "./request/quantities.js";
import { fits, leavesOf, respelt } from "./request/shapes.js";
import { Slot } from "./request/slot.js";
import { asWritten } from "./request/wording.js";
import { getJson, hasKey, useKey } from "./service.js";
import { readTable, showCases, solveCases } from "./work/cases.js";
import { bytesOf, isTable, readRequest } from "./work/loading.js";
import { asCurl, asJson, copy, download, openSheet } from "./work/sharing.js";
import { linkTo, unpacked } from "./work/storage.js";
import { Workspace } from "./work/workspace.js";

const spec = await getJson("/openapi.json").catch((failure) => {
  byId("starting").textContent = `The calculator cannot start. ${failure.message} Reload to try again.`;
  throw failure;
});
useQuantities(spec);
const calculations = calculationsIn(spec);
const workspace = new Workspace(calculations, askForKey);
const fileNames = new Map();

const fileName = (ending) => (fileNames.get(workspace.calculation) ?? workspace.calculation.name) + ending;

function drawNavigation() {
  const groups = [...new Set(calculations.map(({ group }) => group))].map((group) => {
    const members = calculations.filter((each) => each.group === group);
    const links = members.map(({ name, title }) => element("a", { href: `#${name}` }, title));
    return element(
      "div",
      { role: "group", "aria-label": group },
      element("span", { "aria-hidden": "true" }, group),
      links,
    );
  });
  fill(byId("calculations"), groups);
}

function open(calculation) {
  for (const link of byId("calculations").querySelectorAll("a")) {
    link.setAttribute("aria-current", link.hash === `#${calculation.name}` ? "page" : "false");
  }
  byId("title").textContent = calculation.summary;
  document.title = `${calculation.title} · Girderwise`;
  fill(byId("help"));
  workspace.open(calculation);
}

function goTo(calculation) {
  if (calculation === workspace.calculation) return;
  history.pushState(null, "", `#${calculation.name}`);
  open(calculation);
}

/** "#name", or "#name=inputs" from a link. The inputs leave the address, so that a reload keeps later edits. */
async function openFromAddress() {
  const [name, packed] = location.hash.slice(1).split("=");
  const named = (wanted) => calculations.find((each) => each.name === wanted);
  const calculation = named(name) ?? named(workspace.work.state.open) ?? calculations[0];
  const inputs = packed !== undefined && (await unpacked(packed).catch((error) => error));
  history.replaceState(null, "", `#${calculation.name}`);
  open(calculation);
  if (inputs instanceof Error) note(inputs.message, { kind: "error" });
  else if (inputs && !named(name))
    note("The link is for a calculation that this service does not have.", { kind: "error" });
  else if (inputs)
    workspace.replace(respelt(calculation.shape, inputs.request), "These are the inputs of the link.", inputs);
}

function askForKey({ status }) {
  if (status !== 401 || !byId("key-form").hidden) return;
  byId("key-form").hidden = false;
  byId("key").focus();
}

function openRequest(calculation, request, name, text) {
  goTo(calculation);
  fileNames.set(calculation, name);
  const kept = leavesOf(Slot.of(calculation.shape, request)).filter(({ shape, value }) => !fits(shape, value));
  const rest =
    kept.length > 0 ? [" The form cannot show ", listed(kept), ": that is kept, shown and sent as it is."] : "";
  workspace.replace(structuredClone(request), [`${text} under ${calculation.title}.`, rest], {
    kind: rest && "warning",
  });
}

async function openCases(file, calculation, { cases, notes = [] }) {
  await solveCases(calculation, cases).catch((failure) =>
    notes.push(`They could not be solved together. ${failure.message}`),
  );
  goTo(calculation);
  showCases(file.name, calculation, cases, notes, ({ name, request }) =>
    openRequest(calculation, request, name, `Opened ${name}`),
  );
  note(`Loaded ${file.name}. Choose a case to open it in the form.`);
}

/** `query` has the user's answers to what a table leaves unsaid. */
async function load(file, query = {}) {
  try {
    const bytes = await bytesOf(file);
    if (isTable(file.name, bytes)) return await loadTable(file, bytes, query);
    const { calculation, request, cases } = await readRequest(bytes, calculations, workspace.calculation);
    if (request) return openRequest(calculation, request, file.name.replace(/\.[^.]*$/, ""), `Loaded ${file.name}`);
    return await openCases(file, calculation, {
      cases: cases.map((each, index) => ({ name: `Case ${index + 1}`, request: each })),
    });
  } catch (error) {
    askForKey(error);
    const [fault] = error.errors ?? [];
    if (fault?.pointer !== "/units")
      return note([`${file.name} was not loaded. `, fault ? asWritten(fault.parts) : error.message], { kind: "error" });
    const systems = Object.keys(spec["x-unit-systems"]).map((units) => [units.replace("-", " and "), { units }]);
    return ask(
      file,
      query,
      `${file.name} does not give its units. Which are its numbers in?`,
      Object.fromEntries(systems),
    );
  }
}

/** `answers` maps a button's text to what it adds to the query. */
function ask(file, query, question, answers) {
  const actions = Object.entries(answers).map(([text, answer]) => [text, () => load(file, { ...query, ...answer })]);
  note(question, { kind: "warning", actions: Object.fromEntries(actions) });
}

async function loadTable(file, bytes, query) {
  const calculation = calculations.find(({ table }) => table);
  const table = await readTable(bytes, calculation, query);
  await openCases(file, calculation, table);
  if (!table.cases.some(({ problem }) => problem?.code === "ambiguous_number")) return;
  const marks = { "A point: 1,800.5": { decimal: "point" }, "A comma: 1.800,5": { decimal: "comma" } };
  ask(file, query, `Some numbers in ${file.name} can be read in two ways. Which is its decimal mark?`, marks);
}

async function copyLink() {
  const { calculation, request, work } = workspace;
  const link = await linkTo(calculation.name, { request, leftover: work.leftover.map(({ key }) => key) });
  if (await copy(link)) note("Copied a link that holds these inputs.");
}

/** What is copied is the calculation's own request, which has no sheet header. */
async function copyAs(write, what) {
  const { project, ...request } = workspace.request;
  if (await copy(write(request))) note(`Copied ${what}${project ? " The sheet header is not part of it." : ""}`);
}

/** Waits for the sheet of the inputs as they are now, so that an earlier one is never handed out. */
async function withSheet(use) {
  const sheet = (await workspace.live.outcome)?.sheet;
  if (sheet) use(sheet);
  else note("There is no sheet for these inputs. See the result.", { kind: "error" });
}

function showResultPanel() {
  byId("result").focus({ preventScroll: true });
  byId("result").scrollIntoView();
}

const CLICKS = {
  load: () => byId("file").click(),
  save: () => download(fileName(".json"), asJson(workspace.request), "application/json"),
  example: () => {
    fileNames.delete(workspace.calculation);
    workspace.reset();
  },
  "copy-link": copyLink,
  "copy-json": () => copyAs(asJson, "the request as JSON."),
  "copy-curl": () => {
    const key = hasKey() ? " It reads your key from the variable GIRDERWISE_CLIENT_KEY." : "";
    copyAs((request) => asCurl(workspace.calculation.path, request), `a curl command for a POSIX shell.${key}`);
  },
  "open-sheet": () =>
    withSheet((sheet) => {
      if (!openSheet(sheet))
        note("The browser did not open a tab. Try again, or choose Save sheet.", { kind: "error" });
    }),
  "save-sheet": () => withSheet((sheet) => download(fileName(".html"), sheet, "text/html")),
  "to-result": showResultPanel,
  "show-result": showResultPanel,
};
for (const [id, action] of Object.entries(CLICKS)) byId(id).addEventListener("click", action);

byId("file").addEventListener("change", async ({ target }) => {
  if (target.files.length > 0) await load(target.files[0]);
  target.value = ""; // so that the same file can be loaded again
});
byId("key-form").addEventListener("submit", (event) => {
  event.preventDefault();
  useKey(byId("key").value);
  workspace.solve();
});
document.addEventListener("focusin", ({ target }) => {
  // It stays while a button has the focus: a change in the bar's height would move the button from under the pointer.
  const help = helpAt(target);
  if (help) fill(byId("help"), prose(help));
});
for (const choice of byId("customary").children)
  choice.addEventListener("click", () => workspace.useCustomary(choice.value));
for (const type of ["dragover", "dragleave", "drop"]) {
  window.addEventListener(type, (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    byId("drop").hidden = type !== "dragover";
    if (type !== "drop") return;
    const { files } = event.dataTransfer;
    if (files.length === 1) load(files[0]);
    else note("Drop one file at a time.", { kind: "error" });
  });
}
window.addEventListener("hashchange", openFromAddress);

byId("version").textContent = spec.info.version;
byId("starting").remove();
byId("calculator").hidden = false;
drawNavigation();
await openFromAddress();
