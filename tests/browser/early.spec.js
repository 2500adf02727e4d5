/** @file What works before the wasm arrives, and before the full app does. */
import { appReady } from "./support/fixtures.js";
import { expect, test } from "./support/wizard.js";

/** Opens the page with one file held back, and returns what lets it through. */
async function openWithout(page, file, fragment = "") {
  await page.addInitScript(() => delete Navigator.prototype.serviceWorker);
  const held = new Promise((resolve) => void page.route(`**/${file}`, resolve));
  await page.goto(`./${fragment}`, { waitUntil: "domcontentloaded" });
  return async () => (await held).continue();
}

test("a tap is kept and acted on", async ({ page, wizard }) => {
  const release = await openWithout(page, "app_bg.wasm");
  await wizard.button("Open stand 5").click();
  await release();
  await expect(wizard.code).toHaveText("A2AB1C2802300");
});

test.describe("before the wasm", { tag: "@once" }, () => {
  test("a code that is entered opens", async ({ page, wizard }) => {
    const release = await openWithout(page, "app_bg.wasm");
    await page.getByLabel("Order code").fill("A2FB1C4602300");
    await page.keyboard.press("Enter");
    await release();
    await expect(wizard.code).toHaveText("A2FB1C4602300");
  });

  test("a half-typed code keeps its text and the focus", async ({ page, wizard }) => {
    const release = await openWithout(page, "app_bg.wasm");
    await page.getByLabel("Order code").pressSequentially("A2FB1C");
    await release();
    await appReady(page);
    await page.keyboard.type("4602300\n");
    await expect(wizard.code).toHaveText("A2FB1C4602300");
  });

  for (const locale of ["en", "ru"]) {
    test.describe(locale, () => {
      test.use({ locale });

      test("the start screen has the app's own words and ways in, in the same places", async ({ page }) => {
        const release = await openWithout(page, "app_bg.wasm");
        await expect(page.locator("html")).toHaveAttribute("lang", locale);
        const look = (part) => [part.textContent.trim(), part.dataset.way, Math.round(part.getBoundingClientRect().top)];
        const parts = async () => Promise.all((await page.locator("main :is(h1, h2, .lead, .way p, [data-way]):visible").all()).map((part) => part.evaluate(look)));
        const early = await parts();
        await release();
        await appReady(page);
        expect(early.length).toBeGreaterThan(10);
        expect(await parts()).toEqual(early);
      });
    });
  }

  test("a code link shows its answer from the first load alone", async ({ page, wizard }) => {
    const release = await openWithout(page, "full_bg.wasm", "#/code/A2FB1C4602300");
    await expect(page.locator(".first-answer")).toContainText(/A2FB1C4602300.*Incomplete.*Rated speed nk770\srpm.*Tubular, telescopic/);
    await release();
    await wizard.expectStep("review");
  });
});
