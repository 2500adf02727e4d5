/** @file Work in hand goes on, or says that it stopped. */
import { STAND_5, openMill, projectJson, storedStands } from "./support/mill.js";
import { holdJobs } from "./support/pace.js";
import { expect, test } from "./support/wizard.js";

const LIST = "Stand\tPower [kW]\tRatio\nA\t600\t27\nB\t7OO\t2O\nC\t800\tlots";
const SPIKED = ["time [s],torque [kNm]", ...Array.from({ length: 3000 }, (_, at) => `${(at / 500).toFixed(3)},${at === 2000 ? 780 : 90}`)].join("\n");
const cell = (page, address) => page.getByRole("textbox", { name: new RegExp(`^${address}:`) });
const file = (name, text) => ({ name, mimeType: "text/csv", buffer: Buffer.from(text) });

async function choose(wizard, setting, value) {
  await (await wizard.setting(setting)).selectOption(value);
  await expect(wizard.page.locator("html")).toHaveAttribute(setting === "language" ? "lang" : "data-units", value);
}

async function openPreview(wizard) {
  await openMill(wizard, "import", projectJson([]));
  await wizard.page.locator("#list-file").setInputFiles(file("list.csv", LIST));
  await expect(wizard.page.locator("#read-status")).toBeFocused();
}

async function openLogForm(wizard) {
  await openMill(wizard, "1/installed/log", projectJson([{ ...STAND_5, installedCode: "A2AB1C2802300" }]));
  await wizard.page.getByLabel("Torque log file").setInputFiles(file("long.csv", SPIKED));
  await wizard.field("Measured at").selectOption("spindle");
}

test.describe("work in hand", () => {
  for (const [where, leave] of [
    ["on another step", (wizard) => wizard.goTo("drive")],
    ["in another project", (wizard) => wizard.open("#/code/A2FB1C4602300")],
  ]) {
    test(`a log is read to its end while the user is ${where}`, async ({ wizard, page }) => {
      await openLogForm(wizard);
      const release = await holdJobs(page);
      await wizard.button("Read the log").click();
      await leave(wizard);
      await expect(wizard.banners).toContainText("Reading the log long.csv");
      await release();
      await expect(wizard.banners).toContainText("Stand 5: The figures of the log long.csv are added");
      await wizard.open("#/project/a/1/installed/log");
      await expect(wizard.verdict).toHaveText("Fails");
    });
  }

  test("a reload says what it has stopped", async ({ wizard, page }) => {
    await openLogForm(wizard);
    await holdJobs(page);
    await wizard.button("Read the log").click();
    await expect(page.locator(".log progress")).toBeVisible();
    await page.reload();
    await expect(wizard.banners).toContainText(/was stopped.*Reading the log long\.csv/);
    await page.reload();
    await expect(wizard.verdict).toHaveText("Passes");
    await expect(wizard.banners).toBeEmpty();
  });

  test("a log's form, a typed code and the Value box outlive a change of language and units", async ({ wizard, page }) => {
    await openLogForm(wizard);
    await choose(wizard, "language", "de");
    await expect(page.locator("#log-place")).toHaveValue("spindle");

    await wizard.open("#/project/a/overview");
    await page.locator("#set-field").selectOption("dbseMm");
    await page.locator("#set-value").fill("254");
    await choose(wizard, "unit-system", "us");
    await expect(page.locator("#set-value")).toHaveValue("10");

    await wizard.open("#/");
    await page.locator("#code").fill("A2FB1C46");
    await choose(wizard, "language", "it");
    await expect(page.locator("#code")).toHaveValue("A2FB1C46");
  });

  test("the preview and its corrections outlive a change of language and units, Back and Forward", async ({ wizard, page }) => {
    await openPreview(wizard);
    await cell(page, "C4").fill("20");
    await cell(page, "C4").press("Enter");
    await choose(wizard, "language", "de");
    await expect(page.getByRole("button", { name: "2 Gerüste einlesen" })).toBeVisible();
    await choose(wizard, "unit-system", "us");
    await choose(wizard, "language", "en");
    await page.goBack();
    await expect(page.locator("main.start")).toBeVisible();
    await page.goForward();
    await expect(cell(page, "C4")).toHaveValue("20");
    await expect(wizard.button("Import 2 stands")).toBeVisible();
  });

  test("Tab to the next bad cell selects it, and what is typed there outlives the new preview", async ({ wizard, page }) => {
    await openPreview(wizard);
    await cell(page, "B3").fill("700");
    await page.keyboard.press("Tab");
    await expect(cell(page, "B3")).not.toHaveAttribute("aria-invalid");
    await page.keyboard.type("20");
    await expect(cell(page, "C3")).toHaveValue("20");
  });

  test("a tap on Import takes the cell that is being typed, and the rows left out are named", async ({ wizard, page }) => {
    await openPreview(wizard);
    await cell(page, "C4").fill("20");
    await wizard.button("Import 1 stand").click({ delay: 300 });
    await expect(wizard.banners).toContainText("Left out of the import: Row 3.");
    expect((await storedStands(page)).map(({ name, gearRatio }) => [name, gearRatio])).toEqual([["A", "27"], ["C", "20"]]);
  });
});
