/** @file Applies the site's config.json and its logo, each whenever it arrives. See docs/hosting.md. */
import { applyBranding } from "./branding.js";
import { readConfig } from "./config.js";
import { embed } from "./embed.js";
import { followFile, pause } from "./fresh.js";
import { followSiteLocale, startLocale } from "./language.js";

/** How long a silent server may hold up the start. */
const PATIENCE_MS = 1500;

/** @type {import("./config.js").Outcome} */
const site = { config: {}, faults: [] };
/** @type {Map<string, string | null | undefined>} Each logo's address by its path: null if it is no image, undefined until it comes. */
const logos = new Map();

function apply() {
  const { config, faults } = site;
  const path = config.logo ?? "";
  const logo = logos.get(path);
  applyBranding({ config, faults: logo === null ? [...faults, { cause: "logoFile", found: path }] : faults }, logo ?? undefined);
  embed(config.embedOrigins ?? []);
  document.documentElement.dataset.config = "known";
  dispatchEvent(new Event("mill-spindle:site"));
}

/**
 * @param {Blob} file
 * @returns {Promise<string | null>} Its address, if it is an image.
 */
function asImage(file) {
  const image = new Image();
  return new Promise((resolve) => {
    image.onload = () => resolve(image.src);
    image.onerror = () => resolve(null);
    image.src = URL.createObjectURL(file);
  });
}

/** @param {string} path Nothing waits for a logo, so the device's copy is shown at once. */
function followLogo(path) {
  logos.set(path, undefined);
  followFile(path, 0, async (file, isCopy) => {
    const image = file && (await asImage(file));
    // The owner may have mended the logo since the copy was made.
    if (!image && isCopy) return;
    logos.set(path, image);
    apply();
  });
}

/**
 * Never rejects.
 * @param {Promise<unknown>} downloaded Until the app itself has arrived, waiting costs nothing.
 * @returns {Promise<boolean>} Resolves when the start need wait no longer for the file, and says whether the page has any phrases.
 */
export function followSite(downloaded) {
  /** @type {Promise<unknown> | undefined} The latest change of locale, from the start on. */
  let localeSet;
  const answered = followFile("config.json", PATIENCE_MS, async (file) => {
    Object.assign(site, readConfig(file ? await file.text().catch(() => "{}") : "{}"));
    const { logo } = site.config;
    if (logo && !logos.has(logo)) followLogo(logo);
    apply();
    localeSet = localeSet?.then(() => followSiteLocale(site.config));
  });
  return Promise.race([answered, downloaded.then(() => pause(PATIENCE_MS))]).then(() => (localeSet = startLocale(site.config)));
}
