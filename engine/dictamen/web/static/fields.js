// The controls of a form, drawn from the shape of each field.

import { button, h, help, newId, say, select } from "./dom.js";
import { dateForm, localDate, withCalendar } from "./dates.js";
import { child, draft, isBlank, isCollection, keysOf, remove, rename, set, type, valueAt, viewOf } from "./draft.js";
import { attachButton } from "./files.js";
import { isAsked, narrowed } from "./guide.js";
import { listBody, mapBody } from "./lists.js";
import { columnTable, logBody } from "./logs.js";
import { followingRenames, namesParts, partPicker } from "./parts.js";

export const isSingle = (shape) => !["object", "list", "map"].includes(shape.kind);
const DATED = ["date", "moment"];
const isNumeric = (shape) => ["number", "integer"].includes(shape.kind);

export const caption = (shape) => [shape.label, shape.unit && h("span.unit", {}, ` (${shape.unit})`)];

/** A value as the user would type it. */
export function written(shape, value) {
  if (isCollection(value)) return JSON.stringify(value);
  const text = String(value ?? "");
  if (DATED.includes(shape.kind)) return localDate(text);
  return typeof value === "number" && isNumeric(shape) ? text.replace(".", draft.decimal) : text;
}

export function choicesOf(shape) {
  return shape.kind === "flag" ? [["true", say("yes")], ["false", say("no")]] : shape.choices;
}

export function control(shape, pointer, attributes = {}) {
  const input = bareControl(shape, pointer, attributes);
  return DATED.includes(shape.kind) ? withCalendar(input) : input;
}

function bareControl(shape, pointer, attributes) {
  const value = written(shape, valueAt(pointer));
  const common = { "data-control": pointer, oninput: (event) => type(pointer, event.target.value), ...attributes };
  if (shape.kind === "choice" || shape.kind === "flag") return select([["", ""], ...choicesOf(shape)], value, common);
  // An input would drop the line breaks.
  if (value.includes("\n") || attributes.rows) return h("textarea", { rows: 3, ...common }, value);
  return h(isNumeric(shape) ? "input.number" : "input", {
    value,
    autocomplete: "off",
    placeholder: DATED.includes(shape.kind) ? dateForm(shape.kind) : shape.kind === "days" ? say("days_form") : shape.fraction && say("fraction_form"),
    list: shape.kind === "file" && "folder-files",
    ...common,
  });
}

export function singleField(shape, pointer, attributes = {}) {
  const id = newId();
  const explanation = shape.help && h("p.help", { id: newId() }, shape.help);
  const described = { id, "aria-required": shape.required && "true", "aria-describedby": explanation ? explanation.id : null };
  const input = control(shape, pointer, { ...described, ...followingRenames(pointer), ...attributes });
  return h("div.field", { "data-pointer": pointer },
    h("label", { for: id }, caption(shape), shape.required && h("span.unit", {}, ` · ${say("required")}`)),
    shape.kind === "file" ? h("div.row", {}, input, attachButton(pointer)) : input,
    explanation, isBlank(valueAt(pointer)) && draft.offers[pointer]?.map((offer) => offered(pointer, offer)));
}

/** A value that the protocol gives. It is the user who puts it in. */
function offered(pointer, { value, shown, why }) {
  const use = () => {
    set(pointer, value);
    draft.redraw(pointer);
  };
  return h("p.help.offer", {}, button(say("use_value", { value: shown }), use), why);
}

/** The inside of an object, a list or a table. */
export function body(shape, pointer) {
  const value = valueAt(pointer);
  const fits = isCollection(value) && Array.isArray(value) === (shape.kind === "list");
  if (!fits && (value ?? "") !== "") return oddValue(pointer);
  if (shape.kind === "list") return listBody(shape, pointer);
  if (shape.kind === "map") return mapBody(shape, pointer);
  if (Object.values(shape.fields).every((field) => field.role === "column")) return columnTable(shape, pointer, () => true) ?? objectBody(shape, pointer);
  return shape.role === "log" ? logBody(shape, pointer) : objectBody(shape, pointer);
}

export function objectBody(shape, pointer, names = Object.keys(shape.fields)) {
  const parts = [];
  for (const name of narrowed(pointer, names)) {
    const field = shape.fields[name], at = child(pointer, name);
    if (isSpare(name, pointer)) continue;
    if (namesParts(at)) parts.push(partPicker(field, at));
    else if (!isSingle(field)) parts.push(group(field, at));
    else if (parts.at(-1)?.matches(".fields")) parts.at(-1).append(singleField(field, at));
    else parts.push(h("div.fields", {}, singleField(field, at)));
  }
  return [strayKeys(shape, pointer), parts];
}

/** Of `log` and `logs`, an empty one is offered only where it is the next to fill. */
function isSpare(name, owner) {
  const [first, further] = ["log", "logs"].map((key) => !isBlank(valueAt(child(owner, key))));
  const asked = draft.noted.has(child(owner, name));
  return !asked && (name === "log" ? !first && further : name === "logs" && !first && !further);
}

/** A part that is folded away until it has a value or is asked for. */
export function group(shape, pointer) {
  const open = !isBlank(valueAt(pointer)) || shape.role === "log" || draft.noted.has(pointer);
  return folding("details.group", pointer, caption(shape), open, () => [help(shape.help), body(shape, pointer)]);
}

/** Its content is drawn only while it is open, which keeps long lists quick. */
export function folding(name, pointer, title, usuallyOpen, content) {
  const view = viewOf(pointer);
  view.open ??= usuallyOpen || isAsked(pointer);
  const toggle = (event) => {
    event.preventDefault();
    view.open = !view.open;
    draft.redraw();
  };
  return h(name, { "data-pointer": pointer, open: view.open },
    h("summary", { onclick: toggle, "data-focus": pointer }, title), view.open && h("div.inside", {}, content()));
}

export function removeButton(pointer, name, words = "✕") {
  const title = say("remove", { name });
  return button(words, () => {
    remove(pointer);
    draft.redraw(pointer);
  }, { class: "quiet", "aria-label": title, title });
}

const excerpt = (pointer) => h("code", {}, JSON.stringify(valueAt(pointer)).slice(0, 200));

export const oddValue = (pointer) =>
  h("div.row", {}, say("odd_value"), excerpt(pointer), removeButton(pointer, keysOf(pointer).at(-1), say("delete")));

/** Keys that the protocol does not know. They stay in the file until they are moved or removed. */
export function strayKeys(shape, pointer) {
  const value = valueAt(pointer) ?? {};
  const free = Object.entries(shape.fields).filter(([name]) => (value[name] ?? null) === null);
  return Object.keys(value).filter((key) => !Object.hasOwn(shape.fields, key)).map((key) => {
    const at = child(pointer, key);
    const move = (name) => {
      remove(child(pointer, name));
      rename(at, name);
      draft.redraw(child(pointer, name));
    };
    const options = [["", say("move_to")], ...free.map(([name, field]) => [name, `${field.label} (${name})`])];
    const chooser = select(options, "", { "aria-label": `${key}: ${say("move_to")}` });
    return h("div.stray", { "data-pointer": at }, h("div.row", {}, h("b", {}, key), excerpt(at), chooser,
      button(say("move"), () => chooser.value && move(chooser.value)), removeButton(at, key, say("delete"))));
  });
}
