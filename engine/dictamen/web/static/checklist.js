// The statements that only a reader can judge, open ones first.

import { citeManyButton } from "./citing.js";
import { button, h, help, mark, say } from "./dom.js";
import { child, draft, isCollection, set, type, valueAt, viewOf } from "./draft.js";
import { oddValue, removeButton, singleField, strayKeys } from "./fields.js";
import { citations } from "./lists.js";
import { suggestButton } from "./passages.js";

export function checklist(shape, pointer) {
  const value = valueAt(pointer) ?? {};
  if (!isCollection(value) || Array.isArray(value)) return oddValue(pointer);
  const view = viewOf(pointer);
  const items = draft.checklist.map((item) => ({ ...item, at: child(pointer, item.id) })).filter((item) => item.known || valueAt(item.at) !== undefined);
  const open = items.filter((item) => item.open || draft.noted.has(item.at));
  const shown = view.all || !open.length ? items : items.filter((item) => open.includes(item) || item.at === view.wanted);
  const onchange = ({ target }) => {
    view.all = target.checked;
    draft.redraw();
  };
  return [
    help(say("checklist_help")),
    h("div.row.pager", {}, h("b", {}, say("open_items", { open: open.length, count: items.length })),
      open.length > 0 && h("label.option", {}, h("input", { type: "checkbox", checked: view.all, onchange, "data-focus": `${pointer}/all` }), say("show_all")),
      citeManyButton(shown.filter((item) => item.known && isCollection(valueAt(item.at) ?? {})))),
    shown.map((item, index) => [
      item.group !== shown[index - 1]?.group && item.group && h("h3", {}, item.group),
      statement(shape.item, item, shown[index - 1]),
    ]),
  ];
}

function statement(shape, { at, id, title, clause, status, known, mayNotApply }, previous) {
  const { answer, note } = shape.fields;
  const value = valueAt(at) ?? {}, cited = child(at, "evidence");
  const frame = (...content) => h("fieldset.statement", { "data-pointer": at }, h("legend", {}, title), content);
  if (!isCollection(value) || Array.isArray(value)) return frame(oddValue(at));
  const choices = answer.choices.filter(([key]) => key !== "not_applicable" || mayNotApply || value.answer === key);
  const radio = ([key, label]) => h("label.option", {}, h("input", { type: "radio", name: at, checked: value.answer === key,
    onchange: () => type(child(at, "answer"), key) }), label);
  const repeat = () => {
    const above = valueAt(child(previous.at, "evidence"));
    if (above?.length) set(cited, above.map((entry) => ({ id: entry.id })));
    draft.redraw(child(cited, 0));
  };
  const noteAt = child(at, "note");
  const explain = () => draft.redraw(noteAt);
  const noted = value.note || viewOf(noteAt).open || mayNotApply;
  return frame(
    h("p.help", {}, status && status !== "missing" && [mark(status), " · "], clause, !known && removeButton(at, id, say("delete"))),
    strayKeys(shape, at),
    h("div.answer", {},
      h("div", { "data-pointer": child(at, "answer") }, h("div.row", {}, choices.map(radio))),
      h("div", { "data-pointer": cited }, citations(cited, known && suggestButton(at),
        previous && draft.data.evidence?.length > 0 && !value.evidence?.length && button(say("same_evidence"), repeat),
        !noted && button(say("explain"), explain)))),
    noted && singleField(note, noteAt, { rows: 1 }));
}
