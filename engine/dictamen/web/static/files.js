// Uploading files, and entering them in the dossier.

import { Refusal, attempt, request } from "./api.js";
import { button, h, say, settings } from "./dom.js";
import { append, child, draft, parent, set, shapeAt, valueAt } from "./draft.js";

async function upload(file, kind) {
  if (file.size > settings.mostBytes) {
    throw new Refusal(413, [{ text: say("too_large", { name: file.name, limit: settings.mostBytes / 2 ** 20 }) }]);
  }
  const stored = await (await request("upload", { name: file.name, kind }, file)).json();
  if (!draft.files.includes(stored.path)) draft.files.push(stored.path);
  return { ...stored, title: file.name.replace(/\.\w+$/, "") };
}

/** Resolves to the files' paths and hashes, or to nothing if one is refused. */
export async function uploadAll(files, kind) {
  const send = async () => {
    const stored = [];
    for (const file of files) stored.push(await upload(file, kind));
    return stored;
  };
  return files.length > 0 && attempt(say("uploading"), send);
}

/** A button that uploads the chosen files, and gives `use` their paths and hashes. */
export function uploadButton(words, { kind = "evidence", multiple = false, primary = false }, use) {
  const onchange = async ({ target }) => {
    const files = [...target.files];
    target.value = "";
    const stored = await uploadAll(files, kind);
    if (stored) use(stored);
  };
  const input = h("input", { type: "file", hidden: true, multiple, onchange });
  return [button(words, () => input.click(), { class: primary && "primary" }), input];
}

/** For a field that names a file. A hash beside it is filled in too. */
export const attachButton = (pointer) =>
  uploadButton(say("attach"), {}, ([{ path, sha256 }]) => {
    set(pointer, path);
    if (shapeAt(parent(pointer)).role === "document") set(child(parent(pointer), "sha256"), sha256);
    draft.redraw(pointer);
  });

/** The id of a document in the evidence list, where it is entered unless it is there already. */
export function enter({ path, sha256, title }) {
  const entries = Array.isArray(valueAt("/evidence")) ? valueAt("/evidence") : [];
  const known = entries.find((entry) => entry?.id && entry.path === path && entry.sha256 === sha256);
  if (known) return known.id;
  const stem = title.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().match(/[a-z0-9]+/g)?.join("-") ?? "document";
  let id = stem;
  for (let copy = 2; entries.some((entry) => String(entry?.id) === id); copy++) id = `${stem}-${copy}`;
  append("/evidence", { id, title, path, sha256 });
  return id;
}

export const attachDocuments = (pointer) =>
  uploadButton(say("attach_documents"), { multiple: true, primary: true }, (stored) => {
    stored.forEach(enter);
    draft.redraw(child(pointer, valueAt(pointer).length - 1));
  });

export const citeDocuments = (pointer) =>
  uploadButton(say("attach_and_cite"), { multiple: true }, (stored) => {
    draft.redraw(stored.map((file) => append(pointer, { id: enter(file) })).at(-1));
  });
