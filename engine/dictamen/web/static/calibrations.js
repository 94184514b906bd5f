// A pasted calibration sheet: each row is a check, and goes to its instrument.

import { button, h, help, say, tell } from "./dom.js";
import { append, child, draft, isBlank, set, valueAt } from "./draft.js";
import { pasteDialog } from "./paste.js";

const LIST = "/instruments";
const same = (one, other) => !isBlank(one) && String(one).replace(/\s/g, "").toLowerCase() === String(other).replace(/\s/g, "").toLowerCase();

export function sheetButton() {
  const open = () => pasteDialog(say("calibration_sheet"), `${LIST}/-/checks`, "", [[say("add_checks"), deal]]);
  return h("div.row", {}, button(say("paste_sheet"), open), help(say("paste_sheet_help")));
}

/** A serial number that differs is another instrument under the same tag. */
function instrumentOf({ id, serial_number: serial }, added) {
  const listed = valueAt(LIST) ?? [], agrees = (one) => isBlank(serial) || isBlank(one?.serial_number);
  let index = listed.findIndex((one) => same(serial, one?.serial_number) && (isBlank(id) || same(id, one.id) || same(`${id} ${serial}`, one.id)));
  if (index < 0) index = listed.findIndex((one) => same(id, one?.id) && agrees(one));
  if (index >= 0) return child(LIST, index);
  const name = listed.some((one) => same(id, one?.id)) ? `${id} ${serial}` : id ?? serial;
  added.push(name);
  return append(LIST, { id: name });
}

function deal(rows) {
  const added = [];
  for (const { id, measures, model, serial_number, ...check } of rows) {
    const at = instrumentOf({ id, serial_number }, added), checks = child(at, "checks");
    for (const [name, value] of Object.entries({ measures, model, serial_number })) {
      if (value !== undefined && isBlank(valueAt(child(at, name)))) set(child(at, name), value);
    }
    // A row that is there already adds nothing. One that finds another drift is a further check.
    const known = (valueAt(checks) ?? []).some((one) => ["date", "kind", "drift_percent"].every((key) => check[key] === undefined || one?.[key] === check[key]));
    if (!known) append(checks, check);
  }
  draft.redraw();
  tell("pending", say("checks_read", { count: rows.length }), " ", added.length > 0 && say("instruments_added", { names: added.join(", ") }), " ", say("unsaved"));
}
