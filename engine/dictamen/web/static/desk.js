// The review desk: the screen for each address, and the keys that work it.

import { Refusal, get, isBusy } from "./api.js";
import { fill, fromServer, tell } from "./dom.js";
import { offerActs } from "./desk-acts.js";
import { nextSource, showSources } from "./desk-source.js";

const part = (id) => document.getElementById(id);
const screen = { tab: "", key: "", submission: "" };
// What was typed and not yet recorded, by address.
const drafts = new Map();
let latest = 0;

const addressOf = ({ tab, key }) => `#${tab}${key ? `/${encodeURIComponent(key)}` : ""}`;

function addressed() {
  const [tab, key = ""] = location.hash.slice(1).split("/");
  return { tab, key: decodeURIComponent(key) };
}

/** With `after`, the server moves on to the next entry that waits for the verifier. */
async function show(wanted = addressed()) {
  const turn = ++latest;
  document.body.ariaBusy = "true";
  try {
    const view = await get("desk-view", wanted);
    if (turn === latest) draw(view);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    tell("invalid", error.message);
    return false;
  } finally {
    if (turn === latest) document.body.ariaBusy = "false";
  }
  return true;
}

function draw(view) {
  const sameTab = view.tab === screen.tab;
  const folded = new Map([...part("list").querySelectorAll("details")].map((one) => [one.dataset.name, one.open]));
  const top = part("list").scrollTop;
  Object.assign(screen, { tab: view.tab, key: view.key ?? "", submission: view.submission });
  history.replaceState(null, "", addressOf(screen));
  for (const [id, html] of [["head", view.head], ["list", view.list], ["content", view.detail], ["round", view.round]]) {
    fill(part(id), fromServer(html));
  }
  fill(part("readiness"), part("ready").content.cloneNode(true));
  for (const section of sameTab ? part("list").querySelectorAll("details") : []) {
    section.open = Boolean(section.querySelector("[aria-current]")) || (folded.get(section.dataset.name) ?? section.open);
  }
  if (!sameTab) part("search").value = "";
  search();
  part("list").scrollTop = sameTab ? top : 0;
  part("list").querySelector("[aria-current]")?.scrollIntoView({ block: "nearest" });
  if (part("words")) part("words").value = drafts.get(addressOf(screen)) ?? "";
  showSources();
  if (!document.querySelector("dialog[open]")) part("content").focus({ preventScroll: true });
}

const folded = (words) => words.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

function search() {
  const wanted = folded(part("search").value.trim());
  for (const entry of part("list").querySelectorAll("li")) {
    entry.hidden = !folded(entry.textContent).includes(wanted);
    if (wanted && !entry.hidden) entry.closest("details").open = true;
  }
}

function move(by) {
  const links = [...part("list").querySelectorAll("details[open] li:not([hidden]) a")];
  const at = links.findIndex((link) => link.hash === location.hash);
  const link = links[at < 0 ? 0 : at + by];
  if (link) location.hash = link.hash;
}

const KEYS = {
  j: () => move(1),
  k: () => move(-1),
  n: () => show({ ...addressed(), after: "yes" }),
  c: nextSource,
  "/": () => part("search").focus(),
};

document.addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey || document.querySelector("dialog[open]")) return;
  if (event.target.matches("input, textarea")) {
    if (event.key === "Escape") part("content").focus();
    if (event.key === "Enter" && event.target.id === "search") move(0);
    return;
  }
  const key = event.key.toLowerCase();
  const control = document.querySelector(`[data-keys="${CSS.escape(key)}"]`);
  if (!control && !Object.hasOwn(KEYS, key)) return;
  event.preventDefault();
  // A key held down, or pressed before its screen has come, must not judge what was never seen.
  const unseen = event.repeat || document.body.ariaBusy === "true" || location.hash !== addressOf(screen);
  if (isBusy() || (control && unseen)) return;
  if (control) control.click();
  else KEYS[key]();
});

document.addEventListener("input", ({ target }) => {
  if (target.id === "words") drafts.set(addressOf(screen), target.value);
  if (target.id === "search") search();
});
addEventListener("hashchange", () => show());
part("language").addEventListener("click", (event) => { event.currentTarget.hash = location.hash; });
offerActs({ screen, show, recorded: () => drafts.delete(addressOf(screen)) });

if (await show()) {
  tell("");
  const { said } = await get("desk-clashes").catch(() => ({}));
  Object.assign(part("clashes"), { textContent: said ?? "", hidden: !said });
}
