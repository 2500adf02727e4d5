/**
 * @file The language and the units: the user's choice, else the site's, else the browser's.
 * They stand on the root element as `lang` and `data-units`, and a language's phrases in #phrases.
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

/** @type {Map<string, Promise<string | undefined>>} English is built into the app. */
const fetched = new Map([["en", Promise.resolve("")]]);

/**
 * @param {string} language
 * @returns {Promise<string | undefined>} Its `key = sentence` lines, unless they cannot be had.
 */
function phrasesOf(language) {
  const download = async () => {
    const text = await fetch(assetUrl(`text/${language}.txt`)).then((response) => response.text()).catch(() => "");
    // Some hosts answer for a missing file with a page.
    if (text.includes("\napp.name = ")) return text;
    fetched.delete(language);
    return undefined;
  };
  const phrases = fetched.get(language) ?? download();
  fetched.set(language, phrases);
  return phrases;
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
 * @param {string | undefined} phrases
 */
function applyLanguage(language, phrases) {
  const holder = document.getElementById("phrases");
  if (phrases === undefined || !holder) return;
  root.lang = language;
  holder.textContent = phrases;
  const sentences = new Map(phrases.split("\n").map((line) => [line.split(" = ")[0], line.slice(line.indexOf(" = ") + 3)]));
  for (const element of document.querySelectorAll("[data-text]")) {
    if (!(element instanceof HTMLElement)) continue;
    element.dataset.english ??= `${element.textContent}`;
    element.textContent = sentences.get(`boot.${element.dataset.text}`) ?? sentences.get(`${element.dataset.text}`) ?? element.dataset.english;
  }
}

/**
 * Sets the language and units to start with. Never rejects.
 * @param {{ language?: string, units?: string }} site The site's defaults.
 * @returns {Promise<void>}
 */
export async function startLocale(site) {
  root.dataset.units = firstOf(UNITS, [remembered("units"), site.units]);
  const language = wantedLanguage(site.language);
  applyLanguage(language, await phrasesOf(language));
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
