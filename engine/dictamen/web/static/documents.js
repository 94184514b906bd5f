// Filling the dossier from documents dropped on the page.

import { attempt, get } from "./api.js";
import { button, dialog, h, help, say, tell } from "./dom.js";
import { child, draft, set } from "./draft.js";
import { enter, uploadAll, uploadButton } from "./files.js";
import { quoted } from "./passages.js";

export const dropZone = () =>
  h("div.drop.row", {}, h("span", {}, say("drop_documents")), uploadButton(say("fill_from_documents"), { multiple: true }, propose));

/** Without this, the browser would leave the page to show the file. */
export function listenForDrops() {
  const hasFiles = (event) => event.dataTransfer?.types.includes("Files");
  const lift = (on) => document.body.classList.toggle("dropping", on);
  addEventListener("dragover", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    lift(true);
  });
  addEventListener("dragleave", (event) => event.relatedTarget || lift(false));
  addEventListener("drop", async (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    lift(false);
    if (!draft.shape || document.querySelector("dialog, #content[inert]")) return;
    const stored = await uploadAll([...event.dataTransfer.files], "evidence");
    if (stored) propose(stored);
  });
}

async function propose(stored) {
  const ids = stored.map(enter);
  if (!(await draft.save())) return;
  const found = await attempt(say("reading_documents"), () => get("draft", { documents: JSON.stringify(ids) }));
  if (found) review(found);
}

/** Nothing is filled until the user has seen it beside its quote. */
function review({ parts, doubts, warnings }) {
  const boxes = parts.map(({ title }) => h("input", { type: "checkbox", checked: true, "aria-label": title }));
  const row = (part, index) =>
    h("tr", {}, h("td", {}, boxes[index]), h("td", {}, part.title), h("td", {}, h("b", {}, part.shown)), h("td", {}, quoted(part)));
  const doubt = ({ title, sides }) =>
    h("div.finding", {}, h("b", {}, title), sides.map((side) => h("div.side", {}, h("b", {}, side.shown), quoted(side))));
  const accept = async () => {
    const chosen = parts.filter((_, index) => boxes[index].checked);
    for (const { pointer, value, references } of chosen) {
      set(pointer, value);
      for (const [at, citation] of Object.entries(references)) set(child("/references", at), citation);
    }
    box.close();
    const count = chosen.reduce((sum, part) => sum + Object.keys(part.references).length, 0);
    if (await draft.save()) tell("saved", say("values_filled", { count }), " ", h("a", { href: "#" }, say("see_result")));
  };
  const box = dialog(say("found_in_documents"), [
    warnings.map((warning) => h("p.note.advisory", {}, warning)),
    help(say(parts.length ? "found_help" : "found_nothing")),
    parts.length > 0 && h("table.found", {}, h("tbody", {}, parts.map(row))),
    doubts.length > 0 && [h("h3", {}, say("left_blank")), doubts.map(doubt)],
  ], parts.length > 0 && button(say("fill_in"), accept, { class: "primary" }));
}
