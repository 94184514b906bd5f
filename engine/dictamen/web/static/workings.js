// The plant and its tonnes as the report draws them, and the days that the workbook re-performs.

import { Refusal, get } from "./api.js";
import { button, dialog, fill, fromServer, h, help, labelled, say } from "./dom.js";
import { draft, isBlank, valueAt } from "./draft.js";
import { parts } from "./parts.js";

/** They take a full check, so they are fetched when they are first looked at after each save. */
export function workings() {
  const section = h("section.workings", {}, h("h2", {}, say("workings")), help(say("checking")));
  draft.workings ??= get("workings").catch((error) => error);
  draft.workings.then((answer) => {
    if (answer instanceof Refusal) draft.workings = undefined;
    fill(section, section.firstChild, draft.edits.length > 0 && h("p.note", {}, say("as_saved")),
      answer instanceof Refusal ? h("p.note.invalid", {}, answer.message) : fromServer(answer.html));
  });
  return section;
}

export const hasLogs = () => Boolean(draft.shape) &&
  parts().some(({ pointer }) => !isBlank(valueAt(`${pointer}/log`)) || !isBlank(valueAt(`${pointer}/logs`)));

/** Calls `use` with the days picked, which may be none. */
export function pickDays(use) {
  const [min, max] = ["/period/start", "/period/end"].map(valueAt);
  const days = h("div.values");
  const add = () => days.append(labelled(say("day_number", { number: days.children.length + 1 }), h("input", { type: "date", min, max })));
  const accept = () => {
    const inputs = [...days.querySelectorAll("input")];
    if (!inputs.every((input) => input.reportValidity())) return;
    box.close();
    use(inputs.map((input) => input.value).filter(Boolean));
  };
  add();
  const box = dialog(say("pick_days"), [help(say("pick_days_help")), days, h("div.row", {}, button(say("another_day"), add))],
    button(say("download"), accept, { class: "primary" }));
  box.classList.add("narrow");
}
