import { fileURLToPath } from "node:url";
import { testTour } from "./support/accessibility.js";
import { offlineReady } from "./support/fixtures.js";
import { STAND_5, download, openMill, projectJson, stored } from "./support/mill.js";
import { pdfPages } from "./support/readers.js";
import { expect, test } from "./support/wizard.js";

const BAR_MILL = fileURLToPath(new URL("../fixtures/stand-lists/max-min-subheader-a.xlsx", import.meta.url));

const mill = (...changes) => projectJson(changes.map((own, at) => ({ ...STAND_5, name: `F${at + 1}`, ...own })));
const cell = (page, stand, key) => page.locator(`#cell-${stand}-${key}`);
const column = async (page, key) => JSON.parse((await stored(page))[0]).project.stands.map(({ fields }) => fields[key] ?? "");
const verdicts = (page) => page.locator(".stands .badge");

function paste(page, text, html = "") {
  return page.evaluate(([cells, table]) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", cells);
    clipboardData.setData("text/html", table);
    document.activeElement.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, [text, html]);
}

test("a bar mill goes from its list to a PDF of seven passing codes, offline, in at most 20 taps and entries @layout", async ({ wizard, page, server }) => {
  await wizard.open();
  await offlineReady(page);
  await server.stop();
  await page.context().setOffline(true);
  await page.reload();
  const visited = [];
  page.on("framenavigated", (frame) => visited.push(frame.url()));
  const lack = (label) => page.locator(".lacks form", { hasText: `7 stands need: ${label}` });
  const answer = (label, text) => [() => lack(label).getByRole("textbox").fill(text), () => lack(label).getByRole("button").click()];
  let pdf;
  const acts = [
    () => page.locator("#app").getByRole("button", { name: "Import a stand list" }).click(),
    () => page.getByLabel("Stand list file").setInputFiles(BAR_MILL),
    ...[0, 1, 2].map((at) => () => page.locator(".answers").nth(at).getByRole("button").first().click()),
    () => wizard.button("Import 7 stands").click(),
    () => lack("Mill type").getByRole("combobox").selectOption("One-way hot"),
    () => lack("Mill type").getByRole("button").click(),
    ...answer("Load angle", "1.5"),
    ...answer("Pinion centres", "350"),
    ...answer("Pinion shaft diameter", "160"),
    ...answer("Distance between shaft ends", "2300"),
    async () => (pdf = await download(page, "Download PDF")),
  ];
  expect(acts.length).toBeLessThanOrEqual(20);
  for (const act of acts) await act();

  await expect(verdicts(page)).toHaveText(Array(7).fill("Passes"));
  await expect(page.locator(".lacks form")).toHaveCount(0);
  expect(visited.filter((url) => !/\/(import|overview)$/.test(url))).toEqual([]);
  const [first] = pdfPages(pdf.path);
  expect(first).toContain("Order list");
  for (const code of await page.locator(".stands .code").allTextContents()) {
    expect(code).toMatch(/^\w{8}02300$/);
    expect(first).toContain(code);
  }
});

test("what is lacking is asked once, and given only to the stands that lack it", async ({ wizard, page }) => {
  await openMill(wizard, "overview", mill({ dbseMm: "2000" }, { dbseMm: "" }, { dbseMm: "" }));
  const asked = page.getByLabel("2 stands need: Distance between shaft ends");
  await asked.fill("long");
  await asked.press("Enter");
  await expect(wizard.errors).toContainText("“long” is not a number");
  expect(await column(page, "dbseMm")).toEqual(["2000", "", ""]);
  await asked.fill("2.3 m");
  await asked.press("Enter");
  await expect(page.locator(".stands .code")).toHaveText(["A2AB1C2802000", "A2AB1C2802300", "A2AB1C2802300"]);
});

test("a field is set for the chosen stands or for all, each in one undo", async ({ wizard, page }) => {
  await openMill(wizard, "overview", mill({}, {}, {}));
  await page.getByLabel("Field to set for many stands").selectOption("Load angle");
  await page.getByLabel("Value").fill("1");
  await wizard.button("Set for all").click();
  expect(await column(page, "loadAngleDeg")).toEqual(["1", "1", "1"]);
  await page.getByLabel("Choose F2").check();
  await page.getByLabel("Value").fill("2");
  await wizard.button("Set for the 1 chosen").click();
  expect(await column(page, "loadAngleDeg")).toEqual(["1", "2", "1"]);
  await wizard.button("Undo").click();
  await wizard.button("Undo").click();
  expect(await column(page, "loadAngleDeg")).toEqual(["1.5", "1.5", "1.5"]);
});

test("one tap adopts the fewest designs, and the order list follows", async ({ wizard, page }) => {
  // Size 29 carries 630 kW, and so 600 kW too.
  await openMill(wizard, "overview", mill({}, { motorPowerKw: "630" }, {}));
  await expect(page.locator(".order .quantity")).toHaveText(["4", "2"]);
  await expect(page.locator(".spares")).toContainText("The fewest designs that cover the 3 checked stands: 1.");
  await wizard.button("Use for these stands").click();
  await expect(page.locator(".order .code")).toHaveText(["A2AB1C2902300"]);
  await expect(page.locator(".order .quantity")).toHaveText(["6"]);
});

test.describe("like a spreadsheet", () => {
  test("arrows, Enter and Tab move between cells, and on to the next page", async ({ wizard, page }) => {
    await openMill(wizard, "overview", mill(...Array(31).fill({})));
    await cell(page, 1, "motorPowerKw").focus();
    const moves = [["ArrowRight", 1, "motorBaseRpm"], ["ArrowDown", 2, "motorBaseRpm"], ["Enter", 3, "motorBaseRpm"], ["Shift+Enter", 2, "motorBaseRpm"],
      ["Shift+Tab", 2, "motorPowerKw"], ["ArrowLeft", 2, "drive"], ["ArrowUp", 1, "drive"], ["ArrowLeft", 1, "millType"]];
    for (const [key, stand, field] of moves) {
      await page.keyboard.press(key);
      await expect(cell(page, stand, field)).toBeFocused();
    }
    await page.locator(".stands tbody tr").first().getByRole("textbox").last().press("Tab");
    await expect(cell(page, 2, "millType")).toBeFocused();
    await cell(page, 30, "gearRatio").press("Enter");
    await expect(cell(page, 31, "gearRatio")).toBeFocused();
    expect(new Set(await column(page, "drive"))).toEqual(new Set([""]));
  });

  test("typing replaces a cell, and its row follows", async ({ wizard, page }) => {
    await openMill(wizard, "overview", mill({}, {}));
    await cell(page, 1, "motorPowerKw").press("ArrowDown");
    await page.keyboard.type("630");
    await expect(page.locator(".stands .code")).toHaveText(["A2AB1C2802300", "A2AB1C2902300"]);
    // Td is 103.6 of 107.3 kNm, and the Ø220 neck has a bore of Ø225.
    await expect(page.locator(".stands tbody tr").first().locator(".limit, .margin")).toHaveText(["Nearest limit: roll bore", "97 %"]);
    await page.keyboard.type("x");
    await expect(wizard.errors).toContainText("“x” is not a unit");
    await expect(verdicts(page)).toHaveText(["Passes", "Incomplete"]);
  });

  test("a block is pasted and a cell filled down, each in one undo; a block too large changes nothing", async ({ wizard, page }) => {
    await openMill(wizard, "overview", mill({}, {}, {}));
    await cell(page, 2, "motorPowerKw").focus();
    await paste(page, "500\t900\r\n400\t800\r\n");
    expect([await column(page, "motorPowerKw"), await column(page, "motorBaseRpm")]).toEqual([["600", "500", "400"], ["896", "900", "800"]]);
    await paste(page, "1\n2\n3");
    await expect(wizard.errors).toContainText("row 3, column 1");
    await page.keyboard.press("Control+d");
    expect(await column(page, "motorPowerKw")).toEqual(["600", "500", "500"]);
    await page.keyboard.press("Control+z");
    expect(await column(page, "motorPowerKw")).toEqual(["600", "500", "400"]);
    await page.keyboard.press("Control+z");
    expect(await column(page, "motorBaseRpm")).toEqual(["896", "896", "896"]);
  });

  test("a paste keeps ditto marks in their cells, and takes an HTML table before the plain text", async ({ wizard, page }) => {
    const figures = async () => [await column(page, "motorPowerKw"), await column(page, "motorBaseRpm")];
    await openMill(wizard, "overview", mill({}, {}, {}));
    await cell(page, 1, "motorPowerKw").focus();
    await paste(page, '450\t750\r\n"\t"\r\n"\t800\r\n');
    expect(await figures()).toEqual([["450", '"', '"'], ["750", '"', "800"]]);
    await expect(verdicts(page).nth(1)).not.toHaveText("Passes");

    const rows = "<tr><td rowspan=2>500<sup>1</sup><td>900<tr><td>910<tr style='display:none'><td>1<td>2<tr><td>700<td>920";
    await paste(page, "5001\t900\n\t910\n700\t920\n", `<meta charset="windows-1252"><table>${rows}</table>`);
    await expect.poll(figures).toEqual([["500", "500", "700"], ["900", "910", "920"]]);
    await paste(page, "500630\t900\n", "<table><tr><td><s>500</s>630<td>900</table>");
    await expect(wizard.errors).toContainText("row 1, column 1 of the block has struck-out text");
    await page.keyboard.press("Control+z");
    await expect.poll(figures).toEqual([["450", '"', '"'], ["750", '"', "800"]]);
  });
});

test("a code's spares show when their fold is opened, and on paper", async ({ wizard, page }, testInfo) => {
  await openMill(wizard, "overview", mill({}, {}));
  await page.locator(".order summary").click();
  // Four spindles take two of the catalogue's lists, each with eight main seals.
  await expect(page.locator(".order dl > div", { hasText: "Main dynamic seal" }).locator("dd")).toHaveText("16");

  await page.reload();
  await page.locator(".order summary").waitFor();
  const path = testInfo.outputPath("overview.pdf");
  await page.pdf({ format: "A4", path });
  expect(pdfPages(path).join(" ")).toMatch(/Main dynamic/);
});

testTour("the mill grid", async (wizard, inspect) => {
  await openMill(wizard, "overview", mill({}, { motorPowerKw: "630" }, { millType: "", dbseMm: "" }, { gearRatio: "4:" }));
  await wizard.page.locator(".order summary").first().click();
  await inspect("overview");
});
