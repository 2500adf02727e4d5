/** @file Finds a phrase's key on a page, which shows one only where it lacks that phrase. */
import { readFileSync, readdirSync } from "node:fs";

const english = new URL("../../../locales/en/", import.meta.url);
const KEYS = readdirSync(english, { recursive: true })
  .filter((path) => path.endsWith(".txt"))
  .flatMap((path) => readFileSync(new URL(path, english), "utf8").match(/^\w+\.[\w.]+(?= = )/gm) ?? []);

export async function unworded(page) {
  const html = await page.locator("#app").innerHTML();
  return KEYS.filter((key) => html.includes(key));
}
