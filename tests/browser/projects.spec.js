import { STAND_5, download, openMill, projectJson, stored } from "./support/mill.js";
import { expect, test } from "./support/wizard.js";

const names = (page) => page.locator(".stands tbody th");
const row = (page, name) => page.locator(".stands tbody tr", { hasText: name });
const upload = (page, text) => page.locator("#project-file").setInputFiles({ name: "mill.json", mimeType: "application/json", buffer: Buffer.from(text) });

test("the overview lists each stand's code, verdict, reason and torque used", async ({ wizard, page }) => {
  await openMill(wizard);
  // 103.59 / 107.27 kNm and a bore of 220 / 225 mm; 108.77 / 116.36 kNm and 220 / 235 mm.
  await expect(row(page, "Stand 5")).toContainText(/A2AB1C2802300.*PassesNearest limit: roll bore97\s%/);
  await expect(row(page, "Stand 6")).toContainText(/A2AB1C2902300.*PassesNearest limit: roll bore93\s%/);
  await expect(row(page, "Stand 7")).toContainText("Incomplete");
});

test("stands that can share a size are given it in one tap", async ({ wizard, page }) => {
  await openMill(wizard);
  await expect(page.locator(".spare")).toContainText("Size 29, material C: Stand 5, Stand 6");
  await wizard.button("Use for these stands").click();
  await expect(row(page, "Stand 5")).toContainText(/A2AB1C2902300.*Passes/);
  await expect(page.locator(".spare")).toContainText("In use on all of them");
});

test("stands are duplicated, reordered, deleted, renamed and added, with undo", async ({ wizard, page }) => {
  await openMill(wizard);
  await wizard.button("Duplicate Stand 5").click();
  await wizard.button("Move Stand 7 up").click();
  await expect(wizard.button("Move Stand 7 up")).toBeFocused();
  await wizard.button("Delete Stand 6").click();
  await expect(names(page)).toHaveText(["Stand 5", "Stand 5 (copy)", "Stand 7"]);
  await wizard.button("Undo").click();
  await expect(names(page)).toHaveText(["Stand 5", "Stand 5 (copy)", "Stand 7", "Stand 6"]);
  await wizard.button("Rename Stand 7").click();
  await expect(wizard.field("Stand name")).toBeFocused();
  await wizard.type("Stand name", "Edger");
  await wizard.openTool("All stands");
  await wizard.button("Add a stand").click();
  await wizard.expectStep("drive");
  await page.goBack();
  await page.reload();
  await expect(names(page)).toHaveText(["Stand 5", "Stand 5 (copy)", "Edger", "Stand 6", /^Stand \d$/]);
});

test("projects are duplicated, renamed, reordered and deleted, with undo", async ({ wizard, page }) => {
  await openMill(wizard);
  await wizard.open("#/");
  await wizard.button("Duplicate Rod mill").click();
  await wizard.button("Rename Rod mill (copy)").click();
  await page.getByLabel("Project name").fill("Bar mill");
  await wizard.open("#/");
  await wizard.button("Delete Rod mill").click();
  await expect(wizard.saved).toHaveText([/^Bar mill/]);
  await wizard.button("Undo delete").click();
  await expect(wizard.saved).toHaveText([/^Rod mill/, /^Bar mill/]);
  expect(await stored(page)).toContain(projectJson());
  await wizard.button("Move Rod mill down").click();
  await expect(wizard.button("Move Rod mill down")).toBeFocused();
  await page.reload();
  await expect(wizard.saved).toHaveText([/^Bar mill/, /^Rod mill/]);
});

test("a project exports and imports identically, half-filled fields included", async ({ wizard, page }) => {
  await openMill(wizard);
  const file = await download(page, "Export project file");
  expect([file.name, file.bytes.toString()]).toEqual(["Rod mill.json", projectJson()]);
  await page.evaluate(() => localStorage.clear());
  await wizard.open();
  await upload(page, `\uFEFF${file.bytes}`);
  await expect(names(page)).toHaveCount(3);
  expect(await stored(page)).toEqual([projectJson()]);
});

test("a file that is no project is refused with its cause", async ({ wizard, page }) => {
  await wizard.open();
  for (const [text, cause] of [
    [projectJson([], { version: 9 }), "newer release"],
    [projectJson().slice(0, 90), "damaged at line 1"],
    [projectJson(Array(5001).fill({})), "at most 5000 stands"],
    [" ".repeat(11e6), "larger than 10 MB"],
  ]) {
    await upload(page, text);
    await expect(wizard.banners).toContainText(cause);
  }
  expect(await stored(page)).toEqual([]);
});

test("a project of another edition is rechecked, and says so", async ({ wizard, page }) => {
  await wizard.open();
  await upload(page, projectJson([STAND_5], { catalogue: "197B" }));
  await expect(row(page, "Stand 5")).toContainText("Passes");
  await expect(wizard.banners).toContainText("checked with catalogue 197B. Every stand has been rechecked with 197C + 2009");
});

test("thousands of stands are all sized, a page at a time", async ({ wizard, page }) => {
  await openMill(wizard, "overview", projectJson(Array.from({ length: 1200 }, (_, n) => ({ ...STAND_5, name: `S${n + 1}` }))));
  await expect(page.locator("#tally")).toHaveText("Passes1200");
  await wizard.button("Next").click();
  await expect(names(page).first()).toHaveText("S31");
});

test("three designs are compared, and one is taken", async ({ wizard, page }) => {
  await openMill(wizard, "1/compare");
  await expect(page.locator(".compare .code")).toHaveText(["A2AB1C2802300", "A2AB1C2902300", "A2AB1C3102300"]);
  await wizard.enter({ "Second design": "A2FB9", "Third design": "A2FB1C3202300" });
  await expect(wizard.remarks("Second design")).toContainText("Pinion-end bore");
  await expect(page.locator(".compare tr", { hasText: "Roll diameter" })).toContainText(/Pass.*340 \/ 385.*Fail.*390 \/ 385/);
  await wizard.button("Use this design").click();
  await expect(wizard.code).toHaveText("A2FB1C3202300");
});

test("a typed code is compared, and taken, with its own length", async ({ wizard, page }) => {
  await openMill(wizard, "1/compare");
  await wizard.enter({ "Second design": "A2FB1C2802500" });
  await expect(page.locator(".compare .code").nth(1)).toHaveText("A2FB1C2802500");
  await expect(page.locator(".compare tr", { hasText: "Verdict" }).locator("td").nth(1)).toHaveText("Fails");
  await wizard.button("Use this design").first().click();
  await expect(wizard.code).toHaveText("A2FB1C2802500");
});

test("shared designs hold whole, also one that was in use already", async ({ wizard, page }) => {
  const small = { ...STAND_5, motorPowerKw: "100", minRollDiameterMm: "280", rollNeckDiameterMm: "150", pinionShaftDiameterMm: "150" };
  await openMill(wizard, "overview", projectJson([STAND_5, { ...STAND_5, motorPowerKw: "630" }, small, small]));
  await wizard.button("Use all these designs").click();
  await expect.poll(async () => JSON.parse((await stored(page))[0]).project.stands.map(({ fields }) => fields.rollHead + fields.size)).toEqual(["A29", "A29", "A22", "A22"]);
});
