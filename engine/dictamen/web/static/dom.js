// Building elements. Strings only ever become text nodes, so users' text stays text.

export const settings = JSON.parse(document.getElementById("settings").textContent);

export const say = (name, values = {}) =>
  settings.words[name].replace(/\{(\w+)\}/g, (_, key) => values[key]);

const present = (value) => value !== null && value !== undefined && value !== false;

/** `h("button.primary", {onclick}, "Save")`. Null and false attributes and children are left out. */
export function h(name, attributes = {}, ...children) {
  const [tag, ...classes] = name.split(".");
  const element = document.createElement(tag);
  element.classList.add(...classes);
  for (const [key, value] of Object.entries(attributes)) {
    if (key.startsWith("on")) element.addEventListener(key.slice(2), value);
    else if (present(value)) element.setAttribute(key, value === true ? "" : value);
  }
  return fill(element, children);
}

export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter((child) => present(child) && child !== ""));
  return element;
}

/** Only for the server's own templates, which escape what they are given. */
export function fromServer(html) {
  const template = document.createElement("template");
  template.innerHTML = html;
  // The page's policy allows no style attributes, so drawings bring theirs under another name.
  for (const element of template.content.querySelectorAll("[data-style]")) element.style.cssText = element.dataset.style;
  return template.content;
}

export const button = (words, onclick, attributes = {}) =>
  h("button", { type: "button", onclick, ...attributes }, words);

/** `options` are `[value, label]`. A value that is not among them is shown as it is written. */
export function select(options, value, attributes) {
  const all = options.some(([key]) => key === value) ? options : [...options, [value, value]];
  const items = all.map(([key, label]) => h("option", { value: key, selected: key === value }, label));
  return h("select", attributes, items);
}

export const help = (words) => words && h("p.help", {}, words);

const SIGNS = { pass: "✓", fail: "✗", error: "!", invalid: "!", missing: "?", advisory: "▲", not_applicable: "–" };

/** A status has a sign and a word as well as a colour; with a `count`, the word is for screen readers. */
export function mark(status, count) {
  if (count === undefined) return h(`span.mark.${status}`, {}, `${SIGNS[status]}\u00a0${say(status)}`);
  const name = `${say(status)}: ${count}`;
  return h(`span.mark.count.${status}`, { role: "img", title: name, "aria-label": name }, `${SIGNS[status]}\u00a0${count}`);
}

let ids = 0;
export const newId = () => `control-${++ids}`;

export function labelled(words, control) {
  control.id ||= newId();
  return h("div.field", {}, h("label", { for: control.id }, words), control);
}

/** A modal dialog that leaves the page when it is closed. */
export function dialog(title, body, actions) {
  const heading = h("h2", { id: newId() }, title);
  const element = h("dialog", { "aria-labelledby": heading.id, onclose: () => element.remove() }, heading,
    h("div.body", {}, body), h("div.actions", {}, actions, button(say("cancel"), () => element.close())));
  document.body.append(element);
  element.showModal();
  return element;
}

export function tell(kind, ...content) {
  const message = document.getElementById("message");
  message.className = kind;
  fill(message, content);
}
