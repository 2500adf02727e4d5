/** @file The panel that replaces the app when it cannot run. */

/** @typedef {"crash" | "unsupported" | "download"} Reason */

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
}
