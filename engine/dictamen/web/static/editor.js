// The dossier's page: moving about it, saving it, and downloading its reports.

import { Refusal, attempt, busy, get, isBusy, post, request } from "./api.js";
import { listenForDrops } from "./documents.js";
import { button, fill, fromServer, h, labelled, say, settings, tell } from "./dom.js";
import { draft, dropBlankRows, keysOf, load, restore, viewOf } from "./draft.js";
import { ask, guide, steps } from "./guide.js";
import { reveal } from "./lists.js";
import { elementsIn, nearest, notedPointers, showNotes } from "./notes.js";
import { divertTable } from "./paste.js";
import { RESULT, WORKINGS, ahead, form, menu, sectionOf, titleOf, wanted, wantedIn } from "./sections.js";
import { showCharts } from "./timelines.js";
import { hasLogs, pickDays } from "./workings.js";

const CONFLICT = 409;
const MOST_NAMED = 3;
const [banner, sections, content, footer, saveButton, language] =
  ["banner", "sections", "content", "steps", "save", "language"].map((id) => document.getElementById(id));
let current = RESULT;

const isDirty = () => draft.edits.length > 0;

function draw() {
  if (!draft.shape) {
    fill(sections);
    fill(footer);
    fill(content, fromServer(draft.findings), draft.text !== null && textEditor());
    selectLine(content.querySelector("textarea"), draft.line);
    return;
  }
  draft.noted = notedPointers();
  ask(wanted());
  fill(sections, menu(current));
  fill(footer, ![RESULT, WORKINGS].includes(current) && steps({ ahead: ahead(current).map(titleOf), back, next }));
  const files = h("datalist", { id: "folder-files" }, draft.files.map((file) => h("option", { value: file })));
  fill(content, current === RESULT ? fromServer(draft.findings) : [form(current), files]);
  showNotes(content);
  showCharts(content.querySelector("#charts"));
  content.querySelector("#begin")?.addEventListener("click", next);
}

/** Saves, and goes to the next section that needs something. A fault or a new need holds the user here. */
async function next() {
  const seen = new Set(wantedIn(current));
  if (isBusy() || (isDirty() && !(await save()))) return;
  const left = wantedIn(current), fresh = left.find((pointer) => !seen.has(pointer));
  if (fresh) {
    guide.asked.clear();
    lead(current, true);
    goTo(fresh, "nearest");
    tell("saved", say("more_needed"));
    return;
  }
  guide.passed.set(current, new Set(left));
  guide.behind.push(current);
  lead(ahead(current)[0] ?? RESULT, true);
}

const back = () => isBusy() || lead(guide.behind.pop(), false);

/** Going back shows the whole section, with what was entered. */
function lead(section, narrow) {
  tell(isDirty() ? "pending" : "", isDirty() && say("unsaved"));
  history.pushState(null, "", section ? `#/${section}` : "#");
  guide.on = narrow;
  if (narrow) {
    // Cards that need nothing more fold away.
    for (const view of draft.view.values()) delete view.open;
    wantedIn(section).forEach(reveal);
  }
  goTo(section && `/${section}`, "center");
}

function selectLine(area, number) {
  if (!area) return;
  const lines = area.value.split("\n").slice(0, number), end = lines.join("\n").length;
  area.setSelectionRange(end - lines.at(-1).length, end);
  area.focus();
}

function textEditor() {
  const oninput = ({ target }) => {
    draft.edits = [(draft.text = target.value)];
    draft.onEdit();
  };
  return labelled(say("file_text"), h("textarea.source", { rows: 22, wrap: "off", spellcheck: "false", oninput }, draft.text));
}

/** Draws again, leaving the cursor and the scroll bar where they were. */
function drawInPlace() {
  const active = document.activeElement, { selectionStart, dataset } = active, top = content.scrollTop;
  draw();
  content.scrollTop = top;
  const key = ["focus", "control"].find((name) => dataset[name]);
  const same = key && content.querySelector(`[data-${key}="${CSS.escape(dataset[key])}"]:not(:disabled)`);
  const step = ["back", "next", "only-needed"].includes(active.id) && document.getElementById(active.id);
  if (same || step) (same || step).focus({ preventScroll: true });
  else if (!active.isConnected && draft.shape) content.focus({ preventScroll: true });
  if (same && Number.isInteger(selectionStart)) same.setSelectionRange(selectionStart, selectionStart);
}

function goTo(pointer, block) {
  const section = sectionOf(pointer), [, statement] = keysOf(pointer);
  if (section === "statements") viewOf("/statements").wanted = statement && pointer.split("/", 3).join("/");
  reveal(pointer);
  if (section !== current) {
    content.scrollTop = 0;
    guide.asked.clear();
  }
  current = section;
  drawInPlace();
  sections.querySelector("[aria-current]").scrollIntoView({ block: "nearest" });
  const element = nearest(elementsIn(content), pointer);
  // The arrow keys must scroll a section that was just opened, not change its first answer.
  if (block === "center" && keysOf(pointer).length < 2 && element?.matches("section")) {
    element.scrollIntoView({ block: "start" });
    return content.focus({ preventScroll: true });
  }
  const controls = ":is(input, select, textarea):not([hidden], [data-keep], [type=search], [type=checkbox])";
  const target = element?.querySelector(controls) ?? element?.querySelector("button:enabled") ?? content;
  target.focus({ preventScroll: true });
  if (element && !element.matches("section")) (element.offsetHeight > content.offsetHeight / 2 ? target : element).scrollIntoView({ block });
  return element;
}

function follow() {
  if (document.querySelector("#message.saved")) tell("");
  if (!draft.shape) return draw();
  const pointer = decodeURIComponent(location.hash.slice(1));
  guide.on = false;
  const element = goTo(pointer.startsWith("/") ? pointer : "", "center");
  return element?.matches("section") || element?.classList.add("sought");
}

function show(state) {
  load(state);
  // The project's country has terms of its own.
  Object.assign(settings.words, state.words);
  fill(banner, fromServer(state.banner));
  saveButton.classList.remove("unsaved");
}

/** Resolves to whether the file now holds all that is on screen. */
async function save() {
  const repeated = content.querySelector(":invalid");
  if (isBusy() || (repeated && !repeated.reportValidity())) return false;
  const wasOpen = draft.open, wasDirty = isDirty();
  if (draft.shape) dropBlankRows();
  const changes = draft.shape ? { edits: draft.edits, partly: true } : { text: draft.text };
  const send = () => (wasDirty ? post("save", { version: draft.version, ...changes }) : get("state"));
  const answer = await busy(say("checking"), send).catch((error) => error);
  if (answer instanceof Refusal) return refused(answer);
  const typed = { data: draft.data, edits: draft.edits };
  show(answer);
  if (answer.withheld?.problems.length) {
    restore(answer.withheld, typed);
    return refused(answer.withheld);
  }
  for (const pointer of guide.on ? wantedIn(current) : []) reveal(pointer);
  drawInPlace();
  const mended = answer.passing.filter((rule) => rule in wasOpen).map((rule) => wasOpen[rule]);
  const more = mended.length > MOST_NAMED ? [say("and_more", { count: mended.length - MOST_NAMED })] : [];
  tell("saved", say(wasDirty ? "saved" : "checked", { opinion: answer.opinion }), " ",
    mended.length > 0 && h("span.mark.pass", {}, say("now_passes", { titles: [...mended.slice(0, MOST_NAMED), ...more].join("; ") })),
    current !== RESULT && h("a", { href: "#" }, say("see_result")));
  return true;
}

function discard() {
  if (!confirm(say("confirm_discard"))) return;
  draft.edits = [];
  location.reload();
}

function refused({ status, problems, message, sections: withheld }) {
  const faults = problems.filter((problem) => problem.pointer);
  if (faults.length) {
    const notes = faults.map(({ pointer, text }) => ({ status: "invalid", pointers: [pointer], text, unsaved: true }));
    const elsewhere = (note) => !note.unsaved && !faults.some(({ pointer }) => pointer === note.pointers[0]);
    draft.notes = [...notes, ...draft.notes.filter(elsewhere)];
    ask(faults.map(({ pointer }) => pointer));
    goTo(faults[0].pointer, "center");
    history.replaceState(null, "", `#/${current}`);
    tell("invalid", say(withheld ? "partly_saved" : "not_saved", { count: faults.length }), withheld?.length > 0 && ` ${say("section_withheld")}`);
    return false;
  }
  drawInPlace();
  tell("invalid", message, status === CONFLICT && [
    h("a", { href: location.href, target: "_blank" }, say("open_current")), button(say("discard"), discard)]);
  return false;
}

async function download(kind) {
  if (isBusy() || (isDirty() && !(await save()))) return;
  const fetchFile = (days = []) => attempt(say("preparing"), async () => {
    const response = await request("download", { as: kind, days: days.join(",") });
    const name = decodeURIComponent(response.headers.get("Content-Disposition").split("''")[1]);
    h("a", { href: URL.createObjectURL(await response.blob()), download: name }).click();
  });
  if (kind === "xlsx" && hasLogs()) pickDays(fetchFile);
  else await fetchFile();
}

function listen() {
  draft.redraw = (pointer) => (pointer === undefined ? drawInPlace() : goTo(pointer, "nearest"));
  draft.onEdit = () => {
    saveButton.classList.add("unsaved");
    if (!document.querySelector("#message:is(.invalid, .pending)")) tell("pending", say("unsaved"), button(say("discard"), discard));
  };
  draft.save = save;
  listenForDrops();
  saveButton.addEventListener("click", save);
  for (const element of document.querySelectorAll("[data-download]")) {
    element.addEventListener("click", () => download(element.dataset.download));
  }
  language.addEventListener("click", async (event) => {
    event.preventDefault();
    if (isDirty() && !(await save())) return;
    history.replaceState(null, "", language.href + location.hash);
    location.reload();
  });
  addEventListener("keydown", (event) => {
    if (!(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== "s") return;
    event.preventDefault();
    if (!document.querySelector("dialog")) save();
  });
  content.addEventListener("paste", divertTable);
  addEventListener("beforeunload", (event) => isDirty() && event.preventDefault());
  addEventListener("hashchange", follow);
}

const state = await attempt(say("checking"), () => get("state"));
if (state) {
  show(state);
  listen();
  follow();
  const address = new URL(location);
  if (address.searchParams.has("started")) {
    address.searchParams.delete("started");
    history.replaceState(null, "", address);
    guide.on = true;
    ask(["/period/start", "/period/end"]);
    drawInPlace();
    tell("saved", say("period_started"));
  }
}
