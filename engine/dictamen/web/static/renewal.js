// What a new period takes from outside: its logs, into the mappings that were kept, and validated values.

import { attempt, get, post } from "./api.js";
import { button, dialog, h, help, say, tell } from "./dom.js";
import { child, draft, isBlank, set, valueAt, within } from "./draft.js";
import { uploadButton } from "./files.js";
import { guide } from "./guide.js";
import { parts } from "./parts.js";

const STAMPS = ["date", "time"];
const plain = (text) => String(text).normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().replace(/[^\p{L}\p{N}]+/gu, " ").trim();

/** The logs that have their columns and no files. */
function waiting() {
  return parts().flatMap(({ id, pointer }) => {
    const further = valueAt(child(pointer, "logs")) ?? [];
    const logs = [child(pointer, "log"), ...Object.keys(further).map((index) => `${pointer}/logs/${index}`)];
    return [...logs, ...logs.map((at) => child(at, "methane_samples"))]
      .filter((at) => !isBlank(valueAt(child(at, "columns"))) && !valueAt(child(at, "files"))?.length)
      .map((at) => {
        const { columns, where, sheet } = valueAt(at), named = Object.entries(columns).filter(([, column]) => column?.name);
        const readings = named.filter(([name]) => !STAMPS.includes(name)).map(([, column]) => String(column.name));
        return { id, at, readings, headings: named.map(([, column]) => plain(column.name)), part: JSON.stringify([where, sheet]) };
      });
  });
}

export const awaitsLogs = () => waiting().length > 0;

export const renewButton = () =>
  h("div.drop.row", {}, h("span", {}, say("renew_logs_help")), uploadButton(say("renew_logs"), { kind: "log", multiple: true, primary: true }, confirmFiles));

/** Two logs that would read the same column of a file cannot both have it. */
function isLikely(log, file, logs) {
  const fits = (one) => one.headings.every((heading) => file.headings.includes(heading));
  const rivals = logs.filter((other) => other !== log && fits(other) && other.part === log.part &&
    other.readings.some((reading) => log.readings.includes(reading)));
  const isNamed = (one) => ` ${plain(file.path)} `.includes(` ${plain(one.id)} `);
  const beats = (other) => (isNamed(log) === isNamed(other) ? log.headings.length > other.headings.length : isNamed(log));
  return fits(log) && rivals.every(beats);
}

async function confirmFiles(stored) {
  const read = async () => {
    const files = [];
    for (const { path } of stored) files.push({ path, headings: (await get("propose", { log: path })).headings.map(plain) });
    return files;
  };
  const files = await attempt(say("reading_log"), read), logs = waiting();
  if (!files) return;
  const nameOf = ({ path }) => path.split("/").at(-1);
  const boxes = logs.map((log) => files.map((file) => h("input", { type: "checkbox", checked: isLikely(log, file, logs) })));
  const row = (log, index) => h("tr.first", {}, h("th", { scope: "row" }, log.id), h("td", {}, log.readings.join(", ")),
    h("td", {}, h("div.row", { role: "group", "aria-label": log.id }, files.map((file, column) => h("label.option", {}, boxes[index][column], nameOf(file))))));
  const spare = files.filter((_, column) => !boxes.some((own) => own[column].checked));
  const accept = async () => {
    logs.forEach(({ at }, index) => {
      const chosen = files.filter((_, column) => boxes[index][column].checked).map(({ path }) => path);
      if (!chosen.length) return;
      set(child(at, "files"), chosen);
      draft.notes = draft.notes.filter((note) => !within(note.pointers[0] ?? "", at));
    });
    box.close();
    guide.asked.clear();
    await draft.save();
  };
  const headings = ["belongs_to", "columns", "files"].map((name) => h("th", { scope: "col" }, say(name)));
  const box = dialog(say("confirm_renewal"), [
    help(say("confirm_renewal_help")),
    spare.length > 0 && h("p.note.advisory", {}, say("unmatched_files", { names: spare.map(nameOf).join(", ") })),
    h("table.grid.signals", {}, h("thead", {}, h("tr", {}, headings)), h("tbody", {}, logs.map(row))),
  ], button(say("use_files"), accept, { class: "primary" }));
}

export function takeValidatedButton() {
  const take = async () => {
    if (draft.edits.length && !(await draft.save())) return;
    const values = await attempt(say("checking"), () => post("take-validated", {}));
    if (!values) return;
    for (const [pointer, value] of Object.entries(values)) set(pointer, value);
    if (await draft.save()) tell("saved", say("validated_taken", { count: Object.keys(values).length - 1 }), " ", h("a", { href: "#" }, say("see_result")));
  };
  return draft.data.stage === "verification" && isBlank(draft.data.validation_dossier) && h("div.row", {}, button(say("take_validated"), take));
}
