/** @file The page's entry point: starts the app, then makes it available offline. */
import { anchorTaps } from "./anchor.js";
import { loadConfig } from "./config.js";
import { takeEarlyInput } from "./early.js";
import { embed } from "./embed.js";
import { showFatal } from "./fatal.js";
import { choose, prefetchLanguage, startLocale } from "./language.js";
import { applyUpdate, keepOffline } from "./offline.js";
import { runOutbox } from "./outbox.js";
import { unfoldForPrint } from "./print.js";
import { keepUnsaved } from "./rescue.js";
import { followHostScroll } from "./ruler.js";
import { applyBranding } from "./site.js";
import { loadFull, startApp } from "./start.js";

addEventListener("mill-spindle:crash", () => showFatal("crash"));
addEventListener("mill-spindle:choose", choose);
addEventListener("mill-spindle:need-full", loadFull);
addEventListener("mill-spindle:apply-update", applyUpdate);
// A waiting release may hold the cure for whatever stopped the app.
document.querySelector("#fatal button")?.addEventListener("click", applyUpdate);
const actOnEarlyInput = takeEarlyInput();
anchorTaps();
unfoldForPrint();
followHostScroll();
prefetchLanguage();

const downloaded = new Promise((resolve) => addEventListener("mill-spindle:downloaded", resolve));
const loaded = loadConfig(downloaded);
const settled = loaded.then(({ config, fault }) => {
  applyBranding(config, fault);
  embed(config.embedOrigins ?? []);
  return startLocale(config);
});

// The outbox and the precache wait their turn, so that they do not compete with the first download.
startApp(Promise.all([settled, keepUnsaved()])).then(() => {
  actOnEarlyInput();
  loaded.then(({ config }) => runOutbox(config.enquiryUrl));
  keepOffline();
});
