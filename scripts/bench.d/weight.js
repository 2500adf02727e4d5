/** @file The bytes that a first visitor downloads until the wizard shows a size. */
import { basename } from "node:path";
import { untilAnswered } from "./job.js";

/** @type {import("./main.js").Measurement} */
export async function* weight(page) {
  /** @type {import("@playwright/test").Request[]} */
  const requests = [];
  page.on("request", (request) => requests.push(request));
  await untilAnswered(page, "./", "drive");

  /** @type {Map<string, number>} */
  const files = new Map();
  for (const request of requests.filter((one) => one.url().startsWith("http"))) {
    const headers = (await request.response())?.headers();
    if (headers?.["content-encoding"] !== "gzip") throw new Error(`${request.url()} did not arrive as gzip`);
    files.set(new URL(request.url()).pathname, Number(headers["content-length"]) / 1000);
  }
  const total = [...files.values()].reduce((sum, size) => sum + size);
  yield { name: "Bytes until a drive has a size, gzip", value: total, unit: "kB", limit: 650, detail: "the aim is 450" };
  for (const [path, value] of [...files].sort((a, b) => b[1] - a[1])) {
    yield { name: `  ${basename(path) || "index.html"}`, value, unit: "kB" };
  }
}
