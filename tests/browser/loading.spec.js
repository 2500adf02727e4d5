/** @file The wizard is in the first download, and everything else is a lazy part. */
import { offlineReady } from "./support/fixtures.js";
import { KEY, STAND_5 as STORED, openMill, projectJson, stored } from "./support/mill.js";
import { unworded } from "./support/phrases.js";
import { STAND_5, STEPS, expect, test } from "./support/wizard.js";

const LAZY = /(split_\w+|chunk_\d+|worker_bg)\.wasm|full\.(css|json)/;
const SHAFT = { product: "universal", applicationType: "longMill", powerKw: "1200", speedRpm: "120", angleDeg: "3" };
const FAILED = "That part of the app could not be loaded";

/** Refuses some files, and returns what lets them through again. */
async function refuse(page, files = LAZY) {
  await page.addInitScript(() => delete Navigator.prototype.serviceWorker);
  await page.route(files, (route) => route.abort());
  return () => page.unroute(files);
}

test.describe("the first load", () => {
  test("has all six steps of the gear spindle, with their words", async ({ page, wizard }) => {
    await refuse(page);
    const expectWorded = async () => expect(await unworded(page)).toEqual([]);
    await wizard.open();
    await expectWorded();
    await wizard.button("Size a gear spindle").click();
    await wizard.field("Mill type").selectOption("One-way hot");
    await wizard.enter(STAND_5.drive);
    await expectWorded();
    await wizard.goTo("geometry");
    await wizard.enter(STAND_5.geometry);
    for (const step of STEPS.slice(2)) {
      await wizard.goTo(step);
      await expectWorded();
    }
    await expect(wizard.code).toHaveText("A2AB1C2802300");
    await expect(wizard.check("fatigueTorque")).toBeVisible();
    await wizard.open("#/code/A2FB1C4602300");
    await expect(wizard.button("Check")).toBeVisible();
    await expectWorded();
  });

  test("has the words of a saved stand with an installed spindle and a log", async ({ page, wizard }) => {
    await refuse(page);
    const log = { logPlace: "spindle", logTorqueKnm: "60", logPeakKnm: "150", logStepS: "0.001", logLowers: "true" };
    await openMill(wizard, "1/review", projectJson([{ ...STORED, ...log, installedCode: "A2AB1C2702300" }]));
    await expect(page.locator("#subject")).toHaveText("Proposed design");
    for (const step of STEPS) {
      await wizard.goTo(step);
      expect(await unworded(page), step).toEqual([]);
    }
  });

  test.describe("in German", () => {
    test.use({ locale: "de" });

    test("asks for no other language, and for nothing lazy until the user pauses", async ({ page, wizard }) => {
      const asked = [];
      page.on("request", (request) => asked.push(request.url()));
      await page.clock.install();
      await page.clock.pauseAt(Date.now() + 1000);
      await wizard.open();
      await wizard.button("Zahnspindel auslegen").click();
      for (const key of "600") {
        await page.clock.runFor(1000);
        await page.locator("#motorPowerKw").press(key);
      }
      expect(asked.filter((url) => LAZY.test(url) || /sw\.js|text\//.test(url))).toEqual([expect.stringContaining("text/de.json")]);
      const ready = page.evaluate(() => new Promise((resolve) => addEventListener("mill-spindle:ready", resolve)));
      await page.clock.resume();
      await ready;
      await offlineReady(page);
    });
  });
});

test.describe("a part that does not load", () => {
  for (const files of [LAZY, /split_screens/, /full\.css/, /full\.json/]) {
    test(`says so, and comes with the button: ${files.source}`, async ({ page, wizard }) => {
      const allow = await refuse(page, files);
      await wizard.openExample();
      await page.getByRole("link", { name: "Enquiry" }).click();
      await expect(wizard.step).toContainText(FAILED);
      await expect(wizard.code).toHaveText("A2AB1C2802300");
      await allow();
      await wizard.button("Try again").click();
      await expect(wizard.button("Send enquiry")).toBeVisible();
      await expect(page.locator(".sender .message")).toHaveCSS("grid-column-end", "-1");
    });
  }

  test("comes by itself when the connection returns, and the tap that waited is acted on", async ({ page, context, wizard }) => {
    await page.addInitScript(() => delete Navigator.prototype.serviceWorker);
    await wizard.open();
    await context.setOffline(true);
    await wizard.button("Size a universal shaft").click();
    await expect(wizard.banners).toContainText(FAILED);
    await context.setOffline(false);
    await wizard.expectStep("duty");
    await expect(wizard.banners).toHaveText("");
  });

  test("holds back saved work of the other product, and loses none of it", async ({ page, wizard }) => {
    const [allow, json] = [await refuse(page), projectJson([STORED, SHAFT], { version: 1 })];
    await wizard.open();
    await page.evaluate(([key, text]) => localStorage.setItem(key, text), [`${KEY}a`, json]);
    await page.reload();
    await expect(page.locator(".shelf")).toContainText(FAILED);
    await page.goto("./#/project/a/2/review");
    await expect(page.locator("main.page")).toContainText(FAILED);
    expect(await stored(page)).toEqual([json]);
    await allow();
    await wizard.button("Try again").click();
    await expect(wizard.code).toHaveText(/^[A-Z]{2}\d\d/);
  });

  test("keeps a code of the other product in its box, and then says what is wrong with it", async ({ page, wizard }) => {
    const allow = await refuse(page);
    await wizard.open();
    await wizard.pasteCode("BC32.2000.0000");
    await expect(wizard.banners).toContainText(FAILED);
    await allow();
    await wizard.button("Try again").click();
    await expect(wizard.errors).toContainText("found “32”");
  });
});

test("a host that sends wasm under another type still serves every part", async ({ page, wizard }) => {
  await page.addInitScript(() => delete Navigator.prototype.serviceWorker);
  await page.route("**/*.wasm", async (route) => route.fulfill({ body: await (await route.fetch()).body(), contentType: "application/octet-stream" }));
  await openMill(wizard);
  await expect(page.locator(".stands tbody tr")).toHaveCount(3);
  await page.unrouteAll({ behavior: "ignoreErrors" });
});

test("once it is ready offline, every part works without the server", async ({ page, server, wizard }) => {
  await wizard.open();
  await offlineReady(page);
  await server.stop();
  await page.reload();
  await openMill(wizard, "2/review", projectJson([STORED, SHAFT]));
  await expect(wizard.code).toHaveText(/^[A-Z]{2}\d\d/);
  await wizard.goTo("share");
  await expect(page.locator(".qr svg")).toBeVisible();
  await (await wizard.setting("language")).selectOption("ru");
  await expect(page.getByRole("button", { name: "Копировать", exact: true })).toBeVisible();
  await expect.poll(() => page.evaluate(() => window.millSpindle?.decode("BC31.2000.0000").size)).toBe(31);
});
