/** @file Downloads and runs the wasm app. */
import { assetUrl } from "./assets.js";
import { showFatal } from "./fatal.js";
import { loadFullPhrases } from "./language.js";

/**
 * Runs the app, or shows why it cannot run. Never rejects.
 * @param {Promise<boolean>} settled The app starts once the page has its settings. False if it has no phrases.
 * @returns {Promise<boolean | void>} True if it runs.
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
    if (!(await settled)) return showFatal("download");
    await bindings.default({ module_or_path: module });
    return true;
  } catch (error) {
    console.error(error);
    showFatal(reasonFor(error));
  }
}

/** @type {Promise<boolean> | undefined} */
let fullStyles;

/**
 * Follows `mill-spindle:need-screens`: fetches the phrases and the styles of the lazy screens, and tells
 * the function in the event's detail whether they came.
 * @param {Event} event
 * @returns {Promise<void>}
 */
export async function loadForScreens(event) {
  const [worded, styled] = await Promise.all([loadFullPhrases(), (fullStyles ??= addStylesheet("full.css"))]);
  if (!styled) fullStyles = undefined;
  /** @type {CustomEvent<(haveCome: boolean) => void>} */ (event).detail(worded && styled);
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
