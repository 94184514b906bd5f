// The guided order: Next and Back lead through the sections that still need something.

import { button, h, say } from "./dom.js";
import { child, draft, isCollection, parent } from "./draft.js";

export const guide = {
  /** Whether only the fields that are needed are on show. */
  on: false,
  /** Those fields and their parents. One stays while its section is open, even once it is filled. */
  asked: new Set(),
  /** The sections that Next has left, for Back. */
  behind: [],
  /** What each of them still needed when it was left. */
  passed: new Map(),
};

/** A file holds a null where a new dossier or period left something to be filled in. */
export function blanks(value = draft.data, pointer = "") {
  if (value === null) return [pointer];
  return isCollection(value) ? Object.entries(value).flatMap(([key, item]) => blanks(item, child(pointer, key))) : [];
}

export function ask(pointers) {
  for (const pointer of pointers) {
    for (let at = pointer; at && !guide.asked.has(at); at = parent(at)) guide.asked.add(at);
  }
}

export const isAsked = (pointer) => guide.on && guide.asked.has(pointer);

/** The fields of an object to show. One that nothing singles out, such as a new item, is whole. */
export function narrowed(pointer, names) {
  const asked = names.filter((name) => isAsked(child(pointer, name)));
  return asked.length ? asked : names;
}

/** `ahead` are the titles of the sections to come. */
export function steps({ ahead, back, next }) {
  const onchange = ({ target }) => {
    guide.on = target.checked;
    draft.redraw();
  };
  return [
    button(say("back"), back, { id: "back", disabled: !guide.behind.length }),
    h("label.option", {}, h("input", { type: "checkbox", id: "only-needed", checked: guide.on, onchange }), say("only_needed")),
    h("span.help", {}, ahead.length ? say("up_next", { title: ahead[0], count: ahead.length }) : say("last_step")),
    button(say(ahead.length ? "go_on" : "finish"), next, { id: "next", class: "primary" }),
  ];
}
