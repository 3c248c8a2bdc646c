// Reads a request file as forgivingly as the service does, and refuses one that it cannot hold exactly.

import { bestFit } from "../request/calculations.js";
import { isObject, respelt } from "../request/shapes.js";
import { postJson } from "../service.js";

const MOST_BYTES = 5 * 1024 * 1024;
const TOKEN = /("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|[{}]/g;

export async function bytesOf(file) {
  if (file.size > MOST_BYTES) throw new Error("It is larger than 5 MB, the most that a request may be.");
  return new Uint8Array(await file.arrayBuffer());
}

/** By its name if that tells, and otherwise by whether it starts as JSON does. */
export function isTable(name, bytes) {
  if (/\.json$/i.test(name)) return false;
  return (
    /\.(csv|tsv|xls[xm]?|ods)$/i.test(name) || !/^\s*([[{]|$)/.test(decoded(bytes) ?? new TextDecoder().decode(bytes))
  );
}

/** {calculation, request}, or {calculation, cases} for a batch. Throws an Error that says why not. */
export async function readRequest(bytes, calculations, current) {
  const unicode = decoded(bytes);
  const text = unicode ?? new TextDecoder("windows-1252").decode(bytes);
  const { content, fault } = parsed(text);
  if (fault || unicode === undefined) {
    // The service names the line and the likely cause, and knows Windows-1252 from damaged text.
    const refusal = await postJson(current.path, bytes).then(
      () => undefined,
      (failure) => failure,
    );
    if (refusal?.status === 400) throw refusal;
    if (fault) throw new Error(`It is not JSON in UTF-8, UTF-16 or Windows-1252: ${fault}`);
  }
  refuseDuplicates(text);
  if (!isObject(content)) throw new Error("A request is one JSON object, in curly brackets.");
  const isBatch = "cases" in content;
  const requests = isBatch ? content.cases : [content];
  if (
    !Array.isArray(requests) ||
    requests.length === 0 ||
    !requests.every(isObject) ||
    (isBatch && Object.keys(content).length > 1)
  ) {
    throw new Error('A batch has only "cases": a list of one or more requests, each in curly brackets.');
  }
  const calculation = bestFit([current, ...calculations], requests);
  const cases = requests.map((request) => respelt(calculation.shape, request));
  return isBatch ? { calculation, cases } : { calculation, request: cases[0] };
}

/** UTF-16 is known by its mark or by the zero bytes of plain letters. Undefined if it is not Unicode. */
function decoded(bytes) {
  const [first, second] = bytes;
  const isBig = first === 0 || (first === 0xfe && second === 0xff);
  const isLittle = second === 0 || (first === 0xff && second === 0xfe);
  const encoding = isBig ? "utf-16be" : isLittle ? "utf-16le" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/^\ufeff+/, "");
  } catch {
    return undefined;
  }
}

function parsed(text) {
  // JSON.stringify would turn an overflowed number into null, which counts as absent.
  const keepOverflow = (_, value) => (value === Infinity || value === -Infinity ? String(value) : value);
  try {
    return { content: JSON.parse(text, keepOverflow) };
  } catch (error) {
    return { fault: error.message };
  }
}

/** JSON.parse keeps the last of two equal keys without a word. `text` is known to be valid JSON. */
function refuseDuplicates(text) {
  const open = [];
  for (const { 0: token, 1: quoted, 2: colon, index } of text.matchAll(TOKEN)) {
    if (token === "{") open.push(new Set());
    else if (token === "}") open.pop();
    else if (colon) {
      const name = JSON.parse(quoted);
      if (open.at(-1).has(name)) {
        const line = text.slice(0, index).split("\n").length;
        throw new Error(`"${name}" on line ${line} is a duplicate key: it is given twice in one object. Keep one.`);
      }
      open.at(-1).add(name);
    }
  }
}
