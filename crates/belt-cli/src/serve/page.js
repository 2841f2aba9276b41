// @ts-check
// Refreshes the results as one types. The server renders everything; this only swaps it in.
"use strict";

const PAUSE_MS = 120;
const form = /** @type {HTMLFormElement} */ (document.querySelector("form"));
const announcer = /** @type {HTMLElement} */ (document.getElementById("status"));
const results = /** @type {HTMLElement} */ (document.getElementById("results"));
/** @type {AbortController | undefined} */
let pending;
/** @type {number | undefined} */
let timer;

/** @returns {string} The form as an address that can be shared. */
function address() {
  const query = new URLSearchParams();
  for (const [name, value] of new FormData(form)) {
    if (String(value).trim() !== "") query.append(name, String(value));
  }
  return location.pathname + (query.size > 0 ? `?${query}` : "");
}

/**
 * @param {Document} fresh The page as the server now renders it.
 * @returns {void}
 */
function show(fresh) {
  for (const part of document.querySelectorAll("#results, #tabs, .fault")) {
    const replacement = fresh.getElementById(part.id);
    // Leaving an unchanged part alone keeps the focus and any click on it.
    if (replacement && replacement.innerHTML !== part.innerHTML) part.replaceChildren(...replacement.childNodes);
  }
  for (const control of form.querySelectorAll("[aria-invalid]")) {
    const isInvalid = fresh.getElementById(control.id)?.getAttribute("aria-invalid") === "true";
    control.setAttribute("aria-invalid", String(isInvalid));
    if (isInvalid) control.closest("details")?.setAttribute("open", "");
  }
}

/** @returns {Promise<void>} */
async function refresh() {
  const request = (pending = new AbortController());
  const target = address();
  history.replaceState(null, "", target);
  try {
    const response = await fetch(target, { signal: request.signal });
    if (!response.ok) throw new Error(response.statusText);
    show(new DOMParser().parseFromString(await response.text(), "text/html"));
  } catch {
    if (request.signal.aborted) return;
    // Figures for an earlier duty must not stay beside the new one.
    const notice = Object.assign(document.createElement("h2"), { textContent: "No answer: is belt serve still running?" });
    results.replaceChildren(notice);
  }
  results.removeAttribute("aria-busy");
  announcer.textContent = results.querySelector("h2")?.textContent ?? "";
}

/**
 * @param {Event} event
 * @returns {void}
 */
function schedule(event) {
  if (event.type === "submit") event.preventDefault();
  pending?.abort();
  results.setAttribute("aria-busy", "true");
  clearTimeout(timer);
  timer = setTimeout(refresh, PAUSE_MS);
}

form.addEventListener("input", schedule);
form.addEventListener("submit", schedule);
