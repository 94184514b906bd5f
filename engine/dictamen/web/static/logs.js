// A meter log: uploading it, and confirming which column is which.

import { attempt, get } from "./api.js";
import { button, dialog, fill, h, help, labelled, say, select } from "./dom.js";
import { localDate } from "./dates.js";
import { child, draft, isBlank, isCollection, parent, remove, set, type, valueAt, viewOf, within } from "./draft.js";
import { choicesOf, control, group, objectBody } from "./fields.js";
import { uploadButton } from "./files.js";
import { guide } from "./guide.js";

// Shown before any column is chosen for them; the rarer readings are offered in a list.
const USUAL = ["time", "flow", "methane", "flare_temperature", "running"];
const USUAL_KEYS = ["name", "unit", "cumulative"];
const SETTINGS = ["stamp", "date_order", "decimal"];

export function logBody(shape, pointer) {
  const files = [valueAt(child(pointer, "files")) ?? []].flat().filter((file) => typeof file === "string" && file);
  const view = viewOf(`${pointer}/-`), columns = child(pointer, "columns");
  const rest = Object.keys(shape.fields).filter((name) => !["files", "columns"].includes(name));
  const wanted = (at) => draft.noted.has(at) || viewOf(at).open;
  view.open ||= rest.some((name) => wanted(child(pointer, name))) ||
    Object.keys(valueAt(pointer) ?? {}).some((key) => !Object.hasOwn(shape.fields, key));
  const more = () => {
    view.open = true;
    draft.redraw(child(pointer, rest[0]));
  };
  return [
    h("div.row", {},
      uploadButton(say("upload_log"), { kind: "log", multiple: true, primary: !files.length && isBlank(valueAt(columns)) },
        (stored) => confirmColumns(shape, pointer, stored.map((file) => file.path), files)),
      files.length > 0 && button(say("review_columns"), () => confirmColumns(shape, pointer, files, [])),
      !view.open && button(say("log_settings"), more)),
    (files.length > 0 || !guide.on) && group(shape.fields.files, child(pointer, "files")),
    ((!isBlank(valueAt(columns)) && !guide.on) || wanted(columns)) && (columnTable(shape.fields.columns, columns, wanted) ?? group(shape.fields.columns, columns)),
    view.open && objectBody(shape, pointer, rest),
  ];
}

/** The columns in use or asked for, a row each; null if some are unknown. */
export function columnTable(shape, pointer, wanted) {
  const value = valueAt(pointer) ?? {};
  const known = (owner, fields) => isCollection(owner) && Object.keys(owner).every((key) => Object.hasOwn(fields, key));
  const tidy = known(value, shape.fields) && Object.entries(value).every(([name, column]) => known(column ?? {}, shape.fields[name].fields));
  if (!tidy) return null;
  const used = Object.entries(shape.fields).filter(([name]) => !isBlank(value[name]) || wanted(child(pointer, name)));
  const isWanted = (key) => used.some(([name]) => !isBlank(value[name]?.[key]) || wanted(child(child(pointer, name), key)));
  const keys = keysOfColumns(used).filter((key) => USUAL_KEYS.includes(key) || viewOf(`${parent(pointer)}/-`).open || isWanted(key));
  return h("div", { "data-pointer": pointer }, table(used.map(([name, column]) => {
    const at = child(pointer, name);
    const cell = (key) => (column.fields[key] ? h("td", { "data-pointer": child(at, key) },
      control(column.fields[key], child(at, key), { "aria-label": `${column.label}: ${column.fields[key].label}` })) : h("td"));
    return h("tr", { "data-pointer": at }, h("th", { scope: "row" }, column.label), keys.map(cell));
  }), shape, keys));
}

/** The fields that any of these columns has, the usual ones first. */
function keysOfColumns(columns) {
  const keys = columns.flatMap(([, column]) => Object.keys(column.fields));
  return [...new Set([...USUAL_KEYS.filter((key) => keys.includes(key)), ...keys])];
}

function table(rows, shape, keys) {
  const labelOf = (key) => Object.values(shape.fields).find((column) => column.fields[key]).fields[key].label;
  const headings = [say("reading"), ...keys.map(labelOf)].map((words) => h("th", { scope: "col" }, words));
  return h("table.grid.columns", {}, h("thead", {}, h("tr", {}, headings)), h("tbody", {}, rows));
}

async function confirmColumns(shape, pointer, files, earlier) {
  const proposal = await attempt(say("reading_log"), () => get("propose", { log: files[0] }));
  if (!proposal) return draft.redraw();
  const columnsAt = child(pointer, "columns"), columns = shape.fields.columns;
  const chosen = startingColumns(columns, valueAt(columnsAt), proposal);
  const shown = new Set([...USUAL, ...Object.keys(chosen)].filter((name) => columns.fields[name]));
  const mapping = h("div"), warning = h("p.note.invalid", { role: "alert", hidden: true });
  const draw = (focus) => {
    const others = Object.entries(columns.fields).filter(([name]) => !shown.has(name)).map(([name, column]) => [name, column.label]);
    const chooser = select([["", say("other_reading")], ...others], "", { "aria-label": say("other_reading") });
    const rows = Object.entries(columns.fields).filter(([name]) => shown.has(name));
    fill(mapping, table(rows.map(([name, column]) => mappingRow(name, column, (chosen[name] ??= {}), proposal.headings)), columns, keysOfColumns(rows).filter((key) => USUAL_KEYS.includes(key))),
      others.length > 0 && h("div.row", {}, chooser, button(say("add"), () => chooser.value && shown.add(chooser.value) && draw(chooser.value))));
    mapping.querySelector(`[data-reading="${focus}"] select`)?.focus();
  };
  draw();
  const options = SETTINGS.filter((name) => shape.fields[name]).map((name) => {
    const value = String(valueAt(child(pointer, name)) ?? "");
    return [name, select([["", say("automatic")], ...shape.fields[name].choices], value)];
  });
  const keep = h("input", { type: "checkbox", checked: true }), period = h("input", { type: "checkbox" });
  const [start, end] = proposal.period, offersPeriod = start && files.length === 1 && isBlank(valueAt("/period"));

  const accept = () => {
    const used = Object.entries(chosen).filter(([, column]) => column.name);
    const unitless = used.find(([name, column]) => columns.fields[name].fields.unit && !column.unit);
    warning.hidden = !unitless;
    if (unitless) return fill(warning, say("needs_unit", { name: columns.fields[unitless[0]].label }));
    update(child(pointer, "files"), [...new Set([...(keep.checked ? earlier : []), ...files])]);
    for (const name of Object.keys(columns.fields)) update(child(columnsAt, name), chosen[name]?.name ? chosen[name] : undefined);
    for (const [name, { value }] of options) update(child(pointer, name), value || undefined);
    if (period.checked) Object.entries({ start, end }).forEach(([key, day]) => type(child("/period", key), day));
    box.close();
    draft.notes = draft.notes.filter((note) => !within(note.pointers[0] ?? "", pointer));
    return draft.redraw(child(pointer, "files"));
  };
  const box = dialog(say("confirm_columns", { name: files[0] }), [
    preview(proposal),
    help(say("columns_help")),
    proposal.doubts.map((doubt) => h("p.note.advisory", {}, doubt)),
    mapping,
    h("div.fields", {}, options.map(([name, input]) => labelled(shape.fields[name].label, input))),
    earlier.length > 0 && h("label.option", {}, keep, say("keep_files", { names: earlier.join(", ") })),
    offersPeriod && h("label.option", {}, period, say("use_period", { start: localDate(start), end: localDate(end) })),
  ], [warning, button(say("use_columns"), accept, { class: "primary" })]);
}

/** The dossier's own mapping where the file has all its columns, and otherwise the proposal. */
function startingColumns(shape, current, { columns, headings }) {
  const own = Object.entries(isCollection(current) ? current : {}).filter(([name, column]) => shape.fields[name] && column?.name);
  const fits = own.length && own.every(([, column]) => headings.some((heading) => heading.toLowerCase() === String(column.name).toLowerCase()));
  const entries = fits ? own : Object.entries(columns).filter(([name]) => shape.fields[name]);
  return Object.fromEntries(entries.map(([name, column]) => [name, typeof column === "string" ? { name: column } : { ...column }]));
}

function mappingRow(name, column, chosen, headings) {
  const cell = (key) => {
    const field = column.fields[key];
    const options = key === "name" ? headings.filter(Boolean).map((heading) => [heading, heading]) : choicesOf(field);
    const oninput = ({ target }) => {
      if (target.value) chosen[key] = field.kind === "flag" ? target.value === "true" : target.value;
      else delete chosen[key];
    };
    const attributes = { "aria-label": `${column.label}: ${field.label}`, title: field.help, oninput };
    return h("td", {}, select([["", key === "name" ? say("not_in_file") : ""], ...options], String(chosen[key] ?? ""), attributes));
  };
  return h("tr", { "data-reading": name }, h("th", { scope: "row" }, column.label), USUAL_KEYS.filter((key) => column.fields[key]).map(cell));
}

const preview = ({ headings, preview: rows }) =>
  h("div.scroll", { tabindex: 0, role: "group", "aria-label": say("preview") }, h("table.preview", {},
    h("thead", {}, h("tr", {}, headings.map((heading) => h("th", { scope: "col" }, heading)))),
    h("tbody", {}, rows.slice(0, 4).map((row) => h("tr", {}, row.map((cell) => h("td", {}, cell)))))));

function update(pointer, value) {
  if (JSON.stringify(valueAt(pointer) ?? undefined) === JSON.stringify(value)) return;
  if (value === undefined) remove(pointer);
  else set(pointer, value);
}
