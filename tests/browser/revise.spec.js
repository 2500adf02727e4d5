/** @file A list's questions, what the device remembers of them, and a revised list. */
import AxeBuilder from "@axe-core/playwright";
import { INSPECTIONS, KEY, LOG, answerAll, openMill, projectJson, storedStands } from "./support/mill.js";
import { holdJobs } from "./support/pace.js";
import { expect, test } from "./support/wizard.js";

const choose = (page, name) => page.getByLabel("Stand list file").setInputFiles(`tests/fixtures/mills/${name}.csv`);
const UNSTATED = "Stand\tPower\tBase speed [rpm]\tRatio\nF1\t7.5\t150\t4.25\nF2\t6.3\t150\t3";

test("a revised list shows its changes, keeps the choices, and is one step of undo @phone", async ({ page, wizard }) => {
  await openMill(wizard, "import", projectJson([]));
  await choose(page, "rebar");
  await expect(page.locator(".read-status")).toHaveText("3 questions before the import.");
  await expect(page.locator(".outcome-of-import .primary")).toHaveCount(0);
  expect(await answerAll(page)).toBe(3);
  await wizard.button("Import 18 stands").click();
  await expect.poll(async () => (await storedStands(page)).length).toBe(18);

  // 5H gets its type, its angle and a size, a log and inspections. At 600 kW its Td is 106.6 kNm, and size 29 in C takes 116.4.
  const chosen = { millType: "oneWayHot", loadAngleDeg: "1.5", size: "29", material: "C", ...LOG, ...INSPECTIONS };
  await page.goto("icon.svg");
  await page.evaluate(([key, fields]) => {
    const file = JSON.parse(localStorage[key]);
    Object.assign(file.project.stands[4].fields, fields);
    localStorage[key] = JSON.stringify(file);
  }, [`${KEY}a`, chosen]);
  const before = await storedStands(page);

  await wizard.open("#/project/a/import");
  await choose(page, "rebar-revised");
  const changes = page.locator(".revision");
  await expect(changes.locator("dt")).toHaveText(["5H", "9H"]);
  await expect(page.locator(".asked.open")).toHaveCount(0);
  await expect(changes.locator("dd").first()).toContainText(/Motor power: 600\skW to 800\skW.*Now: Fails/);
  const [above, own] = [await page.locator("#questions").boundingBox(), await changes.boundingBox()];
  expect(own.y, "the changes come below the questions, and so move none").toBeGreaterThan(above.y);
  await expect(changes).toContainText("Stands that stay as they are: 16.");
  expect((await new AxeBuilder({ page }).setLegacyMode().analyze()).violations).toEqual([]);
  await wizard.button("Update the mill").click();
  const powers = { "5H": "800", "9H": "1100" };
  await expect.poll(() => storedStands(page)).toEqual(before.map((stand) => ({ ...stand, motorPowerKw: powers[stand.name] ?? stand.motorPowerKw })));

  await wizard.button("Undo this").click();
  await expect.poll(() => storedStands(page)).toEqual(before);
});

test("new stands and those no longer listed are named, and deleted only on request", async ({ page, wizard }) => {
  await openMill(wizard, "import");
  await page.getByLabel("Paste cells").fill("Stand\tPower [kW]\nstand 5\t600\nStand 8\t700");
  await expect(page.locator(".revision")).toContainText(/New: Stand 8\..*No longer listed.*Stand 6, Stand 7\./);
  await page.getByLabel("Delete the stands that are no longer listed").check();
  await wizard.button("Update the mill").click();
  await expect.poll(async () => (await storedStands(page)).map((stand) => stand.name)).toEqual(["Stand 5", "Stand 8"]);
});

test("an answer shows in the torque, and a remembered one can be changed", async ({ page, wizard }) => {
  await openMill(wizard, "import", projectJson([]));
  await page.getByLabel("Paste cells").fill(UNSTATED);
  await expect(page.locator(".asked li")).toHaveText("Power7.56.3");
  const torque = page.locator(".read tbody td").first();
  await wizard.button("Motor power, kW").click();
  await expect(torque).toHaveText(/^1\.\d$/);
  await wizard.button("Motor power, MW").click();
  await expect(torque).toHaveText(/^1\d\d\d/);
  await wizard.button("Import 2 stands").click();

  await page.getByRole("link", { name: "Import a stand list" }).click();
  await page.getByLabel("Paste cells").fill(UNSTATED.replaceAll("F", "G"));
  await expect(wizard.button("Import 2 stands")).toBeVisible();
  await page.getByText("Answers remembered from an earlier list").click();
  await expect(wizard.button("Motor power, MW")).toHaveAttribute("aria-pressed", "true");
  await wizard.button("Motor power, kW").click();
  await expect(torque).toHaveText(/^1\.\d$/);
});

test("the wizard says which of the rival columns governs", async ({ page, wizard }) => {
  await openMill(wizard, "import", projectJson([]));
  await page.getByLabel("Paste cells").fill("Stand\tOld motor power [kW]\tNew motor power [kW]\nA\t600\t800");
  await answerAll(page);
  await wizard.button("Import 1 stand").click();
  await page.getByRole("rowheader").getByRole("link", { name: "A", exact: true }).click();
  await wizard.goTo("drive");
  await expect(wizard.remarks("Motor power")).toContainText("“New motor power [kW]”");
  await wizard.enter({ "Motor power": "900" });
  await expect(wizard.remarks("Motor power")).not.toContainText("New motor power");
});

test("a paste is read from the clipboard's table", async ({ page, wizard }) => {
  await openMill(wizard, "import", projectJson([]));
  await page.getByLabel("Paste cells").evaluate((box) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "Stand\tPower [kW]\nA\t600\nB\t");
    clipboardData.setData("text/html", "<table><tr><td>Stand<td>Power [kW]<tr><td>A<td rowspan=2>600<tr><td>B</table>");
    box.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  });
  await wizard.button("Import 2 stands").click();
  await expect.poll(async () => (await storedStands(page)).map((stand) => stand.motorPowerKw)).toEqual(["600", "600"]);
});

test("a long reading can be cancelled, and the next list is read", async ({ page, wizard }) => {
  await openMill(wizard, "import", projectJson([]));
  await page.getByLabel("Paste cells").fill(UNSTATED);
  await expect(page.locator(".asked")).toBeVisible();
  const release = await holdJobs(page);
  await choose(page, "rebar");
  await wizard.button("Cancel").click();
  await expect(page.locator(".read-status")).toContainText("cancelled");
  await expect(page.getByRole("progressbar")).toHaveCount(0);
  await release();
  await choose(page, "tandem-cold");
  await expect(page.locator(".asked")).toContainText("what does “tandem cold” mean?");
});

test("readStands gives no stand until its mapping is passed back", async ({ page, wizard }) => {
  await wizard.openApi();
  const [first, second, refusal] = await page.evaluate(async () => {
    const bytes = new TextEncoder().encode("Stand,Roll diameter [mm]\nA,450");
    const proposed = await window.millSpindle.readStands(bytes, "a.csv");
    const mapping = structuredClone(proposed.mapping);
    mapping.tables[0].columns[1].field = "maxRollDiameterMm";
    return [proposed, await window.millSpindle.readStands(bytes, "a.csv", mapping), await window.millSpindle.readStands(bytes, "a.csv", "x").catch(String)];
  });
  expect(first).toMatchObject({ stands: [], unconfirmed: [{ column: "Roll diameter [mm]", field: "minRollDiameterMm", unit: "mm" }], problems: [{ cell: "B1" }] });
  expect(second).toEqual({ stands: [{ name: "A", maxRollDiameterMm: 450 }], problems: [], unconfirmed: [] });
  expect(refusal).toContain("mapping");
});
