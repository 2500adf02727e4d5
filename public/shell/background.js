/** @file When the app's lazy parts and the offline copy are fetched, so that they never slow the first answer. */

/** The user counts as idle after this long without a tap or a key. */
const IDLE_MS = 1500;
/** A server can come back with no `online` event. */
const RETRY_MS = 15_000;
const INPUTS = ["pointerdown", "keydown", "input"];

/** @type {(name: string) => boolean} */
const announce = (name) => dispatchEvent(new Event(`mill-spindle:${name}`));

/** @returns {Promise<void>} */
function idle() {
  return new Promise((resolve) => {
    const over = new AbortController();
    const finish = () => {
      over.abort();
      resolve();
    };
    let timer = setTimeout(finish, IDLE_MS);
    const postpone = () => {
      clearTimeout(timer);
      timer = setTimeout(finish, IDLE_MS);
    };
    for (const input of INPUTS) addEventListener(input, postpone, { signal: over.signal });
  });
}

/** @type {() => void} */
let wantApi;
/** @type {Promise<void>} */
const apiIsWanted = new Promise((resolve) => (wantApi = resolve));

/** A script that looks for `window.millSpindle` need not wait until the user is idle. */
export function loadApiOnDemand() {
  Object.defineProperty(window, "millSpindle", {
    configurable: true,
    get: () => wantApi(),
    set(value) {
      Object.defineProperty(window, "millSpindle", { value, enumerable: true, writable: true });
    },
  });
}

/**
 * Has the app load its parts, and load again any that failed.
 * @returns {Promise<void>} Resolves when the offline copy may be fetched.
 */
export async function loadInBackground() {
  apiIsWanted.then(() => announce("need-api"));
  addEventListener("online", () => announce("reconnect"));
  setInterval(() => navigator.onLine && announce("reconnect"), RETRY_MS);
  // An installed app has its parts on the device.
  if (navigator.serviceWorker?.controller) return void announce("idle");
  await idle();
  const settled = new Promise((resolve) => addEventListener("mill-spindle:parts-settled", resolve));
  announce("idle");
  await settled;
}
