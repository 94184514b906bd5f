// The dossier's sections: which there are, the menu of them, and each one's form.

import { sheetButton } from "./calibrations.js";
import { checklist } from "./checklist.js";
import { dropZone } from "./documents.js";
import { h, help, say } from "./dom.js";
import { child, draft, keysOf, viewOf } from "./draft.js";
import { body, caption, isSingle, objectBody } from "./fields.js";
import { blanks, guide, isAsked } from "./guide.js";
import { intakeButton, takesLogs } from "./intake.js";
import { placesOf, tally } from "./notes.js";
import { awaitsLogs, renewButton, takeValidatedButton } from "./renewal.js";
import { hasLogs, workings } from "./workings.js";

export const RESULT = "";
export const WORKINGS = "workings";
const GENERAL = "project";
const FIXED = ["$schema", "format", "protocol"];
const LAST = ["claim", "evidence", "statements", "references"];

function names() {
  const fields = Object.entries(draft.shape.fields);
  const own = fields.filter(([name, field]) => !isSingle(field) && ![GENERAL, "period", ...LAST].includes(name));
  return [GENERAL, ...own.map(([name]) => name), ...LAST];
}

/** Single values at the top of the dossier, and its period, go with the project. */
export function sectionOf(pointer, all = names()) {
  const [first] = keysOf(pointer);
  if (first === undefined) return RESULT;
  return first === WORKINGS || all.includes(first) ? first : GENERAL;
}

export const titleOf = (name) => (name === "statements" ? say("checklist") : draft.shape.fields[name]?.label ?? say(name));

/** The fields that are wrong or still to be given. An advisory alone asks for nothing. */
export const wanted = () =>
  [...draft.notes.filter((note) => note.status !== "advisory").flatMap(placesOf), ...blanks().filter((pointer) => !isAside(pointer))];

const isAside = (pointer) => ["statements", "evidence", "references"].includes(keysOf(pointer)[0]) || pointer === "/claim/by_year";

export function wantedIn(section) {
  const all = names();
  return wanted().filter((pointer) => sectionOf(pointer, all) === section);
}

/** The sections after this one that still need something, then earlier ones with a need not yet passed over. */
export function ahead(current) {
  const all = names(), at = all.indexOf(current);
  const isDue = (pointer, name) => all.indexOf(name) > at || !guide.passed.get(name)?.has(pointer);
  const needy = new Set(wanted().map((pointer) => [pointer, sectionOf(pointer, all)]).filter((pair) => isDue(...pair)).map(([, name]) => name));
  return [...all.slice(at + 1), ...all.slice(0, Math.max(at, 0))].filter((name) => needy.has(name));
}

export function menu(current) {
  const all = names(), notes = new Map(all.map((name) => [name, []]));
  for (const note of draft.notes) {
    for (const pointer of placesOf(note)) notes.get(sectionOf(pointer, all))?.push([note, pointer]);
  }
  const link = (name) => h("a", { href: name ? `#/${name}` : "#", "aria-current": name === current && "page" },
    h("span", {}, name ? titleOf(name) : say("result")), notes.has(name) && tally(notes.get(name)));
  const needed = (name) => name in draft.data || notes.get(name).length || (LAST.includes(name) && name !== "references");
  const others = all.filter((name) => !needed(name)), view = viewOf("menu");
  return [
    [RESULT, WORKINGS, ...all.filter(needed)].map(link),
    others.length > 0 && h("details", { open: view.open || others.includes(current), ontoggle: ({ target }) => (view.open = target.open) },
      h("summary", {}, say("other_sections")), others.map(link)),
  ];
}

const section = (pointer, title, ...content) => h("section", { "data-pointer": pointer }, h("h2", {}, title), content);

function part(name) {
  const shape = draft.shape.fields[name], pointer = child("", name);
  const logs = takesLogs(name) && (awaitsLogs() ? renewButton() : !(guide.on && hasLogs()) && intakeButton());
  return section(pointer, caption(shape), [GENERAL, "evidence"].includes(name) && dropZone(), help(shape.help), logs,
    name === "instruments" && sheetButton(), body(shape, pointer));
}

export function form(name) {
  const { fields } = draft.shape;
  if (name === WORKINGS) return workings();
  if (name === "statements") return section("/statements", titleOf(name), checklist(fields[name], "/statements"));
  if (name !== GENERAL) return part(name);
  const loose = Object.keys(fields).filter((key) => isSingle(fields[key]) && (!FIXED.includes(key) || draft.noted.has(child("", key))));
  const parts = [[[GENERAL], () => part(GENERAL)], [["period"], () => part("period")],
    [loose, () => section(null, say("general"), objectBody(draft.shape, "", loose), takeValidatedButton())]];
  const asked = parts.filter(([keys]) => keys.some((key) => isAsked(child("", key))));
  return (asked.length ? asked : parts).map(([, draw]) => draw());
}
