/** @file Checks the site's config.json, key by key. See docs/hosting.md. */
import { LANGUAGES, UNITS } from "./language.js";

/**
 * @typedef {object} Config
 * @property {string} [name]
 * @property {string} [logo]
 * @property {string} [accent]
 * @property {string} [enquiryEmail]
 * @property {string} [enquiryUrl]
 * @property {string} [language]
 * @property {string} [units]
 * @property {string[]} [products]
 * @property {string[]} [embedOrigins]
 */

/** @typedef {{ cause: string, found: string }} Fault The phrase `site.fault.<cause>`, and its argument. */
/** @typedef {{ config: Config, faults: Fault[] }} Outcome */
/** @typedef {(value: unknown) => boolean} Rule */

/** @type {(test: (text: string) => boolean) => Rule} */
const text = (test) => (value) => typeof value === "string" && test(value);

/** @type {(pattern: RegExp) => Rule} */
const like = (pattern) => text((value) => pattern.test(value));

/** @type {(allowed: string[]) => Rule} */
const oneOf = (allowed) => text((value) => allowed.includes(value));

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

/** The keys that hold a list, with its least length. Their rule is for one entry. */
const LISTS = new Map([
  ["products", 1],
  ["embedOrigins", 0],
]);

/** @type {Map<string, Rule>} */
const RULES = new Map([
  ["name", like(/^(?=.*\S)\P{Cc}{1,60}$/u)],
  ["logo", text((path) => path !== "" && originOf(path) === location.origin)],
  ["accent", like(/^#([\da-f]{3}){1,2}$/i)],
  ["enquiryEmail", like(/^[^\s@,;:<>]+@[^\s@,;:<>]+\.[^\s@,;:<>]+$/)],
  ["enquiryUrl", text(isOwnEndpoint)],
  ["language", oneOf(LANGUAGES)],
  ["units", oneOf(UNITS)],
  ["products", oneOf(["gear", "universal"])],
  ["embedOrigins", text((origin) => /^https?:[^*]+$/.test(origin) && originOf(origin) === origin)],
]);

/** @type {(values: unknown[]) => string} */
const quoted = (values) => values.map((value) => JSON.stringify(value).replace(/^(.{200}).+/su, "$1…")).join(", ");

/**
 * @param {string} key
 * @param {Rule} rule
 * @param {unknown} value
 * @returns {{ kept?: unknown, refused: unknown[] }} A list keeps its sound entries, if they are enough.
 */
function sift(key, rule, value) {
  const fewest = LISTS.get(key);
  if (fewest === undefined) return rule(value) ? { kept: value, refused: [] } : { refused: [value] };
  if (!Array.isArray(value) || value.length < fewest) return { refused: [value] };
  const kept = value.filter(rule);
  return { kept: kept.length >= fewest ? kept : undefined, refused: value.filter((entry) => !rule(entry)) };
}

/**
 * @param {string} json
 * @returns {Outcome} The sound keys, and a fault for each of the others.
 */
export function readConfig(json) {
  let file;
  try {
    file = JSON.parse(json);
  } catch (error) {
    return { config: {}, faults: [{ cause: "json", found: /** @type {SyntaxError} */ (error).message }] };
  }
  if (typeof file !== "object" || file === null || Array.isArray(file)) return { config: {}, faults: [{ cause: "object", found: "" }] };
  /** @type {Record<string, unknown>} */
  const config = {};
  const faults = [];
  for (const [key, rule] of RULES) {
    if (file[key] === undefined || file[key] === null) continue;
    const { kept, refused } = sift(key, rule, file[key]);
    if (kept !== undefined) config[key] = kept;
    if (refused.length > 0) faults.push({ cause: key, found: quoted(refused) });
  }
  const unknown = Object.keys(file).filter((key) => !RULES.has(key));
  if (unknown.length > 0) faults.push({ cause: "unknown", found: quoted(unknown) });
  return { config, faults };
}
