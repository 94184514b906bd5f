// The likeliest passages of the documents on file, for a statement or a field.

import { attempt, get } from "./api.js";
import { button, dialog, h, help, say } from "./dom.js";
import { append, child, draft, keysOf, shapeAt, within } from "./draft.js";

export const quoted = ({ where, quote, section }) =>
  h("blockquote.passage", {}, quote, h("div.help", {}, [where, section].filter(Boolean).join(" · ")));

const hasDocuments = () => Array.isArray(draft.data.evidence) && draft.data.evidence.some((entry) => entry?.path);

export const suggestButton = (pointer) => hasDocuments() && button(say("suggest"), () => suggest(pointer));

/** A passage can be cited, but the answer is always the user's. */
async function suggest(pointer) {
  if (draft.edits.some((edit) => within(edit.pointer, "/evidence")) && !(await draft.save())) return;
  const found = await attempt(say("reading_documents"), () => get("suggest", { pointer }));
  if (!found) return;
  const list = keysOf(pointer)[0] === "statements" ? child(pointer, "evidence") : pointer;
  const citable = shapeAt(list)?.kind === "list" && shapeAt(list).item.role === "citation";
  const cite = ({ citation }) => {
    box.close();
    draft.redraw(append(list, citation));
  };
  const entry = (passage) => h("div.side", {}, quoted(passage), citable && button(say("cite_passage"), () => cite(passage)));
  const box = dialog(found.asks, [help(say(found.passages.length ? "suggest_help" : "suggest_nothing")), found.passages.map(entry)]);
}
