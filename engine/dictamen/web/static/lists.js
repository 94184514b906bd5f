// Lists, and tables by year or by name.

import { button, h, help, labelled, say, select } from "./dom.js";
import { append, child, draft, isCollection, keysOf, parent, remove, rename, set, shapeAt, type, valueAt, viewOf } from "./draft.js";
import { body, caption, choicesOf, control, folding, isSingle, removeButton, written } from "./fields.js";
import { attachDocuments, citeDocuments } from "./files.js";
import { openPaste } from "./paste.js";

const PAGE_ROWS = 40;
const MOST_COLUMNS = 8;

export function listBody(shape, pointer) {
  const { item } = shape, rows = valueAt(pointer) || null;
  if (item.role === "citation") return citations(pointer);
  if (shape.most === 2 && item.kind === "number" && !(rows?.length > 2)) return range(shape, pointer);
  const add = () => {
    const added = append(pointer, isSingle(item) ? null : {});
    draft.redraw(added);
  };
  const plain = item.kind === "file" || item.role === "log";
  const [shown, pager] = page(pointer, rows ?? []);
  return [
    pager,
    rows?.length ? rowsOf(shape, pointer, shown) : (rows || !draft.noted.has(pointer)) && help(say(rows ? "declared_none" : "not_given")),
    h("div.row", {},
      item.role === "document" && attachDocuments(pointer),
      (!shape.most || (rows?.length ?? 0) < shape.most) && button(say("add"), add, { "data-focus": `${pointer}/-` }),
      !shape.most && !plain && button(say("paste"), () => openPaste(shape, pointer)),
      !rows?.length && !shape.most && !plain && noneBox(pointer, rows)),
  ];
}

/** A minimum and a maximum, either of which may be typed first. */
function range(shape, pointer) {
  const end = (name, index) => {
    const at = child(pointer, index);
    const oninput = ({ target }) => {
      if (valueAt(pointer)?.length !== 2) set(pointer, [valueAt(child(pointer, 0)) ?? null, null]);
      type(at, target.value);
    };
    return h("div", { "data-pointer": at }, labelled(say(name), control(shape.item, at, { oninput })));
  };
  return h("div.fields", {}, ["minimum", "maximum"].map(end));
}

/** `[]` declares that there are none; an absent list is still to be given. */
function noneBox(pointer, rows) {
  const onchange = ({ target }) => {
    if (target.checked) set(pointer, []);
    else remove(pointer);
    draft.redraw();
  };
  return h("label.option", {}, h("input", { type: "checkbox", checked: Boolean(rows), onchange, "data-focus": `${pointer}/none` }), say("none"));
}

/** The indices on show, and the controls that choose them. */
function page(pointer, rows) {
  const view = viewOf(pointer);
  let indices = rows.map((_, index) => index);
  if (rows.length <= PAGE_ROWS) return [indices, null];
  const wanted = (view.search ?? "").trim().toLowerCase();
  if (wanted) indices = indices.filter((index) => JSON.stringify(rows[index]).toLowerCase().includes(wanted));
  if (view.onlyNoted) indices = indices.filter((index) => draft.noted.has(child(pointer, index)));
  const first = Math.min(view.first ?? 0, Math.max(0, Math.ceil(indices.length / PAGE_ROWS) - 1) * PAGE_ROWS);
  const last = Math.min(first + PAGE_ROWS, indices.length);
  const change = (changes) => {
    Object.assign(view, { first: 0 }, changes);
    draft.redraw();
  };
  const focus = (name) => ({ "data-focus": `${pointer}/${name}` });
  const pager = h("div.row.pager", {},
    h("input", { type: "search", value: view.search, placeholder: say("search"), "aria-label": say("search"),
      oninput: ({ target }) => change({ search: target.value }), ...focus("search") }),
    h("label.option", {}, h("input", { type: "checkbox", checked: view.onlyNoted,
      onchange: ({ target }) => change({ onlyNoted: target.checked }), ...focus("noted") }), say("only_noted")),
    h("span.range", {}, say("range", { first: Math.min(first + 1, last), last, count: indices.length })),
    button(say("previous"), () => change({ first: first - PAGE_ROWS }), { disabled: !first, ...focus("previous") }),
    button(say("next"), () => change({ first: last }), { disabled: last === indices.length, ...focus("next") }));
  return [indices.slice(first, last), pager];
}

/** Opens every card and turns every page on the way to a field. */
export function reveal(pointer) {
  for (let at = pointer; at; at = parent(at)) {
    viewOf(at).open = true;
    const index = Number(keysOf(at).at(-1));
    const hidden = !document.querySelector(`[data-pointer="${CSS.escape(at)}"]`);
    if (hidden && Array.isArray(valueAt(parent(at)))) {
      Object.assign(viewOf(parent(at)), { search: "", onlyNoted: false, first: index - (index % PAGE_ROWS) });
    }
  }
}

function rowsOf(shape, pointer, shown) {
  const { item } = shape, pointers = shown.map((index) => child(pointer, index));
  const nameOf = (at) => `${shape.label} ${Number(keysOf(at).at(-1)) + 1}`;
  if (isSingle(item)) {
    return h("div.values", {}, pointers.map((at) =>
      h("div", { "data-pointer": at }, h("div.row", {}, control(item, at, { "aria-label": nameOf(at) }), removeButton(at, nameOf(at))))));
  }
  const fields = Object.entries(item.fields);
  const plain = (row) => isCollection(row) && Object.keys(row).every((key) => Object.hasOwn(item.fields, key));
  const flat = fields.length <= MOST_COLUMNS && fields.every(([, field]) => isSingle(field)) && item.role !== "document";
  if (flat && pointers.map(valueAt).every(plain)) return grid(fields, pointers, nameOf);
  return pointers.map((at) => folding("details.card", at, cardTitle(item, at), valueAt(pointer).length === 1,
    () => [body(item, at), h("div.row.end", {}, removeButton(at, nameOf(at), say("delete_item")))]));
}

function cardTitle(item, pointer) {
  if (item.role === "log") {
    const { files, columns } = valueAt(pointer) ?? {}, { fields } = item.fields.columns;
    const held = Object.keys(columns ?? {}).filter((name) => fields[name] && !["date", "time"].includes(name));
    return [[files ?? say(held.length ? "awaits_files" : "new_item")].flat().join(", "), h("span.unit", {}, held.map((name) => ` · ${fields[name].label}`))];
  }
  const words = Object.entries(item.fields).filter(([, field]) => isSingle(field) && field.kind !== "flag").map(([name, field]) => {
    const text = written(field, valueAt(child(pointer, name)));
    return choicesOf(field).find(([key]) => key === text)?.[1] ?? (text && `${text} ${field.unit}`.trim());
  }).filter(Boolean);
  const [name = say("new_item"), ...rest] = words.slice(0, 3);
  return [name, h("span.unit", {}, rest.map((word) => ` · ${word}`))];
}

function grid(fields, pointers, nameOf) {
  const headings = fields.map(([, field]) => h("th", { scope: "col" }, caption(field)));
  const rows = pointers.map((at) => h("tr", { "data-pointer": at },
    fields.map(([name, field]) => h(`td.${field.kind}-cell`, { "data-pointer": child(at, name) },
      control(field, child(at, name), { "aria-label": `${nameOf(at)}: ${field.label}` }))),
    h("td", {}, removeButton(at, nameOf(at)))));
  return [
    h("div.scroll", {}, h("table.grid", {}, h("thead", {}, h("tr", {}, headings, h("td"))), h("tbody", {}, rows))),
    fields.map(([, field]) => field.help && help(`${field.label}: ${field.help}`)),
  ];
}

export function mapBody(shape, pointer) {
  const keys = Object.keys(valueAt(pointer) || {});
  const add = () => {
    const years = Object.keys(valueAt(pointer) || {}).filter((key) => /^\d{4}$/.test(key));
    const added = child(pointer, shape.by_year && years.length ? Math.max(...years) + 1 : "");
    if (valueAt(added) === undefined) set(added, null);
    draft.redraw(added);
  };
  const cites = (key) => pointer === "/references" && isCollection(valueAt(child(pointer, key)));
  const pairs = keys.filter((key) => !cites(key)).map((key) => pair(shape, child(pointer, key)));
  return [
    keys.filter(cites).map((key) => citation(child(pointer, key), h("span.field-name", {}, key))),
    keys.length ? h(shape.by_year ? "div.pairs.years" : "div.pairs", {}, pairs) : help(say("not_given")),
    h("div.row", {}, button(say("add"), add, { "data-focus": `${pointer}/-` }), button(say("paste"), () => openPaste(shape, pointer))),
  ];
}

/** A key and its value. The row follows its key as that is retyped, without being redrawn. */
function pair(shape, first) {
  let pointer = first;
  const owner = parent(first), key = keysOf(first).at(-1), keyName = say(shape.by_year ? "year" : "name");
  const oninput = ({ target }) => {
    const name = target.value.trim(), renamed = child(owner, name);
    const taken = renamed !== pointer && valueAt(renamed) !== undefined;
    target.setCustomValidity(taken ? say("repeated", { name }) : "");
    if (taken || renamed === pointer) return;
    rename(pointer, name);
    pointer = renamed;
  };
  const drop = () => {
    remove(pointer);
    draft.redraw(owner);
  };
  return h("div", { "data-pointer": first }, h("div.row", {},
    h("input.key", { value: key, placeholder: keyName, "aria-label": `${shape.label}: ${keyName}`, oninput, "data-keep": key !== "" }),
    control(shape.item, first, { "aria-label": `${shape.label} ${key}`, oninput: ({ target }) => type(pointer, target.value) }),
    button("✕", drop, { class: "quiet", "aria-label": say("remove", { name: key }) })));
}

export const documentOptions = () =>
  (Array.isArray(draft.data.evidence) ? draft.data.evidence : []).filter((entry) => entry?.id).map(({ id, title }) => [String(id), String(title || id)]);

/** A workbook is cited by its cell, and any other document by its page. */
function citation(at, ...before) {
  const { fields } = shapeAt("/statements/any/evidence/0"), entry = valueAt(at), chosen = String(entry?.id ?? "");
  const path = [draft.data.evidence].flat().find((document) => String(document?.id) === chosen)?.path;
  const place = entry?.cell || (!entry?.page && /\.xls[xm]$/i.test(path)) ? "cell" : "page";
  const part = (name) => control(fields[name], child(at, name), { class: name, "aria-label": fields[name].label, placeholder: fields[name].label });
  return h("div", { "data-pointer": at }, h("div.row.citation", {}, before,
    select([["", say("choose_document")], ...documentOptions()], chosen, { "aria-label": fields.id.label, "data-keep": chosen !== "",
      oninput: ({ target }) => type(child(at, "id"), target.value) }),
    part(place), part("quote"), removeButton(at, say("citation"))));
}

/** Evidence is cited by picking it from the dossier's documents. */
export function citations(pointer, ...extras) {
  const options = documentOptions(), cited = Array.isArray(valueAt(pointer)) ? valueAt(pointer) : [];
  const cite = () => draft.redraw(append(pointer, options.length === 1 ? { id: options[0][0] } : {}));
  return [
    cited.map((_, index) => citation(child(pointer, index))),
    h("div.row", {}, options.length > 0 && button(say("cite"), cite), citeDocuments(pointer), extras),
  ];
}
