// @ts-check
// Runs the program off the page's thread, so that a slow search never holds up typing.
// The first message is the compiled program. Each later one is an address, and gets one reply.
"use strict";

/** @typedef {{ memory: WebAssembly.Memory, buffer: (length: number) => number, answer: () => number }} Program */

/** @type {Program} */
let program;

/**
 * @param {number} length
 * @returns {Uint8Array} The program's buffer. A view lasts only until the next call, as the memory may grow.
 */
function buffer(length) {
  const start = program.buffer(length) >>> 0;
  return new Uint8Array(program.memory.buffer, start, length);
}

/** @param {MessageEvent<WebAssembly.Module | string>} event */
onmessage = ({ data }) => {
  if (typeof data !== "string") {
    program = /** @type {Program} */ (new WebAssembly.Instance(data).exports);
    return;
  }
  const address = new TextEncoder().encode(data);
  buffer(address.length).set(address);
  postMessage(buffer(program.answer()).slice());
};
