import { openMill, stored } from "./support/mill.js";
import { Wizard, expect, test } from "./support/wizard.js";

const saved = async (page, key) => (await stored(page)).map((json) => JSON.parse(json).project.stands[0].fields[key]).sort();

test.describe("two tabs", () => {
  for (const start of ["Size a gear spindle", "Size a universal shaft", "Open stand 5"]) {
    for (const first of [0, 1]) {
      test(`that each press "${start}" keep their own work, when tab ${first + 1} types first`, async ({ wizard, context }) => {
        const tabs = [wizard, new Wizard(await context.newPage())];
        for (const tab of tabs) {
          await tab.open();
          await tab.button(start).click();
          await expect(tab.field("Stand name")).toBeVisible();
        }
        const [one, other] = first ? tabs.toReversed() : tabs;
        await one.type("Stand name", "111");
        await expect.poll(() => other.page.url()).not.toBe(one.page.url());
        await other.type("Stand name", "222");
        await expect.poll(() => saved(one.page, "name")).toEqual(["111", "222"]);
        for (const [tab, name] of [[one, "111"], [other, "222"]]) {
          await expect(tab.banners).toBeEmpty();
          await tab.page.reload();
          await expect(tab.field("Stand name")).toHaveValue(name);
        }
      });
    }
  }

  test("the other tab's change can be undone", async ({ wizard, page, context }) => {
    await openMill(wizard, "1/drive");
    await wizard.enter({ "Motor power": "610" });
    const other = new Wizard(await context.newPage());
    await other.open("#/project/a/1/drive");
    await other.type("Motor power", "999");
    await expect(wizard.field("Motor power")).toHaveValue("999");
    for (const power of ["610", "600"]) {
      await page.keyboard.press("Control+z");
      await expect(wizard.field("Motor power")).toHaveValue(power);
    }
  });

  for (const screen of ["1/drive", "overview"]) {
    test(`a project deleted in the other tab says so on ${screen}, and can be kept`, async ({ wizard, page, context }) => {
      await openMill(wizard, screen);
      const other = new Wizard(await context.newPage());
      await other.open();
      await other.button("Delete Rod mill").click();
      await expect(wizard.banners).toContainText("deleted in another tab");
      await other.button("Undo delete").click();
      await expect(wizard.banners).toBeEmpty();
      await other.button("Delete Rod mill").click();
      await wizard.button("Keep it").click();
      await expect(wizard.banners).toBeEmpty();
      await expect(other.saved).toContainText("Rod mill");
      expect(await saved(page, "motorPowerKw")).toEqual(["600"]);
    });
  }
});
