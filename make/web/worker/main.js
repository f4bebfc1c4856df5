// Starts the book's C, and answers the page's questions one at a time.
"use strict";

/** @returns {Promise<Exports>} */
async function startC() {
  const bytes = Uint8Array.from(atob(WASM), (character) => character.charCodeAt(0));
  // The C library's printf could write to files, but ours only ever fills strings.
  const unused = new Proxy({}, { get: () => () => 0 });
  const { instance } = await WebAssembly.instantiate(bytes, { wasi_snapshot_preview1: unused });
  return /** @type {Exports} */ (/** @type {unknown} */ (instance.exports));
}

/** @param {Exports} c @param {number} address @returns {string} the C string that starts there */
function textAt(c, address) {
  const bytes = new Uint8Array(c.memory.buffer, address);
  return new TextDecoder().decode(bytes.subarray(0, bytes.indexOf(0)));
}

/** @type {Promise<Exports | undefined> | undefined} */
let started;

/** @param {Question} question @returns {Promise<Outcome>} */
async function outcomeOf({ topic, fields }) {
  const c = await (started ??= startC().catch(() => undefined));
  if (!c) return { failure: "This figure needs WebAssembly, which this browser lacks or has turned off." };
  const topics = { bits: bitsOf, digits: raceAt, generators: generatorsOf, questions: answerTo, sample: sampleOf };
  try {
    return { answer: topics[topic](c, fields) };
  } catch (error) {
    if (error instanceof Complaint) return { field: error.field, complaint: error.message };
    started = undefined;
    return { failure: `The computation failed: ${error}.` };
  }
}

onmessage = async (/** @type {MessageEvent<Question>} */ { data }) =>
  postMessage({ serial: data.serial, ...(await outcomeOf(data)) });
