// @ts-check
// Moves the parts of a layout by pointer or keyboard. It only writes their fields; the program does the rest.

const canvas = /** @type {SVGSVGElement | null} */ (document.querySelector("#canvas"));
/** More than the program accepts, even in UTF-16, so that it can say why. */
const MOST_FILE_BYTES = 3 << 20;
/** @type {Record<string, [number, number]>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
/** @type {Map<string, { x: number, y: number }>} Places that the program may not have drawn yet, by handle. */
const moved = new Map();
/** @type {{ id: string, offsetX: number, offsetY: number } | undefined} */
let drag;
/** @type {string[]} Each settled state; the last is the present one. */
const states = [String(fields())];

/**
 * @param {string} id A handle's.
 * @returns {{ x: number, y: number }} In millimetres.
 */
function placeOf(id) {
  const { x, y } = document.getElementById(id)?.dataset ?? {};
  return moved.get(id) ?? { x: Number(x), y: Number(y) };
}

/** @returns {void} */
function drawMoved() {
  for (const [id, { x, y }] of moved) document.getElementById(id)?.setAttribute("transform", `translate(${x} ${-y})`);
}

/**
 * @param {string} id
 * @param {{ x: number, y: number }} place
 * @returns {void}
 */
function move(id, place) {
  const [before, prefix] = [placeOf(id), document.getElementById(id)?.dataset.prefix];
  for (const axis of /** @type {const} */ (["x", "y"])) {
    const field = /** @type {HTMLInputElement} */ (document.getElementById(prefix + axis));
    // What has not moved stays as it was typed.
    if (place[axis] !== before[axis]) field.value = String(Number(place[axis].toFixed(3)));
  }
  moved.set(id, place);
  drawMoved();
  refresh();
}

/**
 * @param {PointerEvent} event
 * @returns {{ x: number, y: number }} In the layout's millimetres, with y up.
 */
function pointerAt(event) {
  const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(canvas?.getScreenCTM()?.inverse());
  return { x, y: -y };
}

/**
 * Keeps the view still, unless the drawing has outgrown it or is lost in it.
 * @param {SVGSVGElement} view
 * @param {Element | null} fresh
 * @returns {void}
 */
function fit(view, fresh) {
  if (!fresh) return;
  const [left, top, width, height] = (fresh.getAttribute("data-content") ?? "").split(" ").map(Number);
  const box = view.viewBox.baseVal;
  const isInside = left >= box.x && top >= box.y && left + width <= box.x + box.width && top + height <= box.y + box.height;
  if (!isInside || (width < box.width / 2 && height < box.height / 2)) view.setAttribute("viewBox", fresh.getAttribute("viewBox") ?? "");
}

/**
 * @param {Uint8Array} bytes A file's.
 * @returns {string | undefined} Its text, if it is in Unicode. The program has to guess any other code page.
 */
function unicodeText(bytes) {
  const encoding = bytes[0] === 0xff || bytes[1] === 0 ? "utf-16le" : bytes[0] === 0xfe || bytes[0] === 0 ? "utf-16be" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/**
 * @param {Uint8Array} bytes
 * @returns {string} As a value in an address.
 */
function escaped(bytes) {
  /** @type {(byte: number) => string} */
  const escape = (byte) => (byte === 0x20 ? "+" : byte < 0x80 ? encodeURIComponent(String.fromCharCode(byte)) : `%${byte.toString(16)}`);
  return Array.from(bytes, escape).join("");
}

/**
 * @param {string} notice
 * @returns {void}
 */
function tell(notice) {
  document.getElementById("verdict")?.prepend(Object.assign(document.createElement("p"), { textContent: notice, className: "fails" }));
}

/**
 * The program first reads the file alone, so that a bad one leaves the fields as they are.
 * @param {File} file
 * @returns {Promise<void>}
 */
async function openFile(file) {
  const bytes = new Uint8Array(await file.slice(0, MOST_FILE_BYTES).arrayBuffer());
  const text = unicodeText(bytes);
  const value = escaped(text === undefined ? bytes : new TextEncoder().encode(text));
  if (value.length > host.mostQueryBytes) throw new Error("it is too long for the page of belt serve. Use `belt layout`, or the page in one file, belt.html.");
  const response = await host.fetch(`${host.path}?toml=${value}&units=${encodeURIComponent(String(new FormData(form).get("units")))}`);
  if (!response.ok) throw new Error(await response.text());
  const opened = host.parse(await response.text());
  const cause = opened.getElementById("unopened")?.textContent;
  if (cause) throw new Error(cause);
  refresh(() => fields(opened.forms[0]));
  await queue;
  if (text === undefined) tell(`${file.name} is not Unicode, so its code page was guessed. Save it as UTF-8 if text looks wrong.`);
}

/**
 * @param {SVGSVGElement} view
 * @returns {void}
 */
function listenForDrags(view) {
  view.addEventListener("pointerdown", (event) => {
    const handle = /** @type {SVGGElement | null} */ (/** @type {Element} */ (event.target).closest(".handle"));
    if (!handle || event.button !== 0) return;
    const [at, place] = [pointerAt(event), placeOf(handle.id)];
    drag = { id: handle.id, offsetX: place.x - at.x, offsetY: place.y - at.y };
    event.preventDefault();
    handle.focus({ preventScroll: true });
    // The handle is replaced with each answer, so the canvas holds the pointer.
    view.setPointerCapture(event.pointerId);
    view.classList.add("dragging");
  });
  view.addEventListener("pointermove", (event) => {
    if (!drag) return;
    const [at, step] = [pointerAt(event), view.viewBox.baseVal.width > 200 ? 1 : 0.1];
    /** @type {(mm: number) => number} */
    const snapped = (mm) => Math.round(mm / step) * step;
    move(drag.id, { x: snapped(at.x + drag.offsetX), y: snapped(at.y + drag.offsetY) });
  });
  view.addEventListener("lostpointercapture", () => {
    drag = undefined;
    view.classList.remove("dragging");
    refresh();
  });
}

/**
 * @param {KeyboardEvent} event
 * @returns {void}
 */
function moveByKey(event) {
  const handle = /** @type {SVGGElement} */ (event.target);
  const [arrow, pulley] = [ARROWS[event.key], handle.id.match(/^p(\d+)-handle$/)];
  if (arrow && handle.matches(".handle")) {
    const [{ x, y }, step] = [placeOf(handle.id), event.shiftKey ? 10 : 1];
    event.preventDefault();
    move(handle.id, { x: x + arrow[0] * step, y: y + arrow[1] * step });
  } else if (event.key === "Delete" && pulley) {
    document.getElementById(`remove-${pulley[1]}`)?.click();
  }
}

/** @returns {void} */
function listenForHistory() {
  const undo = /** @type {HTMLButtonElement} */ (document.getElementById("undo"));
  form.addEventListener("settled", () => {
    moved.clear();
    if (states.at(-1) !== String(fields())) states.push(String(fields()));
    undo.disabled = states.length < 2;
  });
  undo.addEventListener("click", () =>
    refresh(() => {
      if (states.length > 1) states.pop();
      return new URLSearchParams(states.at(-1));
    }),
  );
}

/** @returns {void} */
function listenForFiles() {
  const picker = /** @type {HTMLInputElement} */ (document.getElementById("file"));
  picker.addEventListener("change", async () => {
    const file = picker.files?.[0];
    if (file) await openFile(file).catch((error) => tell(`${file.name} was not opened: ${error.message}`));
    picker.value = "";
  });
}

if (canvas) {
  listenForDrags(canvas);
  canvas.addEventListener("keydown", moveByKey);
  listenForHistory();
  listenForFiles();
  form.addEventListener("shown", (event) => {
    const { fresh, withForm } = /** @type {CustomEvent<{ fresh: Document, withForm: boolean }>} */ (event).detail;
    if (withForm) moved.clear();
    drawMoved();
    if (!drag) fit(canvas, fresh.getElementById("canvas"));
  });
}
