import { readFileSync } from "node:fs";
import { KEY, STAND_5, download, openMill, projectJson, stored } from "./support/mill.js";
import { Wizard, expect, test } from "./support/wizard.js";

const powers = async (page) => (await stored(page)).map((json) => JSON.parse(json).project.stands[0].fields.motorPowerKw).sort();

/** Leaves no room for one more character. */
function fillStorage(page) {
  return page.evaluate(() => {
    for (let size = 1 << 22, n = 0; size >= 1; ) {
      try {
        localStorage.setItem(`ballast${n++}`, "x".repeat(size));
      } catch {
        size >>= 1;
      }
    }
  });
}

const freeStorage = (page) => page.evaluate(() => Object.keys(localStorage).filter((key) => key.startsWith("ballast")).forEach((key) => localStorage.removeItem(key)));

/** The start of the text, or of the id, of each project that the database holds for want of room. */
const rescued = (page, part = "json") =>
  page.evaluate(async (key) => {
    const answer = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const name = "mill-spindle-unsaved";
    if (!(await indexedDB.databases()).some((one) => one.name === name)) return [];
    const database = await answer(indexedDB.open(name));
    const records = await answer(database.transaction("records").objectStore("records").getAll());
    database.close();
    return records.map((record) => record[key].slice(0, 2000));
  }, part);

/** No write to a database begins until the page is loaded again, as when a page closes at once. */
const stallDatabase = (page) => page.evaluate(() => void (indexedDB.open = () => new EventTarget()));

/** Opens a file of about this many megabytes, in stands of 100 kB. */
async function openLarge(wizard, megabytes) {
  const json = projectJson(Array(10 * megabytes).fill({ ...STAND_5, remark: "x".repeat(100_000) }), { details: { projectName: "Large mill" } });
  await wizard.open();
  await wizard.page.locator("#project-file").setInputFiles({ name: "large.json", mimeType: "application/json", buffer: Buffer.from(json) });
  await expect(wizard.page.locator("main.overview")).toBeVisible();
}

test("full storage warns, offers the work as a file, and recovers", async ({ wizard, page }) => {
  await openMill(wizard, "1/drive");
  await fillStorage(page);
  const name = "A name too long for the room that is left";
  await wizard.type("Stand name", name);
  await expect(wizard.banners).toContainText("storage is full");
  expect((await download(page, "Export unsaved work")).bytes.toString()).toContain(name);
  await freeStorage(page);
  await wizard.type("Motor power", "610");
  await expect(wizard.banners).toBeEmpty();
  expect((await stored(page))[0]).toContain(name);
});

test("room freed in another tab saves the work at once", async ({ wizard, page, context }) => {
  await openMill(wizard, "1/drive");
  const other = new Wizard(await context.newPage());
  await other.open();
  await fillStorage(page);
  await wizard.enter({ "Stand name": "A name too long for the room that is left" });
  await expect(wizard.banners).toContainText(/changes to Rod mill are not saved.*about 5 MB/);
  await freeStorage(other.page);
  await expect(wizard.banners).toBeEmpty();
  expect((await stored(page))[0]).toContain("A name too long");
});

test("a project too large for the storage holds up no other, and outlives its tab", async ({ wizard, page, context }) => {
  await openLarge(wizard, 7);
  await expect(wizard.banners).toContainText("changes to Large mill are not saved");
  await page.locator(".brand").click();
  await wizard.button("Open stand 5").click();
  await wizard.enter({ "Motor power": "590" });
  await expect.poll(() => stored(page)).toEqual([expect.stringContaining("Stand 5")]);
  await expect.poll(() => rescued(page)).toHaveLength(1);

  // As a tablet drops a tab: with no prompt.
  await page.close({ runBeforeUnload: false });
  const later = new Wizard(await context.newPage());
  await later.open();
  await expect(later.saved).toHaveText([/Stand 5/, /Large mill.*70/]);
  await later.button("Delete Large mill").click();
  await expect(later.banners).toBeEmpty();
  await later.page.reload();
  await expect(later.saved).toHaveText([/Stand 5/]);
});

for (const [storage, isFull] of [["has room", false], ["is full", true]]) {
  test(`unsaved work that is deleted as its page closes stays deleted, when the storage ${storage}`, async ({ wizard, page }) => {
    await openMill(wizard, "1/drive");
    await openLarge(wizard, 6);
    await expect.poll(() => rescued(page)).toHaveLength(1);
    if (isFull) await fillStorage(page);
    await stallDatabase(page);
    await page.locator(".brand").click();
    await wizard.button("Delete Large mill").click();
    await page.reload();
    await expect(wizard.saved).toHaveText([/Rod mill/]);
    await expect.poll(() => rescued(page)).toEqual([]);
    await expect.poll(() => page.evaluate(() => [localStorage, sessionStorage].flatMap(Object.keys).filter((key) => key.includes("dropped")))).toEqual([]);
  });
}

test("work that was saved at last as its page closed comes back once, as it was last typed", async ({ wizard, page }) => {
  await openMill(wizard, "1/drive");
  await fillStorage(page);
  await wizard.enter({ "Stand name": "A name too long for the room that is left" });
  await expect.poll(() => rescued(page)).toEqual([expect.stringContaining("room that is left")]);
  await stallDatabase(page);
  await freeStorage(page);
  await wizard.enter({ "Stand name": "Later" });
  await expect(wizard.banners).toBeEmpty();
  await page.reload();
  await expect(page.getByLabel("Stand name")).toHaveValue("Later");
  expect(await stored(page)).toEqual([expect.stringContaining("Later")]);
});

test("unsaved work that is deleted can be restored after a reload, and then outlives its page", async ({ wizard, page }) => {
  await openLarge(wizard, 6);
  await expect.poll(() => rescued(page)).toHaveLength(1);
  await page.locator(".brand").click();
  await wizard.button("Delete Large mill").click();
  await expect.poll(() => rescued(page, "id")).toEqual([expect.stringContaining("deleted")]);
  await page.reload();
  await page.getByText("Deleted projects").click();
  await wizard.button("Restore Large mill").click();
  await expect.poll(() => rescued(page, "id")).toEqual([expect.not.stringContaining("deleted")]);
  await page.reload();
  await expect(wizard.saved).toHaveText([/Large mill.*60/]);
});

test("a deleted project gives its room to work, and can still be restored", async ({ wizard, page }) => {
  await openLarge(wizard, 3);
  await page.locator(".brand").click();
  await wizard.button("Delete Large mill").click();
  await openLarge(wizard, 4);
  await expect(wizard.banners).toBeEmpty();
  await expect.poll(() => rescued(page, "id")).toEqual([expect.stringContaining("deleted")]);
  await wizard.open("#/");
  await page.reload();
  await page.getByText("Deleted projects").click();
  await wizard.button("Restore Large mill").click();
  await expect(wizard.saved).toHaveText([/Stands: 40/, /Stands: 30/]);
});

test("a project that has outgrown one file is exported as several, which all open", async ({ wizard, page }) => {
  await openLarge(wizard, 10);
  for (let copies = 0; copies < 6; copies++) await wizard.button("Duplicate Stand 5").first().click();
  const downloads = [];
  page.on("download", (file) => downloads.push(file));
  await wizard.button("Export project file").click();
  await expect(wizard.banners).toContainText("exported in 2 files");
  await expect.poll(() => downloads.length).toBe(2);
  for (const file of downloads) {
    await page.locator(".brand").click();
    await page.locator("#project-file").setInputFiles({ name: "part.json", mimeType: "application/json", buffer: readFileSync(await file.path()) });
    await expect(page.locator("main.overview")).toContainText("of 53");
  }
});

test("denied storage warns, and the app still works", async ({ wizard, page }) => {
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
  [projectJson([], { version: 3 }), "newer release"],
]) {
  test(`data that is ${cause} is reported and kept untouched`, async ({ wizard, page }) => {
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

test("a second tab follows the first, and says so", async ({ wizard, page, context }) => {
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

test("a tab that missed a change keeps both versions", async ({ wizard, page, context }) => {
  await openMill(wizard, "1/drive");
  const asleep = new Wizard(await context.newPage());
  await asleep.page.addInitScript(() => addEventListener("storage", (event) => event.stopImmediatePropagation()));
  // A tab also catches up when its lazy parts arrive, so the change must come after them.
  await asleep.page.addInitScript(() => addEventListener("mill-spindle:parts-settled", () => (window.areSettled = true)));
  await asleep.open("#/project/a/1/drive");
  await asleep.page.waitForFunction(() => window.areSettled);
  await wizard.type("Motor power", "630");
  await expect.poll(() => powers(asleep.page)).toEqual(["630"]);
  await asleep.type("Motor power", "555");
  await expect(asleep.banners).toContainText("continue in a copy");
  await expect.poll(() => powers(page)).toEqual(["555", "630"]);
  await asleep.page.reload();
  await expect(asleep.field("Motor power")).toHaveValue("555");
});

test("a large project is saved by a reload that follows a keystroke at once", async ({ wizard, page }) => {
  await openMill(wizard, "1/drive", projectJson(Array(300).fill({ name: "S" })));
  await wizard.type("Motor power", "630");
  await page.reload();
  await expect(wizard.field("Motor power")).toHaveValue("630");
});

test("undo and unsaved work survive the step to a screen that loads later", async ({ wizard, page }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await wizard.openExample();
  await wizard.enter({ "Motor power": "630" });
  await wizard.openTool("All stands");
  await expect(page.locator(".stands .code")).toHaveText("A2AB1C2902300");
  await expect(wizard.banners).toContainText("storage is full");
  await page.keyboard.press("Control+z");
  await expect(page.locator(".stands .code")).toHaveText("A2AB1C2802300");
});
