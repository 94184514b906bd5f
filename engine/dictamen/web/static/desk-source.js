// The pane beside an item: the cited page with its quote, or the rows of a log.

import { Refusal, get } from "./api.js";
import { fill, fromServer, h, say } from "./dom.js";

const pane = document.getElementById("source");
const sources = () => [...document.querySelectorAll("#content [data-source]")];
let latest = 0;

async function open(address) {
  const [route, query] = address.split("?");
  const turn = ++latest;
  pane.ariaBusy = "true";
  const shown = await get(route, Object.fromEntries(new URLSearchParams(query))).then(
    ({ html }) => fromServer(html),
    (error) => { if (error instanceof Refusal) return h("p.note", {}, error.message); throw error; });
  if (turn !== latest) return;
  const hadFocus = pane.contains(document.activeElement);
  fill(pane, shown);
  if (hadFocus) pane.querySelector(".paper")?.focus();
  await pane.querySelector("img")?.decode().catch(() => {});
  if (turn !== latest) return;
  pane.ariaBusy = "false";
  reveal();
}

function reveal() {
  const marked = pane.querySelector(".highlight") ?? pane.querySelector(".paper > :not(details) mark, .inside");
  marked?.scrollIntoView({ block: marked.matches(".inside") ? "nearest" : "center", inline: "nearest" });
}

function choose(chosen) {
  for (const source of sources()) source.ariaPressed = String(source === chosen);
  chosen.scrollIntoView({ block: "nearest" });
  open(chosen.dataset.source);
}

/** Opens the first source of the screen. The last screen's page never stays beside a new item. */
export function showSources() {
  const [first] = sources();
  latest += 1;
  pane.hidden = !first;
  fill(pane, first && h("p.help.waiting", {}, say("working")));
  if (!first) return;
  choose(first);
  document.querySelector("#content .body").scrollTop = 0;
}

export function nextSource() {
  const all = sources();
  if (all.length) choose(all[(all.findIndex((source) => source.ariaPressed === "true") + 1) % all.length]);
}

document.addEventListener("click", ({ target }) => {
  const control = target.closest("[data-source], [data-turn], [data-zoom]");
  if (!control) return;
  if (control.dataset.source) choose(control);
  else if (control.dataset.turn) open(control.dataset.turn);
  else {
    control.ariaPressed = String(pane.classList.toggle("enlarged"));
    reveal();
  }
});
pane.addEventListener("change", ({ target }) => {
  if (target.dataset.page && target.value && target.reportValidity()) open(`${target.dataset.page}&page=${target.value}`);
});
