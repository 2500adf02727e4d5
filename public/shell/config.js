/** @file Reads and checks the site's config.json. See docs/hosting.md. */
import { fetchFresh } from "./fresh.js";
import { LANGUAGES, UNITS } from "./language.js";

/**
 * @typedef {object} Config
 * @property {string} [name]
 * @property {string} [logo] A path in the file; once loaded, the image's own address.
 * @property {string} [accent]
 * @property {string} [enquiryEmail]
 * @property {string} [enquiryUrl]
 * @property {string} [language]
 * @property {string} [units]
 * @property {string[]} [products]
 * @property {string[]} [embedOrigins]
 */

/** @typedef {{ cause: string, found: string }} Fault The phrase `site.fault.<cause>`, and its argument. */
/** @typedef {{ config: Config, fault?: Fault }} Outcome */
/** @typedef {(value: unknown) => boolean} Rule */

/** How long a silent server may hold up the start. */
const PATIENCE_MS = 1500;

/** @type {(test: (text: string) => boolean) => Rule} */
const text = (test) => (value) => typeof value === "string" && test(value);

/** @type {(pattern: RegExp) => Rule} */
const like = (pattern) => text((value) => pattern.test(value));

/** @type {(allowed: string[]) => Rule} */
const oneOf = (allowed) => text((value) => allowed.includes(value));

/** @type {(rule: Rule, fewest: number) => Rule} */
const listOf = (rule, fewest) => (value) => Array.isArray(value) && value.length >= fewest && value.every(rule);

/**
 * @param {string} address
 * @returns {string | undefined}
 */
function originOf(address) {
  try {
    return new URL(address, document.baseURI).origin;
  } catch {
    return undefined;
  }
}

/** @type {(address: string) => boolean} A browser refuses to post to an address that holds a password. */
const isOwnEndpoint = (address) => {
  if (!/^[^\s#]+$/.test(address) || originOf(address) !== location.origin) return false;
  const { protocol, username, password } = new URL(address, document.baseURI);
  return protocol === location.protocol && !username && !password;
};

/** @type {Map<string, Rule>} */
const RULES = new Map([
  ["name", like(/^(?=.*\S)\P{Cc}{1,60}$/u)],
  ["logo", text((path) => path !== "" && originOf(path) === location.origin)],
  ["accent", like(/^#([\da-f]{3}){1,2}$/i)],
  ["enquiryEmail", like(/^[^\s@,;:<>]+@[^\s@,;:<>]+\.[^\s@,;:<>]+$/)],
  ["enquiryUrl", text(isOwnEndpoint)],
  ["language", oneOf(LANGUAGES)],
  ["units", oneOf(UNITS)],
  ["products", listOf(oneOf(["gear", "universal"]), 1)],
  ["embedOrigins", listOf(text((origin) => /^https?:[^*]+$/.test(origin) && originOf(origin) === origin), 0)],
]);

/** @type {(cause: string, found: string) => Outcome} */
const faulty = (cause, found) => ({ config: {}, fault: { cause, found: found.replace(/^(.{200}).+/su, "$1…") } });

/**
 * @param {string} json
 * @returns {Outcome} All of the file, or none of it.
 */
function read(json) {
  let file;
  try {
    file = JSON.parse(json);
  } catch (error) {
    return faulty("json", /** @type {SyntaxError} */ (error).message);
  }
  if (typeof file !== "object" || file === null || Array.isArray(file)) return faulty("object", "");
  for (const [key, value] of Object.entries(file)) {
    const rule = RULES.get(key);
    if (!rule) return faulty("unknown", JSON.stringify(key));
    if (value === null) delete file[key];
    else if (!rule(value)) return faulty(key, JSON.stringify(value));
  }
  return { config: file };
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

/**
 * Never rejects.
 * @param {Promise<unknown>} downloaded Until the app itself has arrived, waiting costs nothing.
 * @returns {Promise<Outcome>}
 */
export async function loadConfig(downloaded) {
  /** @type {() => Promise<void>} */
  const pause = () => new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
  const patience = { withCopy: pause(), without: downloaded.then(pause) };
  const file = await fetchFresh("config.json", patience);
  const outcome = read(file ? await file.text().catch(() => "{}") : "{}");
  const { config } = outcome;
  if (!config.logo) return outcome;
  const picture = await fetchFresh(config.logo, patience);
  const logo = picture ? await asImage(picture) : picture;
  return logo === null ? faulty("logoFile", config.logo) : { config: { ...config, logo: logo ?? undefined } };
}
