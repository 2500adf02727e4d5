/** @file Downloads and runs the wasm app. */
import { assetUrl } from "./assets.js";
import { showFatal } from "./fatal.js";

/**
 * Runs the app, or shows why it cannot run. Never rejects.
 * @param {Promise<unknown>} settled The app starts once the page has its settings.
 * @returns {Promise<void>}
 */
export async function startApp(settled) {
  if (typeof WebAssembly !== "object") return showFatal("unsupported");
  try {
    const [styled, script] = [addStylesheet("app.css"), import(assetUrl("app.js"))];
    // Its failure is met below, where it is awaited.
    script.catch(() => {});
    const wasm = await fetch(assetUrl("app_bg.wasm"));
    // Some hosts answer for a missing file with a page and status 200.
    const isPage = wasm.headers.get("Content-Type")?.startsWith("text/html");
    if (!wasm.ok || isPage) return showFatal("download");
    // Streaming compiles while the bytes arrive, but only a host that sends the right type allows it.
    const streams = wasm.headers.get("Content-Type") === "application/wasm";
    const module = await (streams ? WebAssembly.compileStreaming(wasm) : wasm.arrayBuffer());
    const bindings = await script;
    if (!(await styled)) return showFatal("download");
    dispatchEvent(new Event("mill-spindle:downloaded"));
    await settled;
    await bindings.default({ module_or_path: module });
  } catch (error) {
    console.error(error);
    showFatal(reasonFor(error));
  }
}

/**
 * Loads the app with every screen. `mill-spindle:full` then carries the function by which it takes
 * over the page, or null if it could not be loaded.
 * @returns {Promise<void>}
 */
export async function loadFull() {
  // A browser remembers a failed import, so the script is asked for only once the wasm has come.
  const detail = await fetch(assetUrl("full_bg.wasm"))
    .then(async (wasm) => {
      const styled = addStylesheet("full.css");
      const bindings = await import(assetUrl("full.js"));
      await bindings.default({ module_or_path: wasm });
      return (await styled) ? bindings.takeOver : null;
    })
    .catch(() => null);
  dispatchEvent(new CustomEvent("mill-spindle:full", { detail }));
}

/**
 * Adds styles without holding up the first paint.
 * @param {string} name
 * @returns {Promise<boolean>} Whether they arrived.
 */
function addStylesheet(name) {
  const link = Object.assign(document.createElement("link"), { rel: "stylesheet", href: assetUrl(name) });
  document.head.append(link);
  return new Promise((resolve) => {
    link.onload = () => resolve(Boolean(link.sheet?.cssRules.length));
    link.onerror = () => resolve(false);
  });
}

/**
 * @param {unknown} error
 * @returns {import("./fatal.js").Reason}
 */
function reasonFor(error) {
  if (error instanceof WebAssembly.CompileError || error instanceof SyntaxError) return "unsupported";
  if (error instanceof WebAssembly.RuntimeError) return "crash";
  return "download";
}
