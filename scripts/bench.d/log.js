/** @file Reading a long torque log, against pandas and `rainflow` on the same file. The log is synthetic. */
import { execFileSync } from "node:child_process";
import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { openExample } from "./example.js";

const ROWS = 5_000_000;
const BATCH = 100_000;
const RIVAL = fileURLToPath(new URL("log.py", import.meta.url));

/**
 * A bar every 8 s with noise, at 1 kHz.
 * @param {string} path
 * @param {number} rows
 */
function writeLog(path, rows) {
  let seed = 197;
  const noise = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647 - 0.5;
  const row = (/** @type {number} */ ms) => `${(ms / 1000).toFixed(3)},${((ms % 8000 < 5000 ? 90 : 3) + 12 * noise()).toFixed(3)},${(50 + noise()).toFixed(2)}\n`;
  writeFileSync(path, "time_s,torque_kNm,speed_rpm\n");
  for (let first = 0; first < rows; first += BATCH) appendFileSync(path, Array.from({ length: BATCH }, (_, at) => row(first + at)).join(""));
}

/**
 * From the press of the button until the figures are on screen, and the worker's memory then.
 * @param {import("@playwright/test").Page} page
 * @param {string} path
 */
async function read(page, path) {
  await page.getByLabel("Torque log file").setInputFiles(path);
  await page.getByLabel("Measured at").selectOption("spindle");
  const start = performance.now();
  await page.getByRole("button", { name: "Read the log" }).click();
  await page.waitForFunction(() => !document.getElementById("log-columns"), null, { timeout: 300_000 });
  const seconds = (performance.now() - start) / 1000;
  const bytes = await page.workers()[0].evaluate(async () => {
    const engine = await import(new URL("worker.js", location.href).href);
    return (await engine.default()).memory.buffer.byteLength;
  });
  return { seconds, megabytes: bytes / 1e6 };
}

/** @type {import("./main.js").Measurement} */
export async function* log(page) {
  const folder = mkdtempSync(join(tmpdir(), "torque-log-"));
  try {
    const [short, long] = [join(folder, "short.csv"), join(folder, "long.csv")];
    writeLog(short, ROWS / 5);
    writeLog(long, ROWS);
    await openExample(page, "review");
    await page.goto(page.url().replace(/review$/, "installed"));
    await page.getByRole("link", { name: "Torque log" }).click();
    const [few, many] = [await read(page, short), await read(page, long)];
    const rival = JSON.parse(execFileSync("python3", [RIVAL, long], { encoding: "utf8" }));
    const facts = `${await page.locator(".log .facts").textContent()}`;
    for (const figure of [rival.peak, rival.continuous, rival.cubicMean, rival.meanRpm]) {
      if (!facts.includes(`${Number(figure.toPrecision(4))}`)) throw new Error(`Python finds ${figure}, and the app ${facts}`);
    }
    const detail = `${many.seconds.toFixed(2)} s against ${rival.seconds.toFixed(2)} s`;
    yield { name: "5 million rows over pandas and rainflow", value: many.seconds / rival.seconds, unit: "×", aim: 0.5, detail };
    yield { name: "  over 1 million rows", value: many.seconds / few.seconds, unit: "×", aim: 5.5 };
    yield { name: "  the worker's wasm memory", value: many.megabytes, unit: "MB", limit: 64, detail: `${few.megabytes.toFixed(1)} MB after 1 million` };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
