import { appReady, offlineReady, releaseOf, updateReady } from "./support/fixtures.js";
import { expect, STAND_5_CODE, test } from "./support/wizard.js";

test("undo and redo take a whole entry at a time, by button and by key", async ({ page, wizard }) => {
  await wizard.openExample();
  await expect(wizard.button("Undo")).toBeDisabled();
  await wizard.enter({ "Motor power": "750", "Gear ratio": "20" });
  await wizard.button("Undo").click();
  await expect(wizard.field("Gear ratio")).toHaveValue("27");
  await expect(wizard.field("Motor power")).toHaveValue("750");
  await page.keyboard.press("Control+z");
  await expect(wizard.field("Motor power")).toHaveValue("600");
  await expect(wizard.code).toHaveText(STAND_5_CODE);
  await wizard.button("Redo").click();
  await page.keyboard.press("Control+Shift+z");
  await expect(wizard.field("Gear ratio")).toHaveValue("20");
  await expect(wizard.button("Redo")).toBeDisabled();
});

test("Back returns a step, and an earlier answer does not wipe a later one", async ({ page, wizard }) => {
  await wizard.openExample("bores");
  await wizard.choose("pinionBore", "5");
  // The picker has an address of its own.
  await page.goBack();
  await page.goBack();
  await wizard.expectStep("drive");
  await wizard.enter({ "Motor power": "500" });
  await page.goForward();
  await page.goForward();
  await expect(wizard.card("pinionBore", "5").getByRole("radio")).toBeChecked();
});

test("a reload keeps the step and the last keystroke", async ({ page, wizard }) => {
  await wizard.openExample("geometry");
  await wizard.type("Load angle", "1°3");
  await page.reload();
  await wizard.expectStep("geometry");
  await expect(wizard.field("Load angle")).toHaveValue("1°3");
});

test("an upgrade leaves the work intact", async ({ page, server, wizard }) => {
  await wizard.openExample();
  await wizard.enter({ "Stand name": "Roughing 2", "Motor power": "0,6 MW" });
  await offlineReady(page);
  server.publish();
  await updateReady(page);
  await Promise.all([page.waitForEvent("load"), wizard.button("Update now").click()]);
  await appReady(page);
  expect(await releaseOf(page)).toBe(2);
  await expect(wizard.field("Stand name")).toHaveValue("Roughing 2");
  await expect(wizard.field("Motor power")).toHaveValue("0,6 MW");
  await expect(wizard.code).toHaveText(STAND_5_CODE);
});

test("undo and redo work on a keyboard of another script, and follow the letter on a Latin one", async ({ wizard, page, context }) => {
  await wizard.openExample();
  await wizard.enter({ "Motor power": "630" });
  const keyboard = await context.newCDPSession(page);
  const [CTRL, SHIFT] = [2, 8];
  for (const [key, code, modifiers, power] of [
    ["я", "KeyZ", CTRL, "600"],
    ["н", "KeyY", CTRL, "630"],
    ["ζ", "KeyZ", CTRL, "600"],
    ["Я", "KeyZ", CTRL + SHIFT, "630"],
    // A German keyboard has Z at the place of Y.
    ["z", "KeyY", CTRL, "600"],
  ]) {
    await keyboard.send("Input.dispatchKeyEvent", { type: "rawKeyDown", key, code, modifiers });
    await expect(wizard.field("Motor power")).toHaveValue(power);
  }
});
