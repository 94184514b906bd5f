// The header, lines and devices of a plant, which other fields name by their ids.

import { h, help, say } from "./dom.js";
import { child, draft, isBlank, remove, set, valueAt } from "./draft.js";

const HEADER = "/total_meter";
const LISTS = { devices: "device", pre_project_devices: "device", lines: "line" };
// The lists of ids, and the parts that each may name.
const NAMING = { lines: "feeds", instruments: "devices", exclusions: "devices" };

const listAt = (pointer) => (Array.isArray(valueAt(pointer)) ? valueAt(pointer) : []);

/** Each part that has an id, as `{id, kind, pointer}`. */
export function parts() {
  const listed = Object.entries(LISTS).flatMap(([name, kind]) =>
    listAt(`/${name}`).map((part, index) => ({ id: String(part?.id ?? ""), kind, pointer: `/${name}/${index}` })));
  const header = { id: String(valueAt(`${HEADER}/id`) ?? "total_meter"), kind: "header", pointer: HEADER };
  return [...listed.filter(({ id }) => id), ...(isBlank(valueAt(HEADER)) ? [] : [header])];
}

export function namesParts(pointer) {
  const [, section, , field, deeper] = pointer.split("/");
  return field !== undefined && deeper === undefined && NAMING[section] === field && "devices" in draft.shape.fields;
}

/** Parts are ticked, never retyped. An id that names none stays on show until it is unticked. */
export function partPicker(shape, pointer) {
  const chosen = listAt(pointer).map(String), feeds = pointer.endsWith("/feeds");
  const known = parts().filter((part) => !feeds || part.pointer.startsWith("/devices/"));
  const strangers = chosen.filter((id) => !known.some((part) => part.id === id)).map((id) => ({ id, kind: "unknown" }));
  const box = ({ id, kind }) => {
    const onchange = ({ target }) => {
      const ids = target.checked ? [...chosen, id] : chosen.filter((other) => other !== id);
      if (ids.length) set(pointer, ids);
      else remove(pointer);
      draft.redraw();
    };
    return h("label.option", { "data-pointer": chosen.includes(id) && child(pointer, chosen.indexOf(id)) },
      h("input", { type: "checkbox", checked: chosen.includes(id), onchange, "data-focus": `${pointer}/${id}` }),
      id, kind !== "device" && h("span.unit", {}, `(${say(`part_${kind}`)})`));
  };
  const boxes = [...known, ...strangers].map(box);
  return h("fieldset.picker", { "data-pointer": pointer }, h("legend", {}, shape.label),
    boxes.length ? h("div.row", {}, boxes) : help(say("no_parts")),
    pointer.startsWith("/exclusions/") && !chosen.length && help(say("all_parts")));
}

/** For the field of a part's id: what names the part follows when it is renamed. */
export function followingRenames(pointer) {
  const part = parts().find((one) => child(one.pointer, "id") === pointer);
  if (!part) return {};
  let old = part.id;
  const onchange = ({ target }) => {
    const id = target.value.trim(), holders = (name) => parts().filter((one) => one.id === name).length;
    if (!id || holders(id) > 1 || holders(old)) return;
    for (const [section, field] of Object.entries(NAMING)) {
      listAt(`/${section}`).forEach((_, index) => {
        const at = `/${section}/${index}/${field}`, ids = listAt(at).map(String);
        if (ids.includes(old)) set(at, ids.map((one) => (one === old ? id : one)));
      });
    }
    old = id;
  };
  return { onchange };
}
