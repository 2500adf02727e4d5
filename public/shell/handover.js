/**
 * @file A browser may drop what a frame of another origin has stored. Such a frame offers to go on in a tab of its own, which
 * then takes the work from it. The two have one origin, so no other page can ask or answer. src/browser/frame.rs is the app's side.
 */
import { known } from "./enquiries.js";

/**
 * @typedef {object} Work
 * @property {string[][]} projects Each one's id and text.
 * @property {import("./enquiries.js").Entry[]} enquiries
 */

/** @returns {boolean} Whether any page around this one has another origin. */
function isInForeignFrame() {
  try {
    for (let frame = /** @type {Window} */ (window); frame !== top; frame = frame.parent) if (frame.parent.origin !== origin) return true;
    return false;
  } catch {
    return true;
  }
}

/** In such a frame, sets `data-foreign` and gives the enquiries to a tab that asks. The app adds the projects. */
export function offerWork() {
  if (!isInForeignFrame()) return;
  document.documentElement.dataset.foreign = "yes";
  addEventListener("mill-spindle:need-work", (event) => {
    const { projects, enquiries } = /** @type {CustomEvent<Work>} */ (event).detail;
    enquiries.push(...known());
    dispatchEvent(new CustomEvent("mill-spindle:need-projects", { detail: projects }));
  });
}

/**
 * Takes the work of the frame that opened this tab, if one did, and keeps its projects for the app to ask for.
 * @returns {Work["enquiries"]}
 */
export function takeWork() {
  /** @type {Work} */
  const work = { projects: [], enquiries: [] };
  try {
    opener?.dispatchEvent(new CustomEvent("mill-spindle:need-work", { detail: work }));
  } catch {
    // Another site has opened this tab.
  }
  // The frame's own objects may go with it.
  const { projects, enquiries } = structuredClone(work);
  if (projects.length + enquiries.length > 0) window.opener = null;
  addEventListener("mill-spindle:need-handed-over", (event) => /** @type {CustomEvent<string[][]>} */ (event).detail.push(...projects.splice(0)));
  return enquiries;
}
