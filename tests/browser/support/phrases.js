/** @file The built site's phrases. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { assetsOf } from "../../../scripts/site/stamp.js";
import { DIST } from "./server.js";

/** Every sentence of a language, by key. */
export function phrasesOf(language) {
  const read = (name) => JSON.parse(readFileSync(join(DIST, assetsOf(DIST), `text/${name}.json`), "utf8"));
  return { ...read(language), ...read(`${language}-full`) };
}

/** The keys that a page shows, which it does only where it lacks their phrases. */
export async function unworded(page) {
  const html = await page.locator("#app").innerHTML();
  return Object.keys(phrasesOf("en")).filter((key) => /^\w+\.[\w.]+$/.test(key) && html.includes(key));
}
