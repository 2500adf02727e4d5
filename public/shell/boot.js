/** @file The page's entry point: starts the app, then makes it available offline. */
import { anchorTaps } from "./anchor.js";
import { loadConfig } from "./config.js";
import { embed } from "./embed.js";
import { showFatal } from "./fatal.js";
import { choose, prefetchLanguage, startLocale } from "./language.js";
import { applyUpdate, keepOffline } from "./offline.js";
import { dress } from "./site.js";
import { loadFull, startApp } from "./start.js";

addEventListener("mill-spindle:crash", () => showFatal("crash"));
addEventListener("mill-spindle:choose", choose);
addEventListener("mill-spindle:need-full", loadFull);
addEventListener("mill-spindle:apply-update", applyUpdate);
// A waiting release may hold the cure for whatever stopped the app.
document.querySelector("#fatal button")?.addEventListener("click", applyUpdate);
anchorTaps();
prefetchLanguage();

const downloaded = new Promise((resolve) => addEventListener("mill-spindle:downloaded", resolve));
const settled = loadConfig(downloaded).then(({ config, fault }) => {
  dress(config, fault);
  embed(config.embedOrigins ?? []);
  return startLocale(config);
});

// The precache waits its turn, so that it does not compete with the first download.
startApp(settled).then(keepOffline);
