// Keeps the work in the browser, and packs one calculation's inputs into a link. Neither reaches the service.

import { isObject } from "../request/shapes.js";
import { addressOf } from "../service.js";

const FORMAT = 1;
const KEY = `girderwise-work-${FORMAT} ${addressOf("/")}`;

// A tab that is reloaded finds its own work, and a new one that of the tab last used.
const STORES = ["sessionStorage", "localStorage"];

export function storedState() {
  for (const store of STORES) {
    try {
      const state = JSON.parse(window[store].getItem(KEY));
      const isEntry = (entry) => isObject(entry.request) && Array.isArray(entry.leftover);
      if (Number.isFinite(state.clock) && Object.values(state.entries).every(isEntry)) return state;
    } catch {
      // Nothing is kept there, or the browser forbids it.
    }
  }
  return undefined;
}

/** Whether the browser allowed it. */
export function storeState(state) {
  try {
    for (const store of STORES) window[store].setItem(KEY, JSON.stringify(state));
    return true;
  } catch {
    return false;
  }
}

const through = (bytes, stream) => new Response(new Blob([bytes]).stream().pipeThrough(stream));

/** "…/#critical-load=eJy…": the inputs as JSON, deflated, in base64url. A browser sends no fragment to a server. */
export async function linkTo(name, inputs) {
  const bytes = new Uint8Array(await through(JSON.stringify(inputs), new CompressionStream("deflate")).arrayBuffer());
  const packed = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return `${addressOf("/")}#${name}=${packed.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

/** {request, leftover}. Deflate's checksum tells a link that was cut short or changed. */
export async function unpacked(packed) {
  try {
    const bytes = Uint8Array.from(atob(packed.replaceAll("-", "+").replaceAll("_", "/")), (letter) =>
      letter.charCodeAt(0),
    );
    const { request, leftover } = await through(bytes, new DecompressionStream("deflate")).json();
    if (isObject(request) && leftover.every((name) => typeof name === "string")) return { request, leftover };
  } catch {
    // The message below serves for every cause.
  }
  throw new Error(
    "The link is damaged or cut short, so its inputs were not opened. Ask for it again, or for a saved file.",
  );
}
