/** @file In an iframe, reports to the host page. contracts/mill-spindle.d.ts declares the messages. */

/** @typedef {import("../contracts/mill-spindle.js").Message} Message */
/** @typedef {import("../contracts/mill-spindle.js").Verdict} Verdict */

const root = document.documentElement;

/** @returns {Message[]} What the page shows now. */
function state() {
  // After a crash the app is hidden, and its result no longer holds.
  const code = document.querySelector("#app:not([hidden]) #order-code");
  const verdict = /** @type {Verdict | null} */ (code?.getAttribute("data-verdict") ?? null);
  return [
    { type: "mill-spindle:height", height: Math.ceil(root.getBoundingClientRect().height) },
    { type: "mill-spindle:code", code: code?.textContent ?? null, verdict },
  ];
}

/**
 * @param {Event} event `mill-spindle:enquiry`, from attempt.js or src/ui/widgets/sending.rs.
 * @returns {Promise<Message>}
 */
async function enquiry(event) {
  const [codes, project, file, id] = /** @type {CustomEvent<[string[], string, File, string]>} */ (event).detail;
  const contact = JSON.parse(project).project.details;
  return { type: "mill-spindle:enquiry", id, codes, contact, project, fileName: file.name, pdf: new Uint8Array(await file.arrayBuffer()) };
}

/** @type {Set<string>} */
let origins = new Set();
/** @type {Map<string, string>} The last message of each type that these origins have had. */
const told = new Map();
/** @type {(() => void) | undefined} */
let reportChanges;

/** @param {Message} message */
const post = (message) => origins.forEach((origin) => parent.postMessage(message, origin));

/** @param {string[]} allowed The origins that may be told from now on. */
export function embed(allowed) {
  if (parent === window) return;
  // Not every browser names the parent. Either way, it delivers a message only to the origin given.
  const host = location.ancestorOrigins?.item(0) ?? "null";
  const wanted = new Set(allowed.filter((origin) => host === "null" || origin === host));
  if ([...wanted].some((origin) => !origins.has(origin))) told.clear();
  origins = wanted;
  root.toggleAttribute("data-embedded", origins.size > 0);
  if (origins.size > 0) (reportChanges ??= watchPage())();
}

/** @returns {() => void} Reports what has changed, as the page's observers do from now on. */
function watchPage() {
  let pending = false;
  const report = () => {
    pending = false;
    for (const message of state()) {
      const json = JSON.stringify(message);
      if (told.get(message.type) !== json) post(message);
      told.set(message.type, json);
    }
  };
  // A code and its verdict are drawn one after the other, and must be reported together.
  const reportSoon = () => {
    if (!pending) setTimeout(report);
    pending = true;
  };
  new ResizeObserver(reportSoon).observe(root);
  new MutationObserver(reportSoon).observe(document.body, { subtree: true, childList: true, characterData: true, attributes: true });
  /** @type {Set<string>} A repeat is told only if its PDF differs. */
  const enquiries = new Set();
  addEventListener("mill-spindle:enquiry", async (event) => {
    const version = [/** @type {CustomEvent<string[]>} */ (event).detail[3], root.lang, root.dataset.units].join();
    if (enquiries.has(version)) return;
    enquiries.add(version);
    post(await enquiry(event));
  });
  return reportSoon;
}
