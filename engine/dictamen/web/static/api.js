// Requests to the local server.

import { say, settings, tell } from "./dom.js";

export class Refusal extends Error {
  constructor(status, problems) {
    super(problems.map((problem) => problem.text).join(" "));
    Object.assign(this, { status, problems });
  }
}

/** Resolves to the response, or throws a `Refusal`. */
export async function request(address, query = {}, body = undefined) {
  const search = new URLSearchParams({ file: settings.file, lang: document.documentElement.lang, ...query });
  const response = await fetch(`${address}?${search}`, { method: body ? "POST" : "GET", body }).catch(() => null);
  if (response?.ok) return response;
  const answer = await response?.json().catch(() => null);
  throw new Refusal(response?.status, answer?.problems ?? [{ text: say("offline") }]);
}

export const get = async (address, query) => (await request(address, query)).json();

export const post = async (address, content) => (await request(address, {}, JSON.stringify(content))).json();

const desk = ["content", "sections"].map((id) => document.getElementById(id));
export const isBusy = () => desk[0].inert;

/** The form is shut meanwhile: what was typed would be lost when the answer is drawn. */
export async function busy(words, work) {
  const active = document.activeElement;
  tell("busy", words);
  for (const part of desk) part.inert = true;
  try {
    return await work();
  } finally {
    for (const part of desk) part.inert = false;
    active.focus({ preventScroll: true });
  }
}

/** Runs `work` behind a message. Resolves to undefined, having said why, if the server refuses. */
export async function attempt(words, work) {
  try {
    const outcome = await busy(words, work);
    tell("");
    return outcome;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    tell("invalid", error.message);
    return undefined;
  }
}
