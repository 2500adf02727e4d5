/** @file What deletes, clears or overwrites says what it took, and moves nothing under the finger. */
import { INSPECTIONS, LOG, STANDS, STAND_5, openMill, openShelf, projectJson, stored, storedStands } from "./support/mill.js";
import { Wizard, expect, test } from "./support/wizard.js";

const told = (page) => page.locator(".last-change");
const powers = async (page) => (await storedStands(page)).map((stand) => stand.motorPowerKw);

for (const [list, open, first, second, words] of [
  ["project", (wizard) => openShelf(wizard, ["Bar mill", "Rod mill"]), "Rod mill", "Bar mill", "Rod mill was deleted"],
  ["stand", (wizard) => openMill(wizard), "Stand 5", "Stand 6", "Delete Stand 5"],
  ["inspection", (wizard) => openMill(wizard, "1/service/chart", projectJson([{ ...STAND_5, ...INSPECTIONS }])), "1 Mar 2027", "1 Feb 2027", "Delete the inspection of 1 Mar 2027"],
]) {
  test(`a deleted ${list} is named with Undo, and its neighbour stays where it was @phone`, async ({ wizard, page }) => {
    await open(wizard);
    const [bin, neighbour] = [first, second].map((name) => wizard.button(`Delete ${name}`));
    await bin.evaluate((own) => own.scrollIntoView({ block: "center" }));
    const [before, { y }] = [await stored(page), await neighbour.boundingBox()];
    await bin.click();
    await expect(page.getByText(words)).toBeInViewport();
    expect(Math.abs((await neighbour.boundingBox()).y - y)).toBeLessThan(3);
    await page.getByRole("button", { name: /^Undo (this|delete)$/ }).click();
    await expect(bin).toBeVisible();
    expect((await stored(page)).sort()).toEqual(before.sort());
  });
}

test.describe("losses", () => {
  test("a deleted project is restored after a restart, for 30 days", async ({ wizard, page, context }) => {
    await openShelf(wizard, ["Bar mill", "Rod mill"]);
    for (const name of ["Rod mill", "Bar mill"]) await wizard.button(`Delete ${name}`).click();
    await page.close();
    const later = new Wizard(await context.newPage());
    const openAfter = async (days) => {
      await later.page.clock.setFixedTime(Date.now() + days * 24 * 3600_000);
      await later.page.goto("icon.svg");
      await later.open();
    };
    await openAfter(29.9);
    await later.page.getByText("Deleted projects").click();
    await later.button("Restore Rod mill").click();
    await expect(later.saved).toHaveText([/^Rod mill/]);
    expect(await stored(later.page)).toEqual([projectJson()]);
    await openAfter(30.1);
    await expect(later.page.getByText("Deleted projects")).toHaveCount(0);
    expect(await later.page.evaluate(() => JSON.stringify(localStorage))).not.toContain("Bar mill");
  });

  test("“Set for all” with no value changes nothing, and clearing is said as clearing", async ({ wizard, page }) => {
    await openMill(wizard);
    await page.locator("#set-field").selectOption("motorPowerKw");
    await wizard.button("Set for all").click();
    await expect(page.locator(".set-for-all")).toContainText("Enter a value first");
    expect(await powers(page)).toEqual(["600", "630", undefined]);
    await wizard.button("Clear motor power").click();
    await expect(told(page)).toContainText(/Clear motor power.*replaced in Stand 5, Stand 6\./);
    await wizard.button("Undo this").click();
    expect(await powers(page)).toEqual(["600", "630", undefined]);
  });

  test("Fill down needs a cell in sight, and it and a paste name what they overwrite", async ({ wizard, page }) => {
    await openMill(wizard, "overview", projectJson(Array.from({ length: 60 }, (_, at) => ({ ...STAND_5, name: `S${at + 1}` }))));
    await page.locator("#cell-2-motorPowerKw").fill("700");
    await wizard.button("Next").click();
    await wizard.button("Fill down").click({ force: true });
    await expect(wizard.errors).toContainText("first choose a cell on this page");
    await wizard.button("Previous").click();
    await expect(page.locator("#cell-3-motorPowerKw")).toHaveValue("600");
    await page.locator("#cell-2-motorPowerKw").click();
    await wizard.button("Fill down").click();
    await expect(told(page)).toContainText(/motor power from S2.*S3, S4, S5, and 55 more/);

    await page.locator("#cell-1-motorPowerKw").evaluate((cell) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", "1\n2");
      cell.focus();
      cell.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
    });
    await expect(told(page)).toContainText(/Paste cells.*S1, S2\./);
  });

  test("a half-typed inspection outlives the editing of an older one, and Cancel says what it drops", async ({ wizard, page }) => {
    await openMill(wizard, "1/service/chart", projectJson([{ ...STAND_5, ...INSPECTIONS }]));
    await wizard.enter({ Incidents: "Half typed" });
    await wizard.button("Edit 1 Feb 2027").click();
    await expect(wizard.field("Incidents")).toHaveValue("Cobble 2");
    await wizard.button("Save entry").click();
    await expect(wizard.field("Incidents")).toHaveValue("Half typed");
    await wizard.button("Cancel").click();
    await expect(told(page)).toContainText("Discard what was typed");
  });

  test("removing a log is said by name, also where the page has no verdict", async ({ wizard, page }) => {
    await openMill(wizard, "1/installed/log", projectJson([{ ...STAND_5, ...LOG }]));
    await wizard.button("Remove the log").click();
    await expect(told(page).getByText("night shift.csv")).toBeInViewport();
    await expect(wizard.verdict).toBeHidden();
  });

  test("a copy gets neither a deleted stand's id, nor the original's inspections and log", async ({ wizard, page }) => {
    await openMill(wizard, "overview", projectJson([{ ...STAND_5, ...INSPECTIONS, ...LOG }, STANDS[1]]));
    await page.getByLabel("Choose Stand 6").check();
    await wizard.button("Delete Stand 6").click();
    await wizard.button("Duplicate Stand 5").click();
    await expect(page.getByLabel("Choose Stand 5 (copy)")).not.toBeChecked();
    expect((await storedStands(page))[1]).toEqual({ ...STAND_5, name: "Stand 5 (copy)", id: 3 });

    await wizard.button("Undo this").click();
    await page.reload();
    await wizard.button("Duplicate Stand 5").click();
    expect((await storedStands(page)).map(({ id }) => id)).toEqual([1, 4]);
  });
});
