/**
 * @file The language and the units: the user's choice, else the site's, else the browser's.
 * They stand on the root element as `lang` and `data-units`, and a language's phrases as JSON in #phrases.
 */
import { assetUrl } from "./assets.js";

export const LANGUAGES = ["en", "it", "de", "ru"];
export const UNITS = ["metric", "us"];

const root = document.documentElement;

/**
 * @param {string} name
 * @returns {string | null} A choice made on this device.
 */
function remembered(name) {
  try {
    return localStorage.getItem(`mill-spindle:${name}`);
  } catch {
    return null;
  }
}

/**
 * @param {string[]} allowed
 * @param {(string | null | undefined)[]} wishes
 * @returns {string} The first wish that is allowed, else the first that is allowed at all.
 */
function firstOf(allowed, wishes) {
  return wishes.find((wish) => wish && allowed.includes(wish)) ?? allowed[0];
}

/** @typedef {Record<string, string>} Phrases Sentences by key. */

/** @type {Map<string, Promise<Phrases | undefined>>} By the file's name. */
const fetched = new Map();
/** Whether the phrases of the lazy screens are wanted too. */
let isFull = false;

/**
 * @param {string} name Of a file in `text/`, without its ending.
 * @returns {Promise<Phrases | undefined>} Its phrases, unless they cannot be had.
 */
function phraseFile(name) {
  const download = async () => {
    // Some hosts answer for a missing file with a page, which is no JSON, or with an error in JSON.
    const phrases = await fetch(assetUrl(`text/${name}.json`)).then((response) => (response.ok ? response.json() : undefined)).catch(() => undefined);
    if (!phrases) fetched.delete(name);
    return phrases;
  };
  const phrases = fetched.get(name) ?? download();
  fetched.set(name, phrases);
  return phrases;
}

/**
 * @param {string} language
 * @returns {Promise<Phrases | undefined>} The phrases that are wanted by now.
 */
async function phrasesOf(language) {
  const first = await phraseFile(language);
  if (!isFull) return first;
  const rest = await phraseFile(`${language}-full`);
  return first && rest && { ...first, ...rest };
}

/**
 * @param {string} [siteDefault]
 * @returns {string}
 */
function wantedLanguage(siteDefault) {
  return firstOf(LANGUAGES, [remembered("language"), siteDefault, ...navigator.languages.map((tag) => tag.split("-")[0])]);
}

/** Asks for the likeliest language while the site's own default is still on its way. */
export function prefetchLanguage() {
  phrasesOf(wantedLanguage());
}

/**
 * Gives the page a language, if its phrases can be had.
 * @param {string} language
 * @param {Phrases | undefined} phrases
 * @returns {boolean} Whether it did.
 */
function applyLanguage(language, phrases) {
  const holder = document.getElementById("phrases");
  if (!phrases || !holder) return false;
  root.lang = language;
  holder.textContent = JSON.stringify(phrases);
  for (const element of document.querySelectorAll("[data-text]")) {
    if (!(element instanceof HTMLElement)) continue;
    element.textContent = phrases[`boot.${element.dataset.text}`] ?? phrases[`${element.dataset.text}`];
  }
  return true;
}

/** A change of locale draws the screen again, which must not happen under a user who has begun. */
let hasBegun = false;

/** From now on, a tap or a key keeps `followSiteLocale` from changing anything. */
export function watchForUser() {
  for (const input of ["pointerdown", "keydown", "input", "click"]) addEventListener(input, () => (hasBegun = true), { capture: true, once: true });
}

/**
 * Takes up defaults that came after the start, unless the user has begun. Never rejects.
 * @param {{ language?: string, units?: string }} site
 * @returns {Promise<void>}
 */
export async function followSiteLocale(site) {
  const [language, units] = [wantedLanguage(site.language), firstOf(UNITS, [remembered("units"), site.units])];
  if (hasBegun || (language === root.lang && units === root.dataset.units)) return;
  const wasFull = isFull;
  const phrases = await phrasesOf(language);
  // The lazy screens may have asked for their phrases meanwhile.
  if (hasBegun || wasFull !== isFull) return followSiteLocale(site);
  root.dataset.units = units;
  applyLanguage(language, phrases);
  dispatchEvent(new CustomEvent("mill-spindle:locale", { detail: "" }));
}

/**
 * Sets the language and units to start with. English stands in for a language that cannot be had. Never rejects.
 * @param {{ language?: string, units?: string }} site The site's defaults.
 * @returns {Promise<boolean>} Whether the page has any phrases.
 */
export async function startLocale(site) {
  root.dataset.units = firstOf(UNITS, [remembered("units"), site.units]);
  const language = wantedLanguage(site.language);
  return applyLanguage(language, await phrasesOf(language)) || applyLanguage("en", await phrasesOf("en"));
}

/**
 * Adds the phrases of the lazy screens, to this language and to any that is chosen later. Never rejects.
 * @returns {Promise<boolean>} Whether they came.
 */
export async function loadFullPhrases() {
  isFull = true;
  const language = root.lang;
  const phrases = await phrasesOf(language);
  return language === root.lang ? applyLanguage(language, phrases) : loadFullPhrases();
}

let latest = 0;

/**
 * Follows `mill-spindle:choose`, whose detail is a language or a system of units, and answers with
 * `mill-spindle:locale`.
 * @param {Event} event
 * @returns {Promise<void>}
 */
export async function choose(event) {
  const choice = `${/** @type {CustomEvent<string>} */ (event).detail}`;
  const isLanguage = LANGUAGES.includes(choice);
  if (isLanguage) {
    const turn = ++latest;
    const phrases = await phrasesOf(choice);
    if (turn !== latest) return;
    applyLanguage(choice, phrases);
  } else {
    root.dataset.units = firstOf(UNITS, [choice]);
  }
  try {
    localStorage.setItem(`mill-spindle:${isLanguage ? "language" : "units"}`, choice);
  } catch {
    // The choice then lasts for this visit.
  }
  dispatchEvent(new CustomEvent("mill-spindle:locale", { detail: choice }));
}
