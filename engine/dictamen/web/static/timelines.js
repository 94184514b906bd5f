// The result's waterfall, and each line's flow and methane over a stretch of time that can be zoomed.

import { Refusal, get } from "./api.js";
import { button, fill, fromServer, h, help, say } from "./dom.js";
import { draft } from "./draft.js";
import { localDate } from "./dates.js";

const [WIDTH, LEFT, RIGHT, PANEL, GAP, AXIS] = [960, 56, 944, 76, 22, 22];
const [MINUTE, HOUR, DAY] = [6e4, 36e5, 864e5];
const TICKS = [5 * MINUTE, 15 * MINUTE, HOUR, 3 * HOUR, 6 * HOUR, 12 * HOUR, DAY, 2 * DAY, 7 * DAY, 14 * DAY, 28 * DAY, 56 * DAY, 182 * DAY, 728 * DAY];
const MOST_TICKS = 8, FEWEST_POINTS = 6, MOST_LISTED = 5;

/** They take a full check, so they are fetched after the findings are on screen. */
export function showCharts(place) {
  if (!place) return;
  fill(place, help(say("drawing")));
  draft.charts ??= get("charts").catch((error) => error);
  draft.charts.then((answer) => {
    if (answer instanceof Refusal) draft.charts = undefined;
    fill(place, answer instanceof Refusal ? h("p.note.invalid", {}, answer.message) : [fromServer(answer.waterfall), answer.timelines.map(timeline)]);
  });
}

function shape(name, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
  return fill(element, children);
}

const moment = (time) => localDate(new Date(time).toISOString().slice(0, 16).replace("T", " "));
const amount = (value) => value.toLocaleString(draft.decimal === "," ? "es-CO" : "en-GB", { maximumSignificantDigits: 4 });

/** A round number at or above the value. */
function ceiling(value) {
  const unit = 10 ** Math.floor(Math.log10(value || 1)) / 5;
  return Math.ceil((value || 1) / unit / 2) * unit * 2;
}

function timeline({ title, note, times, series, bands }) {
  const step = times[1] - times[0], whole = [times[0], times.at(-1) + step];
  const height = series.length * (PANEL + GAP) + AXIS, bottom = height - AXIS;
  let [from, to] = whole, dragged;
  const x = (time) => LEFT + ((RIGHT - LEFT) * (Math.min(Math.max(time, from), to) - from)) / (to - from);
  const plot = shape("svg", { viewBox: `0 0 ${WIDTH} ${height}`, class: "plot", role: "img", "aria-label": title });
  const range = h("span.help.range", { "aria-live": "polite" }), reading = h("p.help.reading"), listed = h("div.spans");
  const brush = shape("rect", { class: "brush", y: GAP, height: bottom - GAP, width: 0 });

  function panel({ title: name, unit, values }, index) {
    const top = index * (PANEL + GAP) + GAP;
    const shown = times.map((time, at) => [time, values[at]]).filter(([time]) => time + step > from && time < to);
    const most = ceiling(Math.max(0, ...shown.map(([, value]) => value ?? 0))), y = (value) => top + PANEL * (1 - Math.max(value, 0) / most);
    const d = shown.map(([time, value], at) => (value === null ? "" : `${(shown[at - 1]?.[1] ?? null) === null ? "M" : "L"}${x(time)} ${y(value)}H${x(time + step)}`));
    return [
      shape("text", { x: LEFT, y: top - 6, class: "name" }, `${name} (${unit})`),
      [0, most / 2, most].map((value) => [shape("path", { class: "rule", d: `M${LEFT} ${y(value)}H${RIGHT}` }),
        shape("text", { x: LEFT - 6, y: y(value) + 4, "text-anchor": "end" }, amount(value))]),
      shape("path", { class: `line line-${index}`, d: d.join("") }),
    ];
  }

  function ticks() {
    const every = TICKS.find((length) => (to - from) / length <= MOST_TICKS) ?? TICKS.at(-1), marks = [];
    for (let time = Math.ceil(from / every) * every; time < to; time += every) {
      marks.push(shape("path", { class: "rule", d: `M${x(time)} ${bottom}v5` }),
        shape("text", { x: Math.min(x(time), WIDTH - 36), y: bottom + 17, "text-anchor": "middle" }, moment(time).split(" ")[time % DAY ? 1 : 0]));
    }
    return marks;
  }

  const describe = (band) => `${say(`band_${band.kind}`)}: ${moment(band.start)} – ${moment(band.end)}. ${band.cause}`;

  function show(start, end) {
    const length = Math.min(Math.max(end - start, FEWEST_POINTS * step), whole[1] - whole[0]);
    from = Math.round(Math.min(Math.max((start + end - length) / 2, whole[0]), whole[1] - length) / MINUTE) * MINUTE;
    to = from + length;
    const seen = bands.filter((band) => band.end > from && band.start < to);
    const box = (band) => shape("rect", { class: `band ${band.kind}`, x: x(band.start), width: Math.max(x(band.end) - x(band.start), 1.5), y: GAP, height: bottom - GAP });
    fill(plot, seen.map(box), series.map(panel), ticks(), brush);
    fill(range, `${moment(from)} – ${moment(to)}`);
    const longest = seen.toSorted((a, b) => b.end - b.start - (a.end - a.start)).slice(0, MOST_LISTED);
    const near = ({ start: first, end: last }) => () => show(2 * first - last, 2 * last - first);
    fill(listed, longest.map((band) => button(describe(band), near(band), { class: `span ${band.kind}` })),
      seen.length > MOST_LISTED && help(say("and_more", { count: seen.length - MOST_LISTED })));
  }

  function timeAt({ clientX }) {
    const { left, width } = plot.getBoundingClientRect();
    return from + (to - from) * Math.min(Math.max((((clientX - left) * WIDTH) / width - LEFT) / (RIGHT - LEFT), 0), 1);
  }
  plot.addEventListener("pointerdown", (event) => {
    dragged = timeAt(event);
    plot.setPointerCapture(event.pointerId);
  });
  plot.addEventListener("pointermove", (event) => {
    const time = timeAt(event), at = Math.max(times.findLastIndex((start) => start <= time), 0);
    const values = series.map(({ unit, values: own }) => (own[at] === null ? "–" : `${amount(own[at])} ${unit}`));
    fill(reading, [moment(times[at]), ...values, ...bands.filter(({ start, end }) => start <= time && time < end).map(({ cause }) => cause)].join(" · "));
    if (dragged === undefined) return;
    brush.setAttribute("x", x(Math.min(dragged, time)));
    brush.setAttribute("width", Math.abs(x(time) - x(dragged)));
  });
  plot.addEventListener("pointerup", (event) => {
    const [start, end] = [dragged ?? timeAt(event), timeAt(event)].sort((a, b) => a - b);
    dragged = undefined;
    brush.setAttribute("width", 0);
    if (x(end) - x(start) > 4) show(start, end);
  });

  const move = (sign, name, early, late) =>
    button(sign, () => show(from + early * (to - from), to + late * (to - from)), { "aria-label": say(name), title: say(name) });
  show(...whole);
  return h("figure.timeline", {}, h("figcaption", {}, title),
    h("div.row", {}, move("+", "zoom_in", 0.25, -0.25), move("−", "zoom_out", -0.5, 0.5), move("←", "earlier", -0.5, -0.5), move("→", "later", 0.5, 0.5),
      button(say("whole_period"), () => show(...whole)), help(say("drag_to_zoom")), range),
    plot, reading, listed, help(note));
}
