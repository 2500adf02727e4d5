/** @file Importing and sizing a long stand list. */

const FEW = 300;
const MANY = 3000;

/**
 * Stands that all differ, from 300 kW to 3 MW.
 * @param {number} count
 */
function list(count) {
  const header = "Stand,Mill type,Power,Base speed,Max speed,Ratio,Load angle,Min roll diameter,Pinion centres,Neck diameter,Pinion shaft,DBSE";
  const row = (/** @type {unknown} */ _, /** @type {number} */ at) =>
    `S${at},One-way hot,${300 + ((at * 137) % 2700)},896,1600,27,1.5,${385 + (at % 400)},800,220,220,2300`;
  return [header, ...Array.from({ length: count }, row)].join("\n");
}

/**
 * Runs in the page: chooses the file, accepts the preview at once, and waits for the last size.
 * @param {string} text
 */
async function importAndSize(text) {
  const until = async (/** @type {() => unknown} */ done) => {
    while (!done()) await new Promise((resolve) => setTimeout(resolve, 4));
  };
  let longest = 0;
  new PerformanceObserver((tasks) => {
    longest = Math.max(longest, ...tasks.getEntries().map((task) => task.duration));
  }).observe({ type: "longtask" });
  const [input, data] = [/** @type {HTMLInputElement} */ (document.getElementById("list-file")), new DataTransfer()];
  data.items.add(new File([text], "stands.csv"));
  input.files = data.files;

  const start = performance.now();
  input.dispatchEvent(new Event("change", { bubbles: true }));
  const accept = () => /** @type {HTMLElement} */ (document.querySelector(".import .primary"));
  await until(accept);
  accept().click();
  await until(() => document.querySelector(".overview tbody tr") && !document.querySelector(".overview progress"));
  const elapsed = performance.now() - start;
  // The project is saved after a pause, and that task counts too.
  await new Promise((resolve) => setTimeout(resolve, 600));
  return { elapsed, longest };
}

/** @type {import("./main.js").Measurement} */
export async function* stands(page) {
  let limit = 1000;
  for (const count of [FEW, MANY]) {
    await page.goto("about:blank");
    await page.goto("./");
    await page.getByRole("button", { name: "New project" }).click();
    await page.getByRole("link", { name: "Import a stand list" }).click();
    await page.getByLabel("Stand list file").waitFor();
    const { elapsed, longest } = await page.evaluate(importAndSize, list(count));
    yield { name: `Import and size ${count} stands`, value: elapsed, unit: "ms", limit };
    yield { name: "  longest main-thread task", value: longest, unit: "ms", limit: 200, detail: longest ? "" : "none over 50 ms" };
    limit = Math.round(12 * elapsed);
  }
}
