// @ts-check
// Shows what the address after `#` gives: a page, a report, the chart or a download.

const ADDRESS_TOO_LONG = "The inputs are too long for the address, so a link to this page does not hold them. Save the file to keep them.";

/** Aborted when another address is opened, so that the last page can change nothing more. */
let visit = new AbortController();

/**
 * @param {string} html A page as `belt serve` sends it.
 * @returns {Document} The same, with links that stay in this file.
 */
function parse(html) {
  const page = new DOMParser().parseFromString(html, "text/html");
  for (const link of page.querySelectorAll("a[href^='/']")) link.setAttribute("href", `#${link.getAttribute("href")}`);
  return page;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @returns {HTMLElementTagNameMap[Tag]}
 */
function element(tag, properties) {
  return Object.assign(document.createElement(tag), properties);
}

/**
 * @param {string} path
 * @param {AbortSignal} left
 * @returns {Host} What page.js uses in place of the server.
 */
function hostOfPage(path, left) {
  let own = location.hash;
  // The hash changes a moment before its event arrives.
  const isShown = () => !left.aborted && location.hash === own;
  return {
    path,
    mostQueryBytes: Infinity,
    parse,
    fetch: (address, signal) =>
      new Promise((resolve, reject) => {
        const answer = ask(address, signal ? AbortSignal.any([signal, left]) : left);
        answer.then((response) => isShown() && resolve(response)).catch((error) => isShown() && reject(error));
      }),
    remember(address) {
      if (!isShown()) return;
      // Browsers refuse an address of about a megabyte or more.
      const fits = address.length < 1_000_000;
      history.replaceState(null, "", `#${fits ? address : path}`);
      own = location.hash;
      if (!fits) document.getElementById("results")?.prepend(element("p", { className: "notice", textContent: ADDRESS_TOO_LONG }));
    },
  };
}

/**
 * @param {Document} page
 * @param {string} path
 * @param {AbortSignal} left
 * @returns {Promise<void>}
 */
async function showPage(page, path, left) {
  /** @type {(address: string | null) => Promise<string>} */
  const textAt = async (address) => (await ask(address ?? "", left)).text();
  const [styles, script] = [page.querySelector("link[rel=stylesheet]"), page.querySelector("script[src]")];
  styles?.replaceWith(element("style", { textContent: await textAt(styles.getAttribute("href")) }));
  const code = script && (await textAt(script.getAttribute("src")));
  script?.remove();
  left.throwIfAborted();

  document.head.replaceChildren(...page.head.childNodes);
  document.body.replaceWith(page.body);
  scrollTo(0, 0);
  /** @type {HTMLElement | null} */ (document.querySelector("[autofocus]"))?.focus();
  Object.assign(window, { fileHost: hostOfPage(path, left) });
  // The block gives each page its own variables.
  if (code) document.head.append(element("script", { textContent: `"use strict"; {\n${code}\n}` }));
}

/**
 * @param {string} title
 * @param {...Node} content
 * @returns {void}
 */
function showPlain(title, ...content) {
  const body = element("body", {});
  body.style.font = "15px/1.4 system-ui, sans-serif";
  body.append(...content, element("p", { innerHTML: '<a href="#/">Find a drive</a>' }));
  document.head.replaceChildren(element("meta", { name: "viewport", content: "width=device-width" }), element("title", { text: `${title}: belt` }));
  document.body.replaceWith(body);
}

/**
 * @param {Response} response
 * @returns {Promise<void>}
 */
async function save(response) {
  const href = URL.createObjectURL(await response.blob());
  element("a", { href, download: response.headers.get("Download") ?? "" }).click();
  // A browser may first ask where to save it.
  setTimeout(() => URL.revokeObjectURL(href), 600_000);
}

/**
 * @param {string} address
 * @param {AbortSignal} left
 * @returns {Promise<void>}
 */
async function showAddress(address, left) {
  const response = await ask(address, left);
  const [kind, name] = [response.headers.get("Content-Type"), response.headers.get("Download")];
  if (!response.ok) throw new Error(await response.text());
  if (name) {
    showPlain(name, element("a", { href: `#${address}`, download: name, text: `Download ${name} again` }));
    return save(response);
  }
  const text = await response.text();
  if (kind === "text/html") return showPage(parse(text), address.split("?")[0], left);
  left.throwIfAborted();
  if (kind !== "image/svg+xml") return showPlain(address, element("pre", { textContent: text }));
  const chart = element("figure", { innerHTML: text });
  chart.querySelector("svg")?.style.setProperty("max-width", "100%");
  showPlain("Chart", chart, element("a", { href: `data:${kind},${encodeURIComponent(text)}`, download: "chart.svg", text: "Download the chart" }));
}

/** @returns {Promise<void>} */
async function openAddress() {
  visit.abort();
  visit = new AbortController();
  const left = visit.signal;
  // Until the new page is here, the last one must not pass for it.
  document.body.inert = true;
  document.getElementById("results")?.setAttribute("aria-busy", "true");
  try {
    await showAddress(`/${location.hash.replace(/^#\/?/, "").split("#")[0]}`, left);
  } catch (error) {
    if (!left.aborted) showPlain("No answer", element("h2", { textContent: `No answer: ${/** @type {Error} */ (error).message}` }));
  }
}

/**
 * Follows the two kinds of link that must leave the address alone: a download, and a jump within the page.
 * @param {MouseEvent} event
 * @returns {Promise<void>}
 */
async function followInPlace(event) {
  const link = /** @type {Element} */ (event.target).closest("a[href^='#']");
  const target = link?.getAttribute("href")?.slice(1) ?? "";
  if (!link || (target.startsWith("/") && !link.hasAttribute("download"))) return;
  event.preventDefault();
  if (!target.startsWith("/")) return document.getElementById(target)?.focus();
  const response = await ask(target).catch(() => undefined);
  // Its own address says why there is nothing to download.
  if (response?.ok) await save(response);
  else location.hash = target;
}

addEventListener("click", followInPlace);
addEventListener("hashchange", openAddress);
openAddress();
