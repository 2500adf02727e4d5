/** @file The bytes of a first visit. */
import { basename } from "node:path";

/** @type {import("./main.js").Measurement} */
export async function* weight(page) {
  /** @type {import("@playwright/test").Request[]} */
  const requests = [];
  page.on("request", (request) => requests.push(request));
  await page.goto("./", { waitUntil: "networkidle" });
  await page.locator("#app .start").waitFor();

  /** @type {Map<string, number>} */
  const files = new Map();
  for (const request of requests.filter((one) => one.url().startsWith("http"))) {
    const headers = (await request.response())?.headers();
    if (headers?.["content-encoding"] !== "gzip") throw new Error(`${request.url()} did not arrive as gzip`);
    files.set(new URL(request.url()).pathname, Number(headers["content-length"]) / 1000);
  }
  const total = [...files.values()].reduce((sum, size) => sum + size);
  yield { name: "First load, gzip", value: total, unit: "kB", limit: 445, detail: "the aim is 300" };
  for (const [path, value] of [...files].sort((a, b) => b[1] - a[1])) {
    yield { name: `  ${basename(path) || "index.html"}`, value, unit: "kB" };
  }
}
