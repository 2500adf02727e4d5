/** @file The panel that replaces the app when it cannot run. */
import { unsavedProjects } from "./rescue.js";

/** @typedef {"crash" | "unsupported" | "download"} Reason */

/**
 * @param {import("./rescue.js").Unsaved} project
 * @returns {HTMLElement} A link that downloads it.
 */
function exportLink({ id, json }) {
  const { details, stands } = JSON.parse(json).project;
  const download = `${details.projectName || stands[0]?.fields.name || id}.json`;
  const href = URL.createObjectURL(new Blob([json], { type: "application/json" }));
  return Object.assign(document.createElement("a"), { href, download, textContent: download });
}

/** @param {HTMLElement} panel Is made to say whether the work is saved, and to offer what is not. */
function accountForWork(panel) {
  const unsaved = unsavedProjects();
  const { foreign, saveIsDue } = document.documentElement.dataset;
  const state = unsaved.length > 0 ? "unsaved" : foreign ? "foreign" : saveIsDue === undefined ? "saved" : "behind";
  panel.querySelector(`[data-work="${state}"]`)?.removeAttribute("hidden");
  panel.querySelector(".exports")?.append(...unsaved.map(exportLink));
}

/**
 * Hides the app and says why. The first reason stands, since later ones follow from it.
 * @param {Reason} reason
 */
export function showFatal(reason) {
  const panel = document.getElementById("fatal");
  if (!panel?.hidden) return;
  document.getElementById("loading")?.remove();
  // An open modal dialog would leave the panel inert.
  for (const dialog of document.querySelectorAll("dialog")) dialog.close?.();
  document.getElementById("app")?.setAttribute("hidden", "");
  panel.querySelector(`[data-reason="${reason}"]`)?.removeAttribute("hidden");
  panel.hidden = false;
  panel.focus();
  if (reason === "crash") accountForWork(panel);
}
