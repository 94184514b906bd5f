// The dossier as it stands on screen, and the edits that the server will repeat on its file.

export const keysOf = (pointer) =>
  pointer.split("/").slice(1).map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));
export const child = (pointer, key) => `${pointer}/${String(key).replaceAll("~", "~0").replaceAll("/", "~1")}`;
export const parent = (pointer) => pointer.slice(0, pointer.lastIndexOf("/"));
export const within = (pointer, ancestor) => pointer === ancestor || pointer.startsWith(`${ancestor}/`);

export const isCollection = (value) => typeof value === "object" && value !== null;
export const isBlank = (value) =>
  isCollection(value) ? !Array.isArray(value) && Object.values(value).every(isBlank) : (value ?? "") === "";

export const draft = {
  edits: [],
  /** What the user has opened, searched for or paged to, by pointer. */
  view: new Map(),
  onEdit() {},
  /** Draws the section again, and puts the cursor at a pointer. */
  redraw(_pointer) {},
  /** Resolves to whether the file now holds all that is on screen. */
  async save() {},
};

export function load(state) {
  Object.assign(draft, { shape: undefined, text: undefined, workings: undefined, charts: undefined }, state, { edits: [] });
}

/** After a save that left out faulty fields and sections, they are put back as they were typed. */
export function restore({ fields, sections }, { data, edits }) {
  const isWithheld = (pointer) => sections.includes(keysOf(pointer)[0]);
  for (const name of sections) draft.data[name] = data[name];
  draft.edits = edits.filter((edit) => isWithheld(edit.pointer));
  for (const [pointer, text] of Object.entries(fields)) if (!isWithheld(pointer)) type(pointer, text);
  draft.onEdit();
}

export function viewOf(pointer) {
  if (!draft.view.has(pointer)) draft.view.set(pointer, {});
  return draft.view.get(pointer);
}

export const valueAt = (pointer) =>
  keysOf(pointer).reduce((value, key) => (isCollection(value) && Object.hasOwn(value, key) ? value[key] : undefined), draft.data);

export const shapeAt = (pointer) =>
  keysOf(pointer).reduce((shape, key) => shape && (Object.hasOwn(shape.fields, key) ? shape.fields[key] : shape.item), draft.shape);

function store(pointer, value) {
  const above = parent(pointer);
  if (!isCollection(valueAt(above))) store(above, shapeAt(above)?.kind === "list" ? [] : {});
  // Not an assignment, which would mistake a key named __proto__.
  Object.defineProperty(valueAt(above), keysOf(pointer).at(-1), { value, writable: true, enumerable: true, configurable: true });
}

function record(action, pointer, value) {
  const last = draft.edits.at(-1);
  if (action === "type" && last?.action === "type" && last.pointer === pointer) draft.edits.pop();
  draft.edits.push({ action, pointer, value: structuredClone(value) });
  draft.onEdit();
}

export function set(pointer, value) {
  store(pointer, value);
  record("set", pointer, value);
}

/** Text that the server will read as a number, a date or whatever the field holds. */
export function type(pointer, text) {
  if (!text.trim() && shapeAt(parent(pointer))?.kind === "object") return remove(pointer);
  store(pointer, text);
  record("type", pointer, text);
}

export function append(pointer, value) {
  const added = child(pointer, valueAt(pointer)?.length || 0);
  set(added, value);
  return added;
}

export function rename(pointer, key) {
  const owner = valueAt(parent(pointer)), old = keysOf(pointer).at(-1);
  store(parent(pointer), Object.fromEntries(Object.entries(owner).map(([name, value]) => [name === old ? key : name, value])));
  record("rename", pointer, key);
  moveNotes((at) => (within(at, pointer) ? null : at));
}

/** What this leaves empty goes too: an empty list would declare that there are none. */
export function remove(pointer) {
  if (valueAt(pointer) === undefined) return;
  const above = parent(pointer), owner = valueAt(above), key = keysOf(pointer).at(-1);
  if (Array.isArray(owner)) {
    owner.splice(Number(key), 1);
    closeRanks(above, Number(key));
  } else delete owner[key];
  record("remove", pointer);
  if (above && !Object.keys(owner).length && !Array.isArray(valueAt(parent(above)))) remove(above);
}

/** Notes and open cards follow their rows when an earlier row goes. */
function closeRanks(list, removed) {
  const moved = (pointer) => {
    if (!pointer.startsWith(`${list}/`)) return pointer;
    const [index, ...rest] = pointer.slice(list.length + 1).split("/");
    if (Number(index) === removed) return null;
    return [list, Number(index) > removed ? index - 1 : index, ...rest].join("/");
  };
  moveNotes(moved);
  draft.view = new Map([...draft.view].map(([pointer, view]) => [moved(pointer), view]).filter(([pointer]) => pointer));
}

function moveNotes(moved) {
  for (const note of draft.notes) note.pointers = note.pointers.map(moved).filter(Boolean);
}

/** Drops the rows that were added or emptied, and left blank. */
export function dropBlankRows() {
  const owners = new Set();
  for (const { pointer } of draft.edits) {
    for (let above = parent(pointer); above; above = parent(above)) owners.add(above);
  }
  for (const pointer of [...owners].sort((a, b) => b.length - a.length)) {
    const shape = shapeAt(pointer), rows = valueAt(pointer);
    // A minimum and a maximum have their places, and a blank statement is a question to answer.
    if (!shape?.item || !isCollection(rows) || pointer === "/statements") continue;
    const keys = Object.keys(rows), blank = keys.filter((key) => isBlank(rows[key]));
    if (shape.most && blank.length < keys.length) continue;
    for (const key of blank.reverse()) remove(child(pointer, key));
  }
}
