import { offlineReady } from "./support/fixtures.js";
import { expect, STAND_5, test, Wizard } from "./support/wizard.js";

test("a code opens from its link, explained and drawn, with the server stopped", async ({ page, context, server, wizard }) => {
  await wizard.open();
  await offlineReady(page);
  await server.stop();
  const later = new Wizard(await context.newPage());
  await later.open("#/code/A2FB1C4602300");
  await expect(later.code).toHaveText("A2FB1C4602300");
  await expect(later.verdict).toHaveText("Incomplete");
  await expect(later.step).toContainText("Tubular, telescopic");
  await expect(later.page.getByRole("img", { name: /Side view of the spindle/ }).first()).toBeVisible();
});

test("a loosely typed code opens, and is checked against a stand", async ({ page, wizard }) => {
  await wizard.open();
  await wizard.pasteCode("а2f-b1.c27 2300");
  await wizard.button("Enter the stand’s data").click();
  await wizard.expectStep("drive");
  await wizard.field("Mill type").selectOption("One-way hot");
  await wizard.enter(STAND_5.drive);
  await wizard.goTo("geometry");
  await wizard.enter(STAND_5.geometry);
  await wizard.goTo("review");
  await page.reload();
  await expect(wizard.code).toHaveText("A2FB1C2702300");
  await expect(wizard.step.locator(".check.fail .title")).toHaveText(["Fatigue torque", "Roll bore", "Neck flats"]);
  await expect(wizard.check("fatigueTorque")).toContainText(/95\.(3|27)\skNm/);
});

test("a bad code names the field, what was found and what is allowed", async ({ wizard }) => {
  await wizard.open();
  await wizard.pasteCode("AZFB1C4602300");
  await expect(wizard.errors).toHaveText("Roll-end bore: found “Z”. Allowed: 1, 2, 3, 4, 5.");
  await wizard.pasteCode("A2FB1C4602300");
  await expect(wizard.code).toHaveText("A2FB1C4602300");
});

test("a bad link says why, on the start screen", async ({ wizard }) => {
  for (const [fragment, cause] of [
    ["#/code/A2FB1Z4602300", "Material: found “Z”"],
    ["#/code/%E0%A4%A", "cannot be opened"],
    ["#/project/gone/1/drive", "not on this device"],
    ["#/elsewhere", "no page at its address"],
  ]) {
    await wizard.open(fragment);
    await expect(wizard.banners).toContainText(cause);
    await expect(wizard.button("Size a gear spindle")).toBeVisible();
  }
});
