/** @file The main job of a first visitor: from the start screen to a size for a typed drive. */

const DRIVE = { millType: "oneWayHot", motorPowerKw: "600", motorBaseRpm: "896", motorMaxRpm: "1600", gearRatio: "27" };

/**
 * Runs in the page before its own scripts. It acts on each screen as soon as that is painted, and so adds no time of its own.
 * @param {Record<string, string>} drive
 */
function act(drive) {
  /** @type {(selector: string) => Promise<HTMLInputElement>} */
  const painted = (selector) =>
    new Promise((done) => {
      const look = () => {
        const element = /** @type {HTMLInputElement | null} */ (document.querySelector(selector));
        if (!element) return;
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => done(element)));
      };
      const observer = new MutationObserver(look);
      observer.observe(document, { childList: true, subtree: true, attributes: true });
      look();
    });
  const sizeDrive = async () => {
    (await painted("#app .product .primary")).click();
    await painted("#gearRatio");
    for (const [id, text] of Object.entries(drive)) {
      const control = /** @type {HTMLInputElement} */ (document.getElementById(id));
      control.value = text;
      control.dispatchEvent(new Event(control.matches("select") ? "change" : "input", { bubbles: true }));
    }
    await painted(".likely:not([hidden])");
  };
  const jobs = { drive: sizeDrive, code: () => painted(".review .outcome"), bare: () => painted("#code") };
  const job = /** @type {keyof typeof jobs} */ (new URLSearchParams(location.search).get("job"));
  Object.assign(window, { answered: jobs[job]().then(() => performance.now()) });
}

/**
 * @param {import("@playwright/test").Page} page A blank one.
 * @param {string} site Its address.
 * @param {"drive" | "code" | "bare"} job To size a drive, to open a code link, or to see the bare Leptos page.
 * @returns {Promise<number>} The milliseconds until the answer is painted.
 */
export async function untilAnswered(page, site, job) {
  await page.addInitScript(act, DRIVE);
  await page.goto(`${site}?job=${job}${job === "code" ? "#/code/A2FB1C4602300" : ""}`, { waitUntil: "domcontentloaded" });
  return page.evaluate("answered");
}
