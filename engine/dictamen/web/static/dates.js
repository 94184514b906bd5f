// Dates as the project's country writes them, and a calendar to pick them from.

import { button, h, say } from "./dom.js";
import { draft } from "./draft.js";

const ISO = /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d:\d\d)(?::00)?)?$/;

export function localDate(text) {
  const [, year, month, day, time] = ISO.exec(text) ?? [];
  const parts = { dmy: [day, month, year], mdy: [month, day, year] }[draft.dateOrder];
  return year && parts ? [parts.join("/"), time].filter(Boolean).join(" ") : text;
}

function isoDate(text) {
  const [, first, second, year] = /^(\d\d?)\D(\d\d?)\D(\d{4})/.exec(text) ?? [];
  const parts = { dmy: [second, first], mdy: [first, second] }[draft.dateOrder];
  if (year && parts) return [year, ...parts.map((part) => part.padStart(2, "0"))].join("-");
  return /^\d{4}-\d\d-\d\d/.exec(text)?.[0];
}

export const dateForm = (kind) => say(`date_form_${draft.dateOrder || "ymd"}`) + (kind === "moment" ? " hh:mm" : "");

/** The browser's own date field follows the browser's language, so it lends only its calendar. */
export function withCalendar(input) {
  const open = () => {
    const onchange = ({ target }) => {
      input.value = target.value && localDate(target.value) + (/ \d\d?:\d\d.*/.exec(input.value)?.[0] ?? "");
      input.dispatchEvent(new Event("input", { bubbles: true }));
      input.focus();
    };
    const value = isoDate(input.value.trim());
    const calendar = h("input.calendar", { type: "date", value, tabindex: -1, "aria-hidden": "true", "aria-label": say("pick_date"), onchange });
    box.querySelector(".calendar")?.remove();
    box.append(calendar);
    calendar.getBoundingClientRect();
    calendar.showPicker();
  };
  const box = h("span.dated", {}, input, button(h("span.calendar-sign"), open, { "aria-label": say("pick_date"), title: say("pick_date") }));
  return box;
}
