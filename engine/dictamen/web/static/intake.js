// Several logs at once: confirming which signals belong to the header, a line or a device.

import { attempt, post } from "./api.js";
import { button, dialog, fill, h, help, say, select } from "./dom.js";
import { localDate } from "./dates.js";
import { append, child, draft, isBlank, set, type, valueAt } from "./draft.js";
import { uploadButton } from "./files.js";
import { guide } from "./guide.js";
import { parts } from "./parts.js";

const SECTIONS = { device: "/devices", line: "/lines" };
const STAMPS = ["date", "time"];

export const takesLogs = (name) => ["devices", "lines", "total_meter"].includes(name) && "lines" in draft.shape.fields;

export const intakeButton = () =>
  h("div.row", {}, uploadButton(say("upload_plant"), { kind: "log", multiple: true }, (stored) => confirmPlant(stored.map((file) => file.path))),
    help(say("upload_plant_help")));

async function confirmPlant(files) {
  const proposal = await attempt(say("reading_log"), () => post("propose-plant", { files }));
  if (!proposal) return;
  const columns = draft.shape.fields.devices.item.fields.log.fields.columns.fields;
  const owners = parts();
  const ownerOf = ({ owner: id, kind }) => {
    const known = owners.findIndex((part) => (kind === "header" ? part.kind === kind : part.id === id));
    return known < 0 ? owners.push({ id, kind }) - 1 : known;
  };
  const entries = proposal.logs.map((entry) => ({ ...entry, choice: String(ownerOf(entry)) }));
  if (!owners.some(({ kind }) => kind === "header")) owners.push({ id: "header", kind: "header" });
  const options = owners.map(({ id, kind, pointer }, index) =>
    [String(index), `${id} (${say(`part_${kind}`)}${pointer ? "" : `, ${say("part_new")}`})`]);
  const readings = (entry) => Object.entries(entry.log.columns).filter(([name]) => !STAMPS.includes(name) && columns[name]);

  const rows = entries.flatMap((entry) => readings(entry).map(([name, column], index, all) => {
    const { label, fields } = columns[name], heading = column.name ?? column, names = entry.log.files.join(", ");
    const spanning = (content) => !index && h("td", { rowspan: all.length }, content);
    return h(index ? "tr" : "tr.first", {}, spanning(names), h("td", {}, heading), h("td", {}, label),
      h("td", {}, fields.unit && select([["", ""], ...fields.unit.choices], column.unit ?? "",
        { "aria-label": `${names}, ${heading}: ${fields.unit.label}`, oninput: ({ target }) => (column.unit = target.value) })),
      spanning(select([...options, ...Object.keys(SECTIONS).map((kind) => [kind, say(`another_${kind}`)]), ["", say("leave_out")]], entry.choice,
        { "aria-label": `${names}, ${heading}: ${say("belongs_to")}`, oninput: ({ target }) => (entry.choice = target.value) })));
  }));
  const warning = h("p.note.invalid", { role: "alert", hidden: true }), period = h("input", { type: "checkbox" });
  const [start, end] = proposal.period;

  const accept = () => {
    const used = entries.filter((entry) => entry.choice);
    const unitless = used.flatMap(readings).find(([name, column]) => columns[name].fields.unit && !column.unit);
    warning.hidden = !unitless;
    if (unitless) return fill(warning, say("needs_unit", { name: unitless[1].name }));
    for (const entry of used) addLog(owners[entry.choice] ?? { id: freeId(entry.owner, owners), kind: entry.choice }, entry.log);
    for (const [line, fed] of Object.entries(proposal.feeds)) {
      const { pointer } = owners.find(({ id }) => id === line) ?? {};
      const entered = fed.filter((id) => parts().some((part) => part.id === id));
      if (pointer?.startsWith("/lines/") && entered.length && !valueAt(child(pointer, "feeds"))) set(child(pointer, "feeds"), entered);
    }
    if (period.checked) Object.entries({ start, end }).forEach(([key, day]) => type(child("/period", key), day));
    box.close();
    // Only the check can tell which of a new device's many fields are needed.
    return guide.on ? draft.save() : draft.redraw();
  };
  const headings = ["file", "heading", "reading", "unit", "belongs_to"].map((name) => h("th", { scope: "col" }, say(name)));
  const box = dialog(say("confirm_plant"), [
    help(say("columns_help")),
    h("div.scroll", {}, h("table.grid.signals", {}, h("thead", {}, h("tr", {}, headings)), h("tbody", {}, rows))),
    proposal.doubts.map((doubt) => h("p.note.advisory", {}, doubt)),
    start && isBlank(valueAt("/period")) && h("label.option", {}, period, say("use_period", { start: localDate(start), end: localDate(end) })),
  ], [warning, button(say("use_signals"), accept, { class: "primary" })]);
}

function freeId(wanted, owners) {
  let id = wanted;
  for (let copy = 2; [...owners, ...parts()].some((part) => part.id === id); copy++) id = `${wanted}-${copy}`;
  return id;
}

/** Further files of a log that the part already has join that log. */
function addLog(owner, proposed) {
  const spelt = Object.entries(proposed.columns).map(([name, column]) => [name, typeof column === "string" ? { name: column } : column]);
  const log = { ...proposed, columns: Object.fromEntries(spelt) };
  if (!owner.pointer && owner.kind === "header") set("/total_meter/id", owner.id);
  owner.pointer ??= owner.kind === "header" ? "/total_meter" : append(SECTIONS[owner.kind], { id: owner.id });
  const list = child(owner.pointer, "logs"), mapped = (one) => JSON.stringify([one?.where, Object.entries(one?.columns ?? {}).map(([name, column]) => [name, column?.name]).sort()]);
  const same = [child(owner.pointer, "log"), ...(valueAt(list) ?? []).map((_, index) => child(list, index))].find((at) => mapped(valueAt(at)) === mapped(log));
  if (same) set(child(same, "files"), [...new Set([...(valueAt(child(same, "files")) ?? []), ...log.files])]);
  else append(list, log);
}
