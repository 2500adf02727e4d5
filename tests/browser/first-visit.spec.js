/** @file What a first visitor sees and does. */
import { writeFileSync } from "node:fs";
import { STANDS, STAND_5 as STORED, openMill, projectJson, stored } from "./support/mill.js";
import { pdfPages } from "./support/readers.js";
import { expect, states, test } from "./support/receiver.js";

test("from the start screen to a sent enquiry with a provisional size takes at most 12 taps and entries @phone", async ({ page, wizard, receiver }, testInfo) => {
  // TAB.04: size 24 in material B carries 290 kNm, and this drive needs Td · K1 = 284.9.
  const likely = "Provisional: size 24, material B";
  const actions = [
    () => wizard.button("Size a gear spindle").click(),
    () => wizard.field("Mill type").selectOption("One-way hot"),
    () => wizard.field("Motor power").fill("600"),
    () => wizard.field("Motor base speed").fill("896"),
    () => wizard.field("Motor max speed").fill("1,600"),
    async () => {
      await wizard.field("Gear ratio").fill("27");
      await expect(page.locator("#provisional")).toContainText(likely);
      await expect(page.locator("#provisional")).toBeInViewport({ ratio: 1 });
      await expect(wizard.code).toHaveText("A2AB1········");
    },
    () => page.getByRole("link", { name: "Enquiry", exact: true }).click(),
    () => wizard.field("E-mail address or phone").fill("buyer@mill.example"),
    () => wizard.button("Send enquiry").click(),
  ];
  expect(actions.length).toBeLessThanOrEqual(12);
  await wizard.open();
  for (const act of actions) await act();
  await expect(states(page)).toHaveText(["Sent"]);

  const [post] = receiver.posts;
  expect(JSON.parse(post.get("contact"))).toEqual({ email: "buyer@mill.example" });
  expect(post.get("summary")).toContain(likely);
  writeFileSync(testInfo.outputPath("sent.pdf"), Buffer.from(await post.get("pdf").arrayBuffer()));
  expect(pdfPages(testInfo.outputPath("sent.pdf"))[0]).toContain(likely);
});

test("a phone number and a message reach the maker", async ({ page, wizard, receiver }, testInfo) => {
  await openMill(wizard, "1/enquiry");
  await wizard.field("E-mail address or phone").fill("+49 201 555 0100");
  await wizard.field("Message").fill("Two <b>pieces</b>.\nBy March.");
  await wizard.button("Send enquiry").click();
  await expect(states(page)).toHaveText(["Sent"]);
  const [post] = receiver.posts;
  expect(JSON.parse(post.get("contact"))).toEqual({ projectName: "Rod mill", phone: "+49 201 555 0100", message: "Two <b>pieces</b>.\nBy March." });
  writeFileSync(testInfo.outputPath("sent.pdf"), Buffer.from(await post.get("pdf").arrayBuffer()));
  expect(pdfPages(testInfo.outputPath("sent.pdf"))[0]).toMatch(/Two <b>pieces<\/b>\.\s+By March\./);
});

test("the three ways in are in view on a tablet, and saved work comes first", async ({ page, wizard }) => {
  await wizard.open();
  await expect(page.locator(".shelf")).toBeHidden();
  for (const [width, height] of [[820, 1180], [768, 1024], [1180, 820], [1024, 768]]) {
    await page.setViewportSize({ width, height });
    await expect(page.locator(".way")).toHaveCount(3);
    for (const way of await page.locator(".way").all()) await expect(way).toBeInViewport({ ratio: 1 });
  }
  await wizard.openExample();
  await wizard.enter({ "Motor power": "590" });
  await wizard.open();
  await expect(page.getByRole("heading", { level: 2 }).first()).toHaveText("Saved on this device");
});

test("a step has the steps and one menu above it, and the review its drawing and checks once @phone", async ({ page, wizard }) => {
  await wizard.openExample("review");
  await expect(page.locator(".stepper").getByRole("link")).toHaveText([/Drive/, /Geometry/, /Arrangement/, /Bores/, /Size/, /Review/, "Enquiry"]);
  await expect(page.getByRole("img", { name: /^Side view/ })).toHaveCount(1);
  await expect(page.locator('[data-check="fatigueTorque"]')).toHaveCount(1);
  await page.evaluate(() => scrollTo(0, 600));
  for (const part of [wizard.code, wizard.verdict]) await expect(part).toBeInViewport({ ratio: 1 });
  await page.locator("#tools").press("Enter");
  await expect(page.getByRole("link", { name: "3D view" })).toBeInViewport({ ratio: 1 });
  await page.keyboard.press("Escape");
  await expect(page.getByRole("link", { name: "3D view" })).toBeHidden();
});

test("the map names each material and its duty, and has no sign like a minus", async ({ page, wizard }) => {
  await openMill(wizard, "1/size", projectJson([{ ...STORED, dbseMm: "" }]));
  await expect(wizard.cell(28, "C")).toHaveText(/^\? 97\s%/);
  await expect(page.getByRole("columnheader", { name: /^Material C.*Medium duty/ })).toBeVisible();
  await expect(page.locator(".legend").getByText(/Medium duty: 31CrMo12, deep gas nitrided/)).toBeVisible();
});

test("a fix says what it did, with Undo in view beside it @phone", async ({ page, wizard }) => {
  await openMill(wizard, "1/review", projectJson([{ ...STORED, size: "32", material: "C" }]));
  await wizard.button("Use size 31").first().click();
  await expect(page.locator(".last-change")).toContainText("Done: Use size 31");
  await expect(wizard.button("Undo this")).toBeInViewport({ ratio: 1 });
  await wizard.button("Undo this").click();
  await expect(wizard.code).toHaveText("A2AB1C3202300");
  await expect(page.locator(".last-change")).toContainText("Undone: Use size 31");
});

test("a row says why it has its verdict and keeps its actions in view, at every width", async ({ page, wizard }) => {
  const stands = [{ ...STORED, size: "32", material: "C" }, { ...STORED, name: "Steep", loadAngleDeg: "3.5", minRollDiameterMm: "600", pinionCentresMm: "650" }, { ...STORED, name: "Open", loadAngleDeg: "" }, STANDS[2]];
  await openMill(wizard, "overview", projectJson(stands));
  await expect(page.locator(".stands .limit")).toHaveText(["Cause: roll diameter", /^To confirm: /, "Provisional: size 28, material C", /is not a ratio/]);
  for (const width of [360, 820, 1440]) {
    await page.setViewportSize({ width, height: 900 });
    await page.locator(".stands tbody tr").first().evaluate((row) => scrollBy(0, row.getBoundingClientRect().top - 200));
    for (const part of [page.getByText("Cause: roll diameter"), wizard.button("Delete Stand 5"), wizard.button("Move Stand 5 up")]) await expect(part).toBeInViewport({ ratio: 0.95 });
  }
});

test("a pasted code is checked against a saved stand, which stays as it is", async ({ page, wizard }) => {
  await openMill(wizard, "overview");
  const [mill] = await stored(page);
  // Size 28 carries stand 5, and not stand 6. The third code is longer than either.
  for (const [code, stand, verdict] of [["A2FB1C2802300", "Stand 5", "Passes"], ["A2AB1C2802300", "Stand 6", "Fails"], ["A2AB1C2902500", "Stand 5", "Fails"]]) {
    await wizard.open(`#/code/${code}`);
    await wizard.field("Saved stand").selectOption(`Rod mill: ${stand}`);
    await wizard.button("Check").click();
    await expect(wizard.verdict).toHaveText(verdict);
    await expect(wizard.code).toHaveText(code);
  }
  expect(await stored(page)).toContain(mill);
});

test("a code or a link opens as it was copied from a letter", async ({ page, server, wizard }) => {
  const link = `${server.url}#/stand/2/${Buffer.from(JSON.stringify(STORED)).toString("base64url")}`;
  for (const text of ['"A2AB1C2802300"', "Code: A2AB1C2802300.", `${link}.`, `<${server.url}#/code/A2AB1C2802300>`]) {
    await wizard.open();
    await wizard.pasteCode(text);
    await expect(wizard.code, text).toHaveText("A2AB1C2802300");
  }
  for (const address of [`${link}.`, `${link}%22,`, `${server.url}#/code/A2AB1C2802300).`]) {
    await wizard.open();
    await page.goto(address);
    await expect(wizard.code, address).toHaveText("A2AB1C2802300");
  }
});

test("a mark that only one reading makes believable is read, and the field says how", async ({ wizard }) => {
  await wizard.openExample();
  await wizard.enter({ "Motor max speed": "1,600" });
  await expect(wizard.remarks("Motor max speed")).toContainText(/Read as 1600\srpm/);
  await expect(wizard.field("Motor max speed")).toHaveValue("1,600");
  await expect(wizard.verdict).toHaveText("Passes");
});
