/** @file The page's entry point: starts the app, then makes it available offline. */
import { anchorTaps } from "./anchor.js";
import { loadApiOnDemand, loadInBackground } from "./background.js";
import { showFatal } from "./fatal.js";
import { offerWork, takeWork } from "./handover.js";
import { choose, prefetchLanguage, watchForUser } from "./language.js";
import { applyUpdate, keepOffline } from "./offline.js";
import { runOutbox } from "./outbox.js";
import { unfoldForPrint } from "./print.js";
import { keepUnsaved } from "./rescue.js";
import { followHostScroll } from "./ruler.js";
import { followSite } from "./site.js";
import { loadForScreens, startApp } from "./start.js";
import { ignoreSecondTaps } from "./taps.js";

addEventListener("mill-spindle:crash", () => showFatal("crash"));
addEventListener("mill-spindle:choose", choose);
addEventListener("mill-spindle:need-screens", loadForScreens);
addEventListener("mill-spindle:apply-update", applyUpdate);
// A waiting release may hold the cure for whatever stopped the app.
document.querySelector("#fatal button")?.addEventListener("click", applyUpdate);
// An address that names a page does not lead to the start screen's title.
document.getElementById("loading")?.classList.toggle("linked", /^#\/?[^/]/.test(location.hash));
loadApiOnDemand();
ignoreSecondTaps();
anchorTaps();
offerWork();
unfoldForPrint();
followHostScroll();
prefetchLanguage();
watchForUser();

const handedOver = takeWork();
const downloaded = new Promise((resolve) => addEventListener("mill-spindle:downloaded", resolve));
const settled = followSite(downloaded);

// The outbox and the offline copy wait their turn, so that they do not compete with the first download.
startApp(Promise.all([settled, keepUnsaved()]).then(([hasPhrases]) => hasPhrases)).then(async (isRunning) => {
  runOutbox(handedOver);
  if (isRunning) await loadInBackground();
  keepOffline();
});
