// What the verifier does at the desk: judging, raising, sending, reading replies and issuing.

import { Refusal, busy, post, request } from "./api.js";
import { h, say, tell } from "./dom.js";

const part = (id) => document.getElementById(id);
const fields = (form) => Object.fromEntries(new FormData(form));
const today = () => new Date(Date.now() - new Date().getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
const CHANGED_ON_DISK = 409;

let signature = JSON.parse(sessionStorage.getItem("signature"));
let desk;
let pending;

/** Resolves to whether the verifier gave a name and a date. */
function askWho() {
  const box = part("who-dialog");
  part("who-name").value = signature?.name ?? "";
  part("who-date").value = signature?.date ?? today();
  spellDates();
  box.showModal();
  return new Promise((resolve) => box.addEventListener("close", () => resolve(Boolean(signature)), { once: true }));
}

const signed = async () => Boolean(signature) || askWho();

function showWho() {
  if (!signature) return;
  part("who").textContent = `${signature.name} · ${inWords(signature.date, "medium")}`;
}

const inWords = (day, dateStyle) => day && new Date(`${day}T12:00`).toLocaleDateString(document.documentElement.lang, { dateStyle });

/** A date field orders day and month by the browser's language, which may not be the page's. */
function spellDates() {
  for (const line of document.querySelectorAll("[data-spells]")) line.textContent = inWords(part(line.dataset.spells).value, "long");
}

/** Runs `work`, which resolves to what to say. A refusal is shown in `form`, if that is a dialog's. */
async function attempt(work, form) {
  const alert = form?.querySelector("[role=alert]");
  if (form) form.inert = alert.hidden = true;
  try {
    tell("done", await busy(say("working"), work));
    form?.closest("dialog").close();
    if (!document.querySelector("dialog[open]")) part("content").focus({ preventScroll: true });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (error.status === CHANGED_ON_DISK) await desk.show();
    tell("invalid", error.message);
    if (alert) Object.assign(alert, { textContent: error.message, hidden: false });
  } finally {
    if (form) form.inert = false;
  }
}

const act = (action, more) => post("desk-act", { action, ...desk.screen, ...signature, ...more });

async function save(response) {
  const name = decodeURIComponent(response.headers.get("Content-Disposition").split("''")[1]);
  const link = h("a", { href: URL.createObjectURL(await response.blob()), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  return name;
}

async function judge(button) {
  const words = part("words");
  if ("needsWords" in button.dataset && !words.value.trim()) {
    for (const other of button.form.querySelectorAll("button")) other.classList.toggle("primary", other === button);
    pending = button;
    words.placeholder = say("needs_words");
    words.focus();
    return;
  }
  if (!(await signed())) return;
  await attempt(async () => {
    const { said } = await act(button.dataset.act, { words: words.value });
    desk.recorded();
    await desk.show({ tab: desk.screen.tab, key: desk.screen.key, after: "yes" });
    return said;
  });
}

async function open(name) {
  if (name === "who") return askWho();
  if (name !== "keys" && name !== "issue" && !(await signed())) return undefined;
  // What is about to be sent or issued is shown as the files now are.
  if ((name === "send" || name === "issue") && !(await desk.show())) return undefined;
  const box = part(`${name}-dialog`);
  for (const alert of box.querySelectorAll("[role=alert]")) alert.hidden = true;
  part("issued").value ||= signature?.date ?? today();
  spellDates();
  return box.showModal();
}

const encoded = (file) => new Promise((resolve) => {
  const reader = new FileReader();
  reader.onload = () => resolve(reader.result.split(",")[1]);
  reader.readAsDataURL(file);
});

const SUBMITTED = {
  "who-dialog"(form) {
    signature = fields(form);
    sessionStorage.setItem("signature", JSON.stringify(signature));
    showWho();
    form.closest("dialog").close();
  },
  "finding-dialog": (form) => attempt(async () => {
    const answer = await act("finding", fields(form));
    form.reset();
    await desk.show({ tab: "requests", key: answer.request });
    return answer.said;
  }, form),
  "send-dialog": (form) => attempt(async () => {
    const answer = await act("send");
    await desk.show({ tab: "requests" });
    if (answer.workbook) await save(await request("desk-workbook"));
    return answer.said;
  }, form),
  "issue-dialog": (form, kind) => attempt(async () => {
    const { logo, signatories, ...issuer } = fields(form);
    issuer.signatories = signatories.split("\n").filter((line) => line.trim()).map((line) => {
      const [name, ...role] = line.split(";");
      return { name, role: role.join(";") };
    });
    const order = { kind, issuer, submission: desk.screen.submission, logo: logo.size ? await encoded(logo) : null };
    return save(await request("desk-issue", {}, JSON.stringify(order)));
  }, form),
};

async function readReplies(input) {
  const [file] = input.files;
  if (file) {
    await attempt(async () => {
      const answer = await request("desk-replies", { name: file.name, date: signature?.date ?? today() }, file);
      await desk.show({ tab: "requests" });
      return (await answer.json()).said;
    });
  }
  input.value = "";
}

/** `given` has the `screen` on show, `show` to change it, and `recorded` to drop what was typed. */
export function offerActs(given) {
  desk = given;
  showWho();
  document.addEventListener("click", ({ target }) => {
    const control = target.closest("button");
    if (!control) return;
    const { act: action, open: name, shut, replies, workbook, logo } = control.dataset;
    if (action) judge(control);
    else if (name) open(name);
    else if (shut !== undefined) control.closest("dialog").close();
    else if (replies !== undefined) part("replies").click();
    else if (logo !== undefined) part("logo").click();
    else if (workbook !== undefined) attempt(async () => save(await request("desk-workbook")));
  });
  document.addEventListener("keydown", (event) => {
    if (event.target.id !== "words" || event.key !== "Enter" || event.shiftKey || event.isComposing) return;
    event.preventDefault();
    // Words typed before any act was chosen could be an objection, so Enter never guesses one.
    if (pending?.isConnected) judge(pending);
    else event.target.form.querySelector("button").focus();
  });
  document.addEventListener("input", ({ target }) => target.type === "date" && spellDates());
  document.addEventListener("submit", (event) => {
    event.preventDefault();
    SUBMITTED[event.target.closest("dialog")?.id]?.(event.target, event.submitter?.value);
  });
  part("logo").addEventListener("change", ({ target }) => (part("logo-name").textContent = target.files[0]?.name ?? ""));
  part("replies").addEventListener("change", ({ target }) => readReplies(target));
}
