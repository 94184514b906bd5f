// Pasting a table from a spreadsheet. The server reads it; nothing is taken until it reads whole.

import { Refusal, post } from "./api.js";
import { button, dialog, fill, h, help, labelled, say, select } from "./dom.js";
import { append, child, draft, isBlank, isCollection, parent, set, shapeAt, valueAt, within } from "./draft.js";

const PAUSE_MS = 150;
const doubts = () => ({
  decimal: [[".", say("decimal_point")], [",", say("decimal_comma")]],
  order: [["dmy", say("day_first")], ["mdy", say("month_first")]],
  dash: [["zero", say("dash_zero")], ["blank", say("dash_blank")]],
});

/** Several cells pasted into one field of a list are meant for the list. */
export function divertTable(event) {
  const text = event.clipboardData.getData("text/plain");
  if (!event.target.matches("input") || !/[\t\n]/.test(text.trim())) return;
  let pointer = event.target.closest("[data-pointer]")?.dataset.pointer;
  while (pointer && !shapeAt(pointer)?.item) pointer = parent(pointer);
  if (!pointer || pointer === "/statements") return;
  event.preventDefault();
  openPaste(shapeAt(pointer), pointer, text);
}

export function openPaste(shape, pointer, text = "") {
  const existing = Object.values(isCollection(valueAt(pointer)) ? valueAt(pointer) : {}).filter((row) => !isBlank(row)).length;
  const take = (replace) => (value) => {
    if (replace) {
      set(pointer, value);
      draft.notes = draft.notes.filter((note) => !within(note.pointers[0] ?? "", pointer));
    } else if (shape.kind === "list") value.forEach((row) => append(pointer, row));
    else Object.entries(value).forEach(([key, item]) => set(child(pointer, key), item));
    draft.redraw(pointer);
  };
  pasteDialog(shape.label, pointer, text, existing
    ? [[say(shape.kind === "list" ? "add_rows" : "merge_rows"), take(false)], [say("replace_rows", { count: existing }), take(true)]]
    : [[say("use_rows"), take(true)]]);
}

/** `uses` are the words of each button, and what it does with the table as read. */
export function pasteDialog(name, pointer, text, uses) {
  const outcome = h("div", { "aria-live": "polite" });
  let choices = {}, answer = null, turn = 0, timer;
  const actions = uses.map(([words, use], index) => button(words, () => {
    box.close();
    use(answer.value);
  }, { class: !index && "primary" }));
  const offer = (ready) => actions.forEach((action) => (action.disabled = !ready));

  async function read(changes, focus) {
    const own = ++turn;
    offer(false);
    Object.assign(choices, changes);
    const reply = area.value.trim() ? await post("paste", { pointer, text: area.value, ...choices }).catch((error) => error) : null;
    if (own !== turn) return;
    answer = reply;
    fill(outcome, reply instanceof Refusal ? h("p.note.invalid", {}, reply.message) : reply && report(reply, choices, read));
    outcome.querySelector(`[name="${focus}"]`)?.focus();
    offer(Object.keys(reply?.value ?? {}).length > 0);
  }
  const oninput = () => {
    turn++;
    choices = {};
    offer(false);
    clearTimeout(timer);
    timer = setTimeout(read, PAUSE_MS);
  };
  const area = h("textarea.pasted", { rows: 5, wrap: "off", oninput }, text);
  read();
  const box = dialog(say("paste_title", { name }), [labelled(say("paste_here"), area), outcome], actions);
}

function report(answer, choices, read) {
  const options = [["", say("choose_field")], ["-", say("ignore_column")], ...answer.targets];
  const heading = (column, index) => {
    const name = answer.headings?.[index] || say("column", { number: index + 1 });
    const onchange = ({ target }) => read({ columns: answer.columns.with(index, target.value) }, target.name);
    return h("th", { scope: "col" }, labelled(name, select(options, column, { name: `column-${index}`, onchange, "aria-invalid": String(!column) })));
  };
  const asked = Object.entries(doubts()).filter(([name]) => choices[name] || answer.doubts.includes(name));
  const question = ([name, answers]) => labelled(say(`ask_${name}`),
    select([["", ""], ...answers], choices[name] ?? "", { name, onchange: ({ target }) => read({ [name]: target.value }, name) }));
  return [
    h("div.fields", {}, asked.map(question)),
    h("div.scroll", {}, h("table.preview", {}, h("thead", {}, h("tr", {}, answer.columns.map(heading))),
      h("tbody", {}, answer.preview.map((row) => h("tr", {}, row.map((cell) => h("td", {}, cell))))))),
    help(say("rows_read", { count: answer.count })),
    answer.skipped.length > 0 && help(say("rows_skipped", { rows: answer.skipped.join("; ") })),
    answer.problems.map((problem) => h("p.note.invalid", {}, problem)),
  ];
}
