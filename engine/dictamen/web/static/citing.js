// Citing one document for many items of the checklist.

import { button, dialog, fill, h, help, labelled, say, select } from "./dom.js";
import { append, child, draft, isBlank, type, valueAt } from "./draft.js";
import { enter, uploadButton } from "./files.js";
import { documentOptions } from "./lists.js";

export const citeManyButton = (items) => items.length > 1 && button(say("cite_many"), () => citeMany(items));

function citeMany(items) {
  const chooser = h("div"), warning = h("p.note.invalid", { role: "alert", hidden: true }, say("cite_many_needs"));
  let attached;
  const known = documentOptions();
  const offer = () => fill(chooser, labelled(say("document"),
    select([["", attached?.title ?? say("choose_document")], ...known], !attached && known.length === 1 ? known[0][0] : "")));
  const attach = uploadButton(say("attach"), {}, ([file]) => {
    attached = file;
    offer();
  });
  offer();
  const boxes = items.map(() => h("input", { type: "checkbox" }));
  const pages = items.map(({ title }) => h("input", { "aria-label": `${say("page")}: ${title}`, placeholder: say("page") }));
  const all = h("input", { type: "checkbox", onchange: () => boxes.forEach((one) => (one.checked = all.checked)) });
  const use = (affirm) => () => {
    const chosen = chooser.querySelector("select").value;
    warning.hidden = Boolean(chosen || attached) && boxes.some((one) => one.checked);
    if (!warning.hidden) return;
    const id = chosen || enter(attached);
    items.forEach(({ at }, index) => {
      if (!boxes[index].checked) return;
      const page = pages[index].value.trim(), cited = child(at, "evidence");
      if (!valueAt(cited)?.some((one) => one?.id === id && (!page || one.page === page))) append(cited, page ? { id, page } : { id });
      if (affirm && isBlank(valueAt(child(at, "answer")))) type(child(at, "answer"), "yes");
    });
    box.close();
    draft.redraw();
  };
  const box = dialog(say("cite_many_title"), [
    h("div.row.choosing", {}, chooser, attach),
    help(say("cite_many_help")),
    h("table.found.many", {}, h("tbody", {},
      h("tr", {}, h("td", { colspan: 2 }, h("label.option", {}, all, h("b", {}, say("tick_all"))))),
      items.map(({ title }, index) => h("tr", {}, h("td", {}, h("label.option", {}, boxes[index], title)), h("td", {}, pages[index]))))),
  ], [warning, button(say("cite_only"), use(false)), button(say("cite_and_affirm"), use(true), { class: "primary" })]);
}
