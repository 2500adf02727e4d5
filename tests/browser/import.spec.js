import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { offlineReady } from "./support/fixtures.js";
import { answerAll, openMill, projectJson, stored } from "./support/mill.js";
import { expect, test } from "./support/wizard.js";

const SAMPLE = "tests/fixtures/stands.csv";
const FLAWED = "Stand\tMoc silnika [MWe]\tRatio\tDBSE [mm]\n<b>A</b>\t0.6\t27\t2300\nB\t2\tlots\t900\nC\t3\t4\t1,850";

const openImport = (wizard) => openMill(wizard, "import", projectJson([]));
const standsOnDevice = async (page) => JSON.parse((await stored(page))[0]).project.stands.map((stand) => stand.fields);

test("the sample imports and is sized, offline", async ({ page, context, wizard }) => {
  await openImport(wizard);
  await offlineReady(page);
  await context.setOffline(true);
  await page.reload();
  await page.getByLabel("Stand list file").setInputFiles(SAMPLE);
  await expect(page.locator(".read").getByRole("row", { name: "Finisher F1" })).toContainText("7500");
  await wizard.button("Import 3 stands").click();
  await expect(page.getByRole("heading", { name: "Mill overview" })).toBeVisible();
  await expect(page.locator(".stands").getByRole("row", { name: "Stand 5" })).toContainText("A2AB1C2802300");
  expect((await standsOnDevice(page)).map((stand) => stand.name)).toEqual(["Stand 5", "Finisher F1", "Cold mill"]);
});

test("what came of a chosen file is brought into view @phone", async ({ page, wizard }) => {
  await openImport(wizard);
  await page.getByLabel("Stand list file").setInputFiles(SAMPLE);
  await expect(page.getByText("3 stands are ready.")).toBeInViewport();
});

test("a published table imports as it stands, offline @phone", async ({ page, context, wizard }) => {
  await openImport(wizard);
  await offlineReady(page);
  await context.setOffline(true);
  await page.reload();
  await page.getByLabel("Stand list file").setInputFiles("tests/fixtures/stand-lists/max-min-subheader-a.xlsx");
  const [meaning, header] = [await page.getByRole("combobox", { name: "Column H" }).boundingBox(), await page.locator(".sheet-grid td", { hasText: /^4\.3$/ }).boundingBox()];
  expect(meaning.x >= header.x && meaning.x < header.x + header.width, "a meaning stands over its column").toBe(true);
  await answerAll(page);
  await wizard.button("Import 7 stands").click();
  const stands = await standsOnDevice(page);
  const shared = { motorBaseRpm: "1200", motorMaxRpm: "1500", rollNeckDiameterMm: "180", minRollDiameterMm: "290", maxRollDiameterMm: "350" };
  expect(stands).toHaveLength(7);
  expect(stands[0]).toMatchObject({ ...shared, name: "11H", motorPowerKw: "800", gearRatio: "4.3" });
  expect(stands[6]).toMatchObject({ ...shared, name: "17H", motorPowerKw: "1500", gearRatio: "1.6" });
});

for (const format of ["xls", "ods"]) {
  test(`an ${format} workbook's problems are mended in its own cells`, async ({ page, wizard }) => {
    await openImport(wizard);
    await page.getByLabel("Stand list file").setInputFiles(`tests/fixtures/libreoffice/comma.${format}`);
    await answerAll(page);
    await expect(wizard.button("Import 3 stands")).toBeVisible();
    const revised = page.getByRole("textbox", { name: /^B7:/ });
    await expect(revised).toHaveAttribute("aria-invalid", "true");
    await revised.fill("0,7 MW");
    await revised.press("Enter");
    await expect(wizard.button("Import 4 stands")).toBeVisible();
    await expect(revised).toBeFocused();
    await page.getByRole("checkbox", { name: "Take in row 5" }).check();
    await wizard.button("Import 5 stands").click();
    const powers = (await standsOnDevice(page)).map((stand) => `${stand.name} ${stand.motorPowerKw}`);
    expect(powers).toEqual(["Gerüst 1 630", "Gerüst 2 1260", "Hidden 500", "Revised 700", "Чистовая 800"]);
  });
}

test("an unusual figure is questioned, in a list that runs across", async ({ page, wizard }) => {
  await openImport(wizard);
  await page.getByLabel("Paste cells").fill("Stand\tF1\tF2\nPower [kW]\t7.5\t6300\nMin roll diameter [mm]\t720\t720");
  await expect(page.locator(".unusual")).toContainText("very little for Ø720 rolls");
  await wizard.button("Use 7500 kW").click();
  await expect(page.locator(".unusual")).toHaveCount(0);
  await wizard.button("Import 2 stands").click();
  expect((await standsOnDevice(page)).map((stand) => stand.motorPowerKw)).toEqual(["7500", "6300"]);
});

test("two speeds typed into the wizard are offered to both fields", async ({ wizard }) => {
  await wizard.openExample();
  await wizard.enter({ "Motor base speed": "1200/1500" });
  await wizard.remarks("Motor base speed").getByRole("button").click();
  await expect(wizard.field("Motor base speed")).toHaveValue("1200");
  await expect(wizard.field("Motor max speed")).toHaveValue("1500");
});

test.describe("the worker starts with the screen", () => {
  test.use({ serviceWorkers: "block" });

  test("a list chosen meanwhile shows progress, and is read by that worker", async ({ page, context, wizard }) => {
    const held = [];
    await context.route("**/worker_bg.wasm", (route) => held.push(route));
    await openImport(wizard);
    await expect.poll(() => held.length).toBe(1);
    await page.getByLabel("Stand list file").setInputFiles(SAMPLE);
    await expect(page.getByRole("progressbar")).toBeVisible();
    await held[0].continue();
    await expect(page.getByRole("rowheader")).toHaveText(["Stand 5", "Finisher F1", "Cold mill"]);
    await expect(page.getByRole("progressbar")).toHaveCount(0);
    expect(held).toHaveLength(1);
  });

  test("a failed start says nothing, and the list gets a new worker", async ({ page, context, wizard }) => {
    await context.route("**/worker_bg.wasm", (route) => route.fulfill({ contentType: "application/wasm", body: "" }), { times: 1 });
    const ended = page.waitForEvent("worker").then((worker) => new Promise((resolve) => worker.once("close", resolve)));
    await openImport(wizard);
    await ended;
    await expect(page.locator(".read-status")).toHaveText("");
    await page.getByLabel("Stand list file").setInputFiles(SAMPLE);
    await expect(wizard.button("Import 3 stands")).toBeVisible();
  });
});

test("a long list is shown thirty stands at a time", async ({ page, wizard }) => {
  const names = Array.from({ length: 32 }, (_, at) => `S${at + 1}`);
  await openImport(wizard);
  await page.getByLabel("Paste cells").fill(["Stand\tPower [kW]", ...names.map((name) => `${name}\t600`)].join("\n"));
  await wizard.button("Import 32 stands").click();
  await expect(page.getByRole("rowheader")).toHaveText(names.slice(0, 30));
  await expect(wizard.button("Previous")).toBeDisabled();
  await wizard.button("Next").click();
  await expect(wizard.button("Next")).toBeDisabled();
  await expect(wizard.button("Next")).toBeFocused();
  await expect(page.getByRole("rowheader")).toHaveText(["S31", "S32"]);
  await expect(page.locator(".pages")).toContainText("31 to 32 of 32");
  await wizard.button("Previous").click();
  await expect(page.getByRole("rowheader")).toHaveCount(30);
});

test("pasted cells show their problems, and the mapping can be corrected", async ({ page, wizard }) => {
  await openImport(wizard);
  await page.getByLabel("Paste cells").fill(FLAWED);
  await wizard.button("Leave it out").click();
  await expect(page.locator(".problems dt")).toHaveText(["Row 3, column C", "Row 4, column D"]);
  await expect(page.getByRole("rowheader")).toHaveText(["<b>A</b>"]);
  await expect(page.getByRole("combobox", { name: "Column D" }).locator('[value="gearRatio"]')).toBeAttached();
  await expect(page.getByRole("combobox", { name: "Column D" })).toHaveValue("dbseMm");
  await wizard.button("Point: 1,250.5").click();
  await expect(wizard.button("Import 2 stands")).toBeVisible();

  const power = page.getByRole("combobox", { name: "Column B" });
  await expect(power).toHaveValue("ignored");
  await expect(page.getByRole("combobox", { name: "Column C" })).toHaveValue("gearRatio");
  await expect(page.locator(".read-status")).toContainText("Ignored: Moc silnika [MWe].");
  await power.focus();
  await power.selectOption({ label: "Motor power" });
  await expect(page.getByRole("columnheader", { name: "Motor power" })).toBeVisible();
  await expect(power).toBeFocused();
  await wizard.button("Motor power, MW").click();
  await wizard.button("Import 2 stands").click();
  expect(await standsOnDevice(page)).toEqual([
    { name: "<b>A</b>", motorPowerKw: "600", gearRatio: "27", dbseMm: "2300" },
    { name: "C", motorPowerKw: "3000", gearRatio: "4", dbseMm: "1850" },
  ]);
});

for (const way of ["focus", "press"]) {
  test(`a select has all its options at a ${way}, however soon that comes`, async ({ page, wizard }) => {
    await page.clock.install();
    await openImport(wizard);
    await expect(page.getByLabel("Paste cells")).toBeVisible();
    await page.clock.pauseAt(Date.now() + 60_000);
    await page.getByLabel("Paste cells").fill(FLAWED);
    const select = page.getByRole("combobox", { name: "Column D" });
    await expect(select.locator("option")).toHaveCount(1);
    await (way === "focus" ? select.focus() : select.dispatchEvent("pointerdown"));
    await expect(select.locator('[value="gearRatio"]')).toBeAttached();
    await expect(select).toHaveValue("dbseMm");
  });
}

test("a dropped file is read, and a refused one takes its preview away", async ({ page, wizard }) => {
  await openImport(wizard);
  const dataTransfer = await page.evaluateHandle((text) => {
    const data = new DataTransfer();
    data.items.add(new File([text], "list.csv"));
    return data;
  }, `Stand,Power [kW]\n${"A,600\n".repeat(5000)}`);
  await page.locator(".drop").dispatchEvent("drop", { dataTransfer });
  await expect(wizard.button("Import 5000 stands")).toBeVisible();
  await expect(page.getByRole("rowheader")).toHaveCount(30);
  await page.getByLabel("Stand list file").setInputFiles({ name: "big.csv", mimeType: "text/csv", buffer: Buffer.alloc(11e6, "a") });
  await expect(page.locator(".read-status")).toContainText("larger than 10 MB");
  await expect(wizard.button("Import 5000 stands")).toHaveCount(0);
});

test("the preview passes axe and fits 360 px", async ({ page, wizard }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await openImport(wizard);
  await page.getByLabel("Paste cells").fill(FLAWED);
  await wizard.button("Leave it out").click();
  await expect(wizard.button("Import 1 stand")).toBeVisible();
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    expect((await new AxeBuilder({ page }).setLegacyMode().analyze()).violations).toEqual([]);
  }
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
});

test("readStands gives stands that check takes, and rejects with a cause", async ({ page, wizard }) => {
  await wizard.openApi();
  const found = await page.evaluate(async (text) => {
    const { readStands, check } = window.millSpindle;
    const bytes = (list) => new TextEncoder().encode(list);
    const cause = (reading) => reading.catch((error) => error instanceof Error && error.message);
    const causes = await Promise.all([readStands(text, "a.csv"), readStands(bytes(text), 5), readStands(bytes("a,b"), "a.csv")].map(cause));
    const { stands, problems } = await readStands(bytes(`${text}F9,One-way hot,Twin,lots`), "stands.csv");
    return { causes, problems, count: stands.length, verdict: check("A2FB1C2802300", stands[0]).verdict };
  }, readFileSync(SAMPLE, "utf8"));
  expect(found).toEqual({
    causes: ["bytes must be a Uint8Array.", "fileName must be a string.", expect.stringContaining("No header")],
    problems: [{ row: 5, column: "Motor power [kW]", cell: "D5", message: expect.stringContaining("not a number") }],
    count: 3,
    verdict: "pass",
  });
});
