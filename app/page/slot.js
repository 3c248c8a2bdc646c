// A place in a request, which a control reads and writes. The request itself is the only state.

import { isAbsent } from "./shapes.js";

export class Slot {
  /** The root has no parent, and holds the request as its `key`. */
  constructor(shape, label, parent, key) {
    Object.assign(this, { shape, label, parent, key });
    const step = () => String(key).replaceAll("~", "~0").replaceAll("/", "~1");
    this.pointer = parent ? `${parent.pointer}/${step()}` : "";
  }

  get value() {
    if (!this.parent) return this.key;
    const holder = this.parent.value;
    return !isAbsent(holder) && Object.hasOwn(holder, this.key) ? holder[this.key] : undefined;
  }

  /** "Load 2, Position z". */
  get title() {
    const named = this.parent?.parent && typeof this.key !== "number";
    return named ? `${this.parent.title}, ${this.label}` : this.label;
  }

  set(value) {
    if (isAbsent(this.parent.value)) this.parent.set({});
    this.parent.value[this.key] = value;
  }

  /** An optional object or list that is left empty goes too, so that its default applies again. */
  remove() {
    const holder = this.parent.value;
    if (isAbsent(holder)) return;
    if (Array.isArray(holder)) holder.splice(this.key, 1);
    else delete holder[this.key];
    if (this.parent.parent && !this.parent.shape.required && !Object.keys(holder).length) this.parent.remove();
  }
}
