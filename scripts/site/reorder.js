/**
 * @file Finds an order for a wasm module's functions in which gzip packs them better. It sees only
 * the last 32 kB, so functions that resemble each other should stand together.
 */

/** Functions resemble each other by the runs of this many bytes that they share. */
const RUN = 6;
/** How many bytes of the functions just placed the next one is compared with. */
const WINDOW = 24_000;
const CODE_SECTION = 10;

/**
 * @param {Buffer} wasm A module without names.
 * @returns {Buffer} The same with its functions named in that order, for `wasm-opt --reorder-functions-by-name`.
 */
export function nameByLikeness(wasm) {
  const imports = WebAssembly.Module.imports(new WebAssembly.Module(new Uint8Array(wasm)));
  const first = imports.filter(({ kind }) => kind === "function").length;
  const bodies = functionBodies(wasm);
  const names = order(bodies)
    .map((body, place) => ({ index: first + body, name: `f${String(place).padStart(6, "0")}` }))
    .sort((a, b) => a.index - b.index)
    .flatMap(({ index, name }) => [...leb(index), ...sized([...Buffer.from(name)])]);
  const functionNames = [1, ...sized([...leb(bodies.length), ...names])];
  return Buffer.concat([wasm, Buffer.from([0, ...sized([...sized([...Buffer.from("name")]), ...functionNames])])]);
}

/** @type {(n: number) => number[]} */
const leb = (n) => (n < 128 ? [n] : [(n & 127) | 128, ...leb(n >>> 7)]);

/** @type {(bytes: number[]) => number[]} */
const sized = (bytes) => [...leb(bytes.length), ...bytes];

/**
 * @param {Buffer} wasm
 * @returns {string[]} A character for each byte.
 */
function functionBodies(wasm) {
  let at = 8;
  /** @type {() => number} */
  const number = () => (wasm[at] < 128 ? wasm[at++] : (wasm[at++] & 127) + 128 * number());
  while (wasm[at++] !== CODE_SECTION) {
    const length = number();
    at += length;
  }
  number();
  return Array.from({ length: number() }, () => {
    const length = number();
    return wasm.toString("latin1", at, (at += length));
  });
}

/**
 * Takes each time the function that shares the most with the window. Rare runs count for more.
 * @param {string[]} bodies
 * @returns {number[]} Their indexes.
 */
function order(bodies) {
  /** @type {Map<string, { holders: number[], inWindow: number }>} */
  const runs = new Map();
  const own = bodies.map((body, index) => {
    const distinct = new Set(Array.from({ length: body.length - RUN + 1 }, (_, at) => body.slice(at, at + RUN)));
    return [...distinct].map((bytes) => {
      const run = runs.get(bytes) ?? { holders: [], inWindow: 0 };
      runs.set(bytes, run);
      run.holders.push(index);
      return run;
    });
  });
  /** @type {(run: { holders: number[] }) => number} */
  const weight = ({ holders }) => (holders.length > 1 ? holders.length ** -0.5 : 0);
  const most = own.map((all) => all.reduce((sum, run) => sum + weight(run), 3));
  const shared = new Float64Array(bodies.length);
  let bytesInWindow = 0;
  /** @type {(index: number, by: 1 | -1) => void} Adds a function to the window, or takes it out. */
  const slide = (index, by) => {
    bytesInWindow += by * bodies[index].length;
    for (const run of own[index]) {
      const change = weight(run) * (Math.sign(run.inWindow + by) - Math.sign(run.inWindow));
      run.inWindow += by;
      if (change) for (const holder of run.holders) shared[holder] += change;
    }
  };

  const left = [...bodies.keys()];
  /** @type {number[]} */
  const placed = [];
  for (let oldest = 0; left.length > 0; ) {
    const next = left.reduce((best, one) => (shared[one] / most[one] > shared[best] / most[best] ? one : best));
    placed.push(...left.splice(left.indexOf(next), 1));
    slide(next, 1);
    while (bytesInWindow > WINDOW && oldest < placed.length - 1) slide(placed[oldest++], -1);
  }
  return placed;
}
