// Errors and findings, shown at the fields they concern.

import { h, mark, newId, say } from "./dom.js";
import { draft, isBlank, parent, valueAt } from "./draft.js";
import { suggestButton } from "./passages.js";

const WORST_FIRST = ["invalid", "error", "fail", "missing", "advisory"];
const MOST_AT_A_FIELD = 3;

/** A note belongs at the field most to blame and, if it asks for data, at each blank one. */
export const placesOf = (note) =>
  note.pointers.filter((pointer, index) => !index || (note.status === "missing" && isBlank(valueAt(pointer))));

/** Every pointer that has a note at it or below it. */
export const notedPointers = () => withParents(draft.notes.flatMap(placesOf));

function withParents(pointers) {
  const all = new Set();
  for (const pointer of pointers) {
    for (let at = pointer; at && !all.has(at); at = parent(at)) all.add(at);
  }
  return all;
}

/** The worst status among `[note, pointer]` pairs, and how many fields have it. */
export function tally(placed) {
  const worst = WORST_FIRST.find((status) => placed.some(([note]) => note.status === status));
  const fields = placed.filter(([note]) => note.status === worst).map(([, pointer]) => pointer);
  const count = new Set(fields).size, name = `${say("needed")}: ${count}`;
  if (worst === "missing") return h("span.to-give", { role: "img", title: name, "aria-label": name }, count);
  return worst && mark(worst, count);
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
  const supplied = withParents(draft.edits.map((edit) => edit.pointer));
  for (const note of draft.notes) {
    for (const pointer of placesOf(note)) {
      const element = nearest(elements, pointer);
      if (note.status === "missing" && supplied.has(pointer)) continue;
      if (!element || isOnAnotherPage(element, pointer)) continue;
      if (!placed.has(element)) placed.set(element, []);
      placed.get(element).push([note, pointer]);
    }
  }
  for (const [element, pairs] of placed) {
    if (element.matches("details:not([open])")) element.firstChild.append(" ", tally(pairs));
    else annotate(element, pairs.filter(([note]) => note.text));
  }
}

function isOnAnotherPage(element, pointer) {
  const at = element.dataset.pointer, rows = valueAt(at);
  const index = pointer.slice(at.length + 1).split("/")[0];
  return !element.matches("details:not([open])") && Array.isArray(rows) && index !== "" && Number(index) < rows.length;
}

function annotate(element, pairs) {
  const notes = [...new Set(pairs.map(([note]) => note))];
  if (!notes.length) return undefined;
  // Many rules may wait for one field; one of them is reason enough to fill it in.
  const waiting = notes.find((note) => note.status === "missing");
  const worst = notes.filter((note) => note.status !== "missing" || note === waiting)
    .sort((a, b) => WORST_FIRST.indexOf(a.status) - WORST_FIRST.indexOf(b.status));
  // A field that is merely blank is asked for, not warned of.
  const [, pointer = element.dataset.pointer] = pairs.find(([note]) => note === waiting) ?? [];
  const isAwaited = isBlank(valueAt(pointer)) && !pointer.startsWith("/statements");
  const more = worst.length - MOST_AT_A_FIELD;
  const block = h("div.notes", { id: newId() },
    worst.slice(0, MOST_AT_A_FIELD).map((note) =>
      (note === waiting && isAwaited ? h("p.needed", { title: note.text }, say("needed"))
        : h(`p.note.${note.status}`, {}, mark(note.status), ". ", note.text, note.fix && h("span.fix", {}, note.fix)))),
    more > 0 && h("p.help", {}, say("and_more", { count: more })),
    waiting && !/^\/(statements|evidence)|\/files$/.test(pointer) && suggestButton(pointer));
  if (waiting && isAwaited && worst.length === 1) element.addEventListener("input", () => block.classList.add("given"), { once: true });
  const input = element.querySelector(`[data-control="${CSS.escape(element.dataset.pointer)}"]`);
  input?.setAttribute("aria-describedby", `${block.id} ${input.getAttribute("aria-describedby") ?? ""}`.trim());
  input?.setAttribute("aria-invalid", String(["invalid", "fail"].includes(worst[0].status)));
  if (element.matches("td, tr")) return element.closest("tr").after(h("tr", {}, h("td", { colspan: 9 }, block)));
  if (element.matches("details")) return element.lastChild.prepend(block);
  return element.matches("section") ? element.firstChild.after(block) : element.append(block);
}
