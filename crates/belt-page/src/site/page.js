// @ts-check
// Refreshes a page as one types. The program renders everything; this only swaps it in.
"use strict";

/**
 * @typedef {object} Host Where the answers come from: `belt serve`, or the program inside belt.html.
 * @property {string} path Of this page.
 * @property {number} mostQueryBytes The limit on a layout file, as an address holds it.
 * @property {(address: string, signal?: AbortSignal) => Promise<Response>} fetch
 * @property {(html: string) => Document} parse
 * @property {(address: string) => void} remember Puts it in the address bar.
 */

/** @type {Host} */
const host = Reflect.get(window, "fileHost") ?? {
  path: location.pathname,
  // Half of what the server takes, as the address then holds the file and its fields.
  mostQueryBytes: 15000,
  // The server would finish an abandoned search anyway, so the next one waits for it.
  fetch: (address) => fetch(address).catch(() => Promise.reject(new Error("is belt serve still running?"))),
  parse: (html) => new DOMParser().parseFromString(html, "text/html"),
  remember: (address) => history.replaceState(null, "", address),
};

const PAUSE_MS = 120;
const form = /** @type {HTMLFormElement} */ (document.getElementById("inputs"));
const announcer = /** @type {HTMLElement} */ (document.getElementById("status"));
const results = /** @type {HTMLElement} */ (document.getElementById("results"));
/** @type {number | undefined} */
let timer;
/** @type {Promise<void>} One request follows another, so that a drag is never starved of answers. */
let queue = Promise.resolve();
let waiting = 0;
/** @type {AbortController | undefined} Ends a search whose inputs have since been typed over. */
let search;

/**
 * @param {HTMLFormElement} [source]
 * @returns {URLSearchParams} The form, as an address that can be shared.
 */
function fields(source = form) {
  const query = new URLSearchParams();
  for (const [name, value] of new FormData(source)) {
    const isBlank = String(value).trim() === "" || (name === "pick" && value === "1");
    // A pulley is in the address by its x, even while that is being retyped.
    if (!isBlank || /^p\d+-x$/.test(name)) query.append(name, String(value));
  }
  return query;
}

/**
 * @param {URLSearchParams} query
 * @returns {string}
 */
function address(query) {
  return host.path + (query.size > 0 ? `?${query}` : "");
}

/**
 * @param {Document} fresh The page as it is now rendered.
 * @param {boolean} withForm Whether the fields themselves have changed.
 * @returns {void}
 */
function show(fresh, withForm) {
  const focused = document.activeElement?.id;
  const picked = waiting > 1 ? results.querySelector("input:checked")?.id : undefined;
  const unfolded = [...results.querySelectorAll("details[open]")].map((details) => details.id);
  if (withForm) form.replaceChildren(...document.importNode(fresh.forms[0], true).childNodes);
  for (const part of document.querySelectorAll("[data-live]")) {
    const replacement = fresh.getElementById(part.id);
    // Leaving an unchanged part alone keeps any click on it.
    if (replacement && replacement.innerHTML !== part.innerHTML) part.replaceChildren(...replacement.childNodes);
  }
  for (const control of form.querySelectorAll("[aria-invalid]")) {
    const isInvalid = fresh.getElementById(control.id)?.getAttribute("aria-invalid") === "true";
    control.setAttribute("aria-invalid", String(isInvalid));
    if (isInvalid) control.closest("details")?.setAttribute("open", "");
  }
  // A row that was chosen while this answer was on its way stays chosen.
  for (const pick of results.querySelectorAll("input")) pick.checked = picked ? pick.id === picked : pick.defaultChecked;
  for (const id of unfolded) document.getElementById(id)?.setAttribute("open", "");
  form.dispatchEvent(new CustomEvent("shown", { detail: { fresh, withForm } }));
  if (focused && document.activeElement?.id !== focused) document.getElementById(focused)?.focus({ preventScroll: true });
}

/**
 * @param {() => URLSearchParams} query Asked for when its turn comes.
 * @param {boolean} withForm
 * @returns {Promise<void>}
 */
async function load(query, withForm) {
  // New fields, as after a button, would be lost with their answer.
  search = withForm ? undefined : new AbortController();
  const signal = search?.signal;
  try {
    const response = await host.fetch(address(query()), signal);
    if (!response.ok) throw new Error((await response.text()) || response.statusText);
    show(host.parse(await response.text()), withForm);
  } catch (error) {
    if (signal?.aborted) return;
    // Figures for earlier inputs must not stay beside the new ones.
    const why = /** @type {Error} */ (error).message;
    const notice = Object.assign(document.createElement("h2"), { textContent: `No answer: ${why}`, className: "fails" });
    results.replaceChildren();
    (document.getElementById("verdict") ?? results).replaceChildren(notice);
  }
}

/**
 * @param {() => URLSearchParams} [query] Fields to take the place of the form's.
 * @returns {void}
 */
function refresh(query) {
  // One that has not started yet will read the latest fields anyway.
  if (waiting > 1 && !query) return;
  waiting += 1;
  results.setAttribute("aria-busy", "true");
  queue = queue.then(async () => {
    await load(query ?? fields, query !== undefined);
    waiting -= 1;
    if (waiting === 0) settle();
  });
}

/** @returns {void} */
function settle() {
  if (timer !== undefined) return;
  results.removeAttribute("aria-busy");
  announcer.textContent = document.querySelector("main h2")?.textContent ?? "";
  // Browsers limit how often the address may change.
  if (document.querySelector(".dragging")) return;
  host.remember(address(fields()));
  form.dispatchEvent(new CustomEvent("settled"));
}

/** @returns {void} */
function refreshSoon() {
  results.setAttribute("aria-busy", "true");
  clearTimeout(timer);
  timer = setTimeout(() => {
    timer = undefined;
    search?.abort();
    // A new list starts at its first choice.
    for (const pick of results.querySelectorAll("input")) pick.checked = false;
    refresh();
  }, PAUSE_MS);
}

form.addEventListener("input", refreshSoon);
form.addEventListener("submit", (event) => {
  event.preventDefault();
  const button = /** @type {HTMLButtonElement | null} */ (event.submitter);
  if (button?.name) refresh(() => new URLSearchParams([...fields(), [button.name, button.value]]));
  else refreshSoon();
});

