// Errors and findings, shown at the fields they concern.

import { h, mark, newId, say } from "./dom.js";
import { draft, isBlank, parent, valueAt } from "./draft.js";

const WORST_FIRST = ["invalid", "error", "fail", "missing", "advisory"];
const MOST_AT_A_FIELD = 3;

/** A note belongs at the field most to blame and, if it asks for data, at each blank one. */
export const placesOf = (note) =>
  note.pointers.filter((pointer, index) => !index || (note.status === "missing" && isBlank(valueAt(pointer))));

/** Every pointer that has a note at it or below it. */
export function notedPointers() {
  const noted = new Set();
  for (const pointer of draft.notes.flatMap(placesOf)) {
    for (let at = pointer; at && !noted.has(at); at = parent(at)) noted.add(at);
  }
  return noted;
}

export function tally(notes) {
  const worst = WORST_FIRST.find((status) => notes.some((note) => note.status === status));
  const counted = notes.filter((note) => worst === "advisory" || note.status !== "advisory");
  return worst && mark(worst, counted.length);
}

export function elementsIn(root) {
  return new Map([...root.querySelectorAll("[data-pointer]")].map((element) => [element.dataset.pointer, element]));
}

/** The element of a field or, where it is not drawn, of its nearest parent. */
export function nearest(elements, pointer) {
  let at = pointer;
  while (at && !elements.has(at)) at = parent(at);
  return elements.get(at);
}

export function showNotes(root) {
  const elements = elementsIn(root), placed = new Map();
  for (const note of draft.notes) {
    for (const pointer of placesOf(note)) {
      const element = nearest(elements, pointer);
      if (!element || isOnAnotherPage(element, pointer)) continue;
      if (!placed.has(element)) placed.set(element, new Set());
      placed.get(element).add(note);
    }
  }
  for (const [element, notes] of placed) annotate(element, [...notes]);
}

function isOnAnotherPage(element, pointer) {
  const at = element.dataset.pointer, rows = valueAt(at);
  const index = pointer.slice(at.length + 1).split("/")[0];
  return !element.matches("details:not([open])") && Array.isArray(rows) && index !== "" && Number(index) < rows.length;
}

function annotate(element, notes) {
  if (element.matches("details:not([open])")) return element.firstChild.append(" ", tally(notes));
  const worst = notes.toSorted((a, b) => WORST_FIRST.indexOf(a.status) - WORST_FIRST.indexOf(b.status));
  const more = worst.length - MOST_AT_A_FIELD;
  const block = h("div.notes", { id: newId() },
    worst.slice(0, MOST_AT_A_FIELD).map((note) =>
      h(`p.note.${note.status}`, {}, mark(note.status), " ", note.text, note.fix && h("span.fix", {}, note.fix))),
    more > 0 && h("p.help", {}, say("and_more", { count: more })));
  const input = element.querySelector(`[data-control="${CSS.escape(element.dataset.pointer)}"]`);
  input?.setAttribute("aria-describedby", `${block.id} ${input.getAttribute("aria-describedby") ?? ""}`.trim());
  input?.setAttribute("aria-invalid", String(["invalid", "fail"].includes(worst[0].status)));
  if (element.matches("td, tr")) return element.closest("tr").after(h("tr", {}, h("td", { colspan: 9 }, block)));
  if (element.matches("details")) return element.lastChild.prepend(block);
  return element.matches("section") ? element.firstChild.after(block) : element.append(block);
}
