// @ts-check
// Asks the program in this file for an address, as a browser would ask `belt serve`.
"use strict";

/**
 * @param {string} id
 * @returns {string} The text of an element that `cargo xtask page` has filled.
 */
function embedded(id) {
  return document.getElementById(id)?.textContent ?? "";
}

/** @returns {Promise<WebAssembly.Module>} */
async function compile() {
  const packed = Uint8Array.from(atob(embedded("program")), (character) => character.charCodeAt(0));
  const unpacked = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compile(await new Response(unpacked).arrayBuffer());
}

const compiled = compile();
const workerScript = URL.createObjectURL(new Blob([embedded("worker")], { type: "text/javascript" }));
/** @type {Worker[]} Those that have no work. A worker keeps what it has looked up, so it is used again. */
const idleWorkers = [];

/**
 * @param {WebAssembly.Module} program
 * @returns {Worker}
 */
function newWorker(program) {
  const worker = new Worker(workerScript);
  worker.postMessage(program);
  return worker;
}

/**
 * @param {Uint8Array} reply Three lines and a body, as `answer` in lib.rs writes them.
 * @returns {Response}
 */
function toResponse(reply) {
  const [status, kind, download] = new TextDecoder().decode(reply.subarray(0, 1000)).split("\n");
  // The three lines are ASCII, so each character is one byte.
  const body = reply.slice(`${status}\n${kind}\n${download}\n`.length);
  return new Response(body, { status: parseInt(status), headers: { "Content-Type": kind, Download: download } });
}

/**
 * @param {string} address A path and its query.
 * @param {AbortSignal} [signal] Ends the calculation, however far it has got.
 * @returns {Promise<Response>}
 */
async function ask(address, signal) {
  const program = await compiled;
  signal?.throwIfAborted();
  const worker = idleWorkers.pop() ?? newWorker(program);
  let abandon = () => {};
  try {
    /** @type {Uint8Array} */
    const reply = await new Promise((resolve, reject) => {
      abandon = () => reject(signal?.reason);
      signal?.addEventListener("abort", abandon);
      worker.onmessage = ({ data }) => resolve(data);
      worker.onerror = worker.onmessageerror = () => reject(new Error("belt failed on this request"));
      worker.postMessage(address);
    });
    idleWorkers.push(worker);
    return toResponse(reply);
  } catch (error) {
    worker.terminate();
    throw error;
  } finally {
    signal?.removeEventListener("abort", abandon);
  }
}
