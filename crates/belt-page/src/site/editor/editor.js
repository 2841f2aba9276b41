// @ts-check
// Moves the parts of a layout by pointer or keyboard. It only writes their fields; the program does the rest.

const canvas = /** @type {SVGSVGElement | null} */ (document.querySelector("#canvas"));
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
 * @param {File} file
 * @returns {Promise<string>} By its byte-order mark, or as UTF-8, or else as Western text.
 */
async function textOf(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (bytes[0] === 0xff || bytes[1] === 0) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe || bytes[0] === 0) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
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
    if (!file) return;
    const text = await textOf(file);
    picker.value = "";
    const query = new URLSearchParams([...fields(), ["toml", text]]);
    if (String(query).length < host.mostQueryBytes) return refresh(() => query);
    const notice = `${file.name} is too long for the page. Shorten its comments, or use \`belt layout\`.`;
    document.getElementById("verdict")?.prepend(Object.assign(document.createElement("p"), { textContent: notice, className: "fails" }));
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
