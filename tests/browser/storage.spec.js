import { KEY, download, openMill, projectJson, stored } from "./support/mill.js";
import { Wizard, expect, test } from "./support/wizard.js";

const powers = async (page) => (await stored(page)).map((json) => JSON.parse(json).project.stands[0].fields.motorPowerKw).sort();

test("full storage warns, offers the work as a file, and recovers @once", async ({ wizard, page }) => {
  await openMill(wizard, "1/drive");
  await page.evaluate(() => {
    for (let size = 1 << 22, n = 0; size >= 1; ) {
      try {
        localStorage.setItem(`ballast${n++}`, "x".repeat(size));
      } catch {
        size >>= 1;
      }
    }
  });
  const name = "A name too long for the room that is left";
  await wizard.type("Stand name", name);
  await expect(wizard.banners).toContainText("storage is full");
  expect((await download(page, "Export unsaved work")).bytes.toString()).toContain(name);
  await page.evaluate(() => Object.keys(localStorage).filter((key) => key.startsWith("ballast")).forEach((key) => localStorage.removeItem(key)));
  await wizard.type("Motor power", "610");
  await expect(wizard.banners).toBeEmpty();
  expect((await stored(page))[0]).toContain(name);
});

test("denied storage warns, and the app still works @once", async ({ wizard, page }) => {
  await page.addInitScript(() => {
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("denied", "SecurityError");
      },
    });
  });
  await wizard.openExample();
  await wizard.type("Motor power", "630");
  await expect(wizard.code).toHaveText("A2AB1C2902300");
  await expect(wizard.banners).toContainText("does not allow storage");
  await page.locator(".brand").click();
  await expect(wizard.saved).toContainText("A2AB1C2902300");
  expect((await download(page, "Export unsaved work")).bytes.toString()).toContain('"motorPowerKw":"630"');
});

for (const [json, cause] of [
  ["{broken", "damaged at line 1"],
  [projectJson([], { version: 2 }), "newer release"],
]) {
  test(`data that is ${cause} is reported and kept untouched @once`, async ({ wizard, page }) => {
    await wizard.open();
    await page.evaluate(([key, text]) => localStorage.setItem(key, text), [`${KEY}a`, json]);
    await wizard.open("#/project/a/overview");
    await expect(wizard.banners).toContainText(cause);
    await wizard.openExample();
    await wizard.type("Motor power", "1");
    await wizard.open("#/");
    await expect(page.locator(".shelf")).toContainText(cause);
    expect((await download(page, "Export Unreadable project")).bytes.toString()).toBe(json);
    expect(await stored(page)).toContain(json);
  });
}

test("a second tab follows the first, and says so @once", async ({ wizard, page, context }) => {
  await openMill(wizard, "1/drive");
  const other = new Wizard(await context.newPage());
  await other.open("#/project/a/1/drive");
  await wizard.type("Motor power", "630");
  await expect(other.field("Motor power")).toHaveValue("630");
  await expect(other.banners).toContainText("changed in another tab");
  await other.type("Gear ratio", "20");
  await expect(wizard.field("Gear ratio")).toHaveValue("20");
  expect(await powers(page)).toEqual(["630"]);
});

test("a tab that missed a change keeps both versions @once", async ({ wizard, page, context }) => {
  await openMill(wizard, "1/drive");
  const asleep = new Wizard(await context.newPage());
  await asleep.page.addInitScript(() => addEventListener("storage", (event) => event.stopImmediatePropagation()));
  await asleep.open("#/project/a/1/drive");
  await wizard.type("Motor power", "630");
  await expect.poll(() => powers(asleep.page)).toEqual(["630"]);
  await asleep.type("Motor power", "555");
  await expect(asleep.banners).toContainText("continue in a copy");
  await expect.poll(() => powers(page)).toEqual(["555", "630"]);
  await asleep.page.reload();
  await expect(asleep.field("Motor power")).toHaveValue("555");
});

test("a large project is saved by a reload that follows a keystroke at once @once", async ({ wizard, page }) => {
  await openMill(wizard, "1/drive", projectJson(Array(300).fill({ name: "S" })));
  await wizard.type("Motor power", "630");
  await page.reload();
  await expect(wizard.field("Motor power")).toHaveValue("630");
});

test("undo and unsaved work survive the step to a screen that loads later @once", async ({ wizard, page }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await wizard.openExample();
  await wizard.enter({ "Motor power": "630" });
  await page.getByRole("link", { name: "All stands" }).click();
  await expect(page.locator(".stands .code")).toHaveText("A2AB1C2902300");
  await expect(wizard.banners).toContainText("storage is full");
  await page.keyboard.press("Control+z");
  await expect(page.locator(".stands .code")).toHaveText("A2AB1C2802300");
});
