/** @file The spindle that is already there. Every log here is synthetic. */
import { closeSync, ftruncateSync, openSync, writeFileSync } from "node:fs";
import { testTour } from "./support/accessibility.js";
import { offlineReady } from "./support/fixtures.js";
import { STAND_5, download, openMill, projectJson, stored } from "./support/mill.js";
import { countCycles, pdfPages } from "./support/readers.js";
import { expect, test } from "./support/wizard.js";

const csv = (header, count, row) => `${header}\n${Array.from({ length: count }, (_, at) => row(at)).join("\n")}\n`;

/** A minute at 90 kNm in steps of 2 ms, with one sample at 780, where size 28 in material C takes 737. */
const SPIKED = csv("Zeit [s];Moment [kNm];Drehzahl [1/min]", 30_000, (at) => `${(at / 500).toFixed(3)};${at === 21_000 ? 780 : 90};50`.replace(".", ","));

function choose(page, text, name = "stand5.csv") {
  return page.getByLabel("Torque log file").setInputFiles({ name, mimeType: "text/csv", buffer: Buffer.from(text) });
}

async function readAt(wizard, place) {
  await wizard.field("Measured at").selectOption({ label: place });
  await wizard.button("Read the log").click();
}

/** Stand 5, with the spindle that suits it installed. */
const INSTALLED = projectJson([{ ...STAND_5, installedCode: "A2AB1C2802300" }]);

const subject = (page) => page.locator("#subject");
const facts = (page) => page.locator(".log .facts");

test("offline, a log's spike fails a spindle that passes on its nameplate, and the PDF says so", async ({ page, wizard, server }) => {
  await openMill(wizard, "1/review");
  await offlineReady(page);
  await server.stop();
  await page.reload();
  await expect(wizard.verdict).toHaveText("Passes");
  const code = await wizard.code.textContent();
  await wizard.goTo("installed");
  await page.getByRole("link", { name: "Torque log" }).click();
  await choose(page, SPIKED);
  await expect(wizard.field("Torque column")).toHaveValue("Moment [kNm]");
  await wizard.button("Read the log").click();
  await expect(wizard.errors).toContainText("Say where the torque was measured");
  await readAt(wizard, "One spindle");
  await expect(facts(page)).toBeVisible();
  await expect(wizard.verdict).toBeHidden();
  await expect(wizard.check("peakTorque")).toHaveCount(0);
  await wizard.button(`The stand’s design, ${code}, is installed`).click();
  await expect(subject(page)).toHaveText("Installed spindle");
  await expect(wizard.verdict).toHaveText("Fails");
  await expect(wizard.code).toHaveText(code);
  await expect(page.locator(".fix")).toHaveCount(0);
  await expect(facts(page)).toContainText("780 kNm at 42 s");
  await expect(page.locator(".log tbody tr")).toHaveText([/42\ss780\skNm90\skNm8\.67/]);
  await wizard.field("Zoom").fill("100");
  await expect(wizard.field("Position")).toHaveAttribute("aria-valuetext", /^41\.\d+.s – 42\.\d+.s$/);

  const text = pdfPages((await download(page, "Download PDF")).path).join(" ");
  for (const part of [`The installed spindle, ${code}, has its own section: fails`, "stand5.csv: Moment [kNm]", "780 kNm at 42 s", "the torque log gives 780 kNm", "Peak limit", "Rainflow counts", "no range for an overload device"]) {
    expect(text).toContain(part);
  }
  expect((await stored(page))[0].length).toBeLessThan(15_000);
  await page.reload();
  await expect(page.getByRole("img", { name: /logged torque over time/ })).toBeVisible();
  await wizard.button("Remove the log").click();
  await expect(wizard.verdict).toHaveText("Passes");
});

test("a motor's log in per cent gives Mo and Po, and lowers the loads only on the user's say", async ({ page, wizard }) => {
  await openMill(wizard, "1/installed/log", INSTALLED);
  await choose(page, csv("time [s],Motor torque [%]", 600, (at) => `${at / 10},${at === 300 ? 150 : 60}`));
  await wizard.field("Measured at").selectOption("motor");
  // 600 kW at 896 rpm
  await expect(page.locator("#log-columns")).toContainText("nameplate’s 6.39 kNm");
  await wizard.button("Read the log").click();
  await expect(facts(page)).toContainText(/Mo69\s%.*Po150\s%/);
  await expect(page.locator(".log")).toContainText(/never lower it[^]*never TAF/);
  await expect(wizard.check("torqueLog")).toContainText("Steps over 5 ms");
  await wizard.field("Let the log lower the catalogue’s loads").check();
  await expect(wizard.verdict).toHaveText("Maker must confirm");
  await expect(wizard.check("fatigueTorque")).toContainText("71.48 kNm");
  await expect(wizard.check("peakTorque")).toContainText("352.2 kNm");
});

test("a universal shaft's peaks above Mk are counted against five an hour", async ({ page, wizard }) => {
  await wizard.open();
  await wizard.button("Open a torque log").click();
  await wizard.field("Code of the installed spindle").fill("BC31.20x");
  await wizard.button("Use this code").click();
  await expect(wizard.errors).toContainText("20X");
  await wizard.field("Code of the installed spindle").fill("BC31.2000.0000");
  await wizard.button("Use this code").click();
  await expect(wizard.code).toHaveText("BC31.2000.0000");
  for (const [count, status] of [[5, /pass/], [6, /fail/]]) {
    await choose(page, csv("time ms,torque kNm", 14_000, (at) => `${at * 5},${at % 2000 >= 1900 && at < count * 2000 ? 180 : 20}`));
    await readAt(wizard, "One spindle");
    await expect(page.locator(".log")).toContainText(`Times above Mk: ${count}, and at most ${count} in an hour; the longest 0.5 s`);
    await expect(wizard.check("loggedOverloads")).toHaveClass(status);
  }
});

test("a bad log is refused with its cause and line, and changes nothing", async ({ page, wizard }) => {
  await openMill(wizard, "1/installed/log");
  const before = await stored(page);
  await choose(page, "PK\x03\x04\0\0", "log.xlsx");
  await expect(wizard.errors).toContainText("Line 1 is not text");
  await choose(page, "time,torque\n0,1\n2,1\n1,1\n", "<b>.csv");
  await expect(page.locator("#log-columns")).toContainText("<b>.csv");
  await readAt(wizard, "One spindle");
  await expect(wizard.errors).toContainText("Time runs backwards on line 4");
  const huge = test.info().outputPath("huge.csv");
  const sparse = openSync(huge, "w");
  ftruncateSync(sparse, 2 ** 30 + 1);
  closeSync(sparse);
  await page.getByLabel("Torque log file").setInputFiles(huge);
  await expect(wizard.errors).toContainText("larger than 1 GB");
  expect(await stored(page)).toEqual(before);
});

test("reading shows its progress, can be cancelled, and needs no more memory for a long log", async ({ page, wizard }) => {
  await openMill(wizard, "1/installed/log");
  const long = test.info().outputPath("long.csv");
  writeFileSync(long, csv("time ms,torque kNm", 4_000_000, (at) => `${at},${(at * 7919) % 10_007}e-2`));
  await page.getByLabel("Torque log file").setInputFiles(long);
  await wizard.field("Measured at").selectOption("spindle");
  // The button is pressed as soon as some of the file has been read.
  await page.evaluate(() => {
    const watch = new MutationObserver(() => {
      if (!(document.querySelector(".reading progress")?.value > 0)) return;
      watch.disconnect();
      document.querySelector(".reading button").click();
    });
    watch.observe(document.body, { subtree: true, childList: true, attributes: true });
  });
  const closed = new Promise((resolve) => page.workers()[0].on("close", resolve));
  await wizard.button("Read the log").click();
  await closed;
  await expect(facts(page)).toHaveCount(0);
  await wizard.button("Read the log").click();
  await expect(facts(page)).toContainText("4 000 000");
  const bytes = await page.workers()[0].evaluate(async () => (await (await import(new URL("worker.js", location.href).href)).default()).memory.buffer.byteLength);
  expect(bytes).toBeLessThan(64e6);
});

test("a first-time user opens the synthetic example, in a project of its own", async ({ page, wizard }) => {
  await wizard.open();
  await wizard.button("Open a torque log").click();
  await wizard.button("Open the synthetic example").click();
  await expect(page.locator("#log-outcome")).toContainText("Synthetic example.csv");
  await expect(wizard.check("peakTorque")).toHaveClass(/fail/);
  await expect(wizard.verdict).toHaveText("Fails");
  await expect(page.locator(".log tbody tr")).toHaveCount(6);
});

test("measurements lead to a design, which is installed with its material assumed", async ({ page, wizard }) => {
  await wizard.open();
  await wizard.button("Measure a gear spindle").click();
  await wizard.enter({ "Shaft diameter": "210", "Roll head diameter": "341" });
  await expect(page.locator(".advice")).toContainText(/Measure next: pinion head/);
  await wizard.enter({ "Pinion head diameter": "365", "Distance between shaft ends": "2300" });
  await expect(page.locator(".match").first()).toContainText(/Size 28.*340\smm; measured 1\smm more.*211\smm; measured 1\smm less/);
  await expect(wizard.step).toContainText("The material cannot be measured");
  await wizard.button("This one is installed").first().click();
  await expect(wizard.code).toHaveText("A2AB1E2802300");
  await expect(page.locator(".which")).toContainText(/installed spindle, A2AB1E2802300.*the weakest is assumed/);
});

test("a stand keeps a measured spindle beside its proposed design, and says which is which", async ({ page, wizard }) => {
  const measured = { shaftDiameterMm: "211", rollHeadDiameterMm: "340", pinionHeadDiameterMm: "365" };
  await openMill(wizard, "1/installed", projectJson([{ ...STAND_5, ...measured, size: "31", material: "C" }]));
  await wizard.button("This one is installed").first().click();
  await expect(wizard.verdict).toHaveText("Fails");
  await wizard.field("Its material").selectOption({ label: await page.locator("option", { hasText: /^C:/ }).textContent() });
  await expect(wizard.verdict).toHaveText("Passes");
  await expect(page.locator(".which > p")).not.toContainText("weakest");
  await expect(page.locator('[data-figure="maxPowerKw"]')).toContainText(/621\.3\skW/);
  await wizard.goTo("review");
  await expect(subject(page)).toHaveText("Proposed design");
  await expect(wizard.code).toHaveText("A2AB1C3102300");
  await expect(page.locator(".other-spindle")).toHaveText(/Installed spindle A2AB1C2802300Passes/);
});

test("a bare code reaches its headroom, which says what it describes", async ({ page, wizard }) => {
  await wizard.open("#/code/A2FB1C4602300");
  await page.getByRole("link", { name: "Headroom" }).click();
  await expect(page.locator(".which")).toContainText("for the proposed design, A2FB1C4602300");
  await expect(page.locator('[data-figure="minRollDiameterMm"]')).toContainText(/555\.1\smm/);
});

test("another maker's shaft finds the one that bolts in its place, in inches too", async ({ page, wizard }) => {
  await wizard.open();
  await (await wizard.setting("unit-system")).selectOption("us");
  await wizard.button("Measure a universal shaft").click();
  await wizard.enter({ "Flange diameter": "12.4", "Bolt circle": "11.02", "Number of bolt holes": "8", "Swing diameter": "10", "Closed length": "60" });
  await expect(page.locator(".advice")).toContainText("No catalogue design");
  await expect(page.locator(".match h3")).toHaveText(["Series A, size 28"]);
  await wizard.button("This one is installed").click();
  await expect(wizard.code).toHaveText(/^AA28\.1524\./);
});

test("headroom names each limit with its check, on screen and in the PDF", async ({ page, wizard }) => {
  await openMill(wizard, "1/installed/headroom");
  await expect(page.locator('[data-figure="maxPowerKw"]')).toContainText(/621\.3\skW.*Now 600\skW.*3\.5\s% to spare.*Fatigue torque/);
  // Size 28's head is Ø340, and must be less than the roll.
  await expect(page.locator('[data-figure="minRollDiameterMm"]')).toContainText(/340\.1\smm.*Now 385\smm.*44\.9\smm to spare/);
  await expect(wizard.step).toContainText(/above the working peak of 352\.2\skNm and below the design’s limit of 737\skNm/);
  await expect(page.getByRole("img", { name: /most continuous torque/ }).locator("text")).toContainText(["28", "29", "31", "Td"]);
  await wizard.goTo("review");
  expect(pdfPages((await download(page, "Download PDF")).path).join(" ")).toMatch(/Most motor power 600 kW 621\.3 kW Fatigue torque.*Set an overload device.*Size 29 on this stand/);
});

test("headroom marks a limit that is missed, and says by how much", async ({ page, wizard }) => {
  await wizard.openExample("size");
  await wizard.cell(32, "C").click();
  await page.goto(page.url().replace(/size$/, "installed/headroom"));
  // Size 32's head is Ø390, and the roll Ø385.
  const roll = page.locator('[data-figure="minRollDiameterMm"]');
  await expect(roll).toContainText(/390\.1\smm.*missed by 5\.1\smm/);
  await expect(roll).toHaveClass("fail");
  await expect(page.locator("[data-figure].fail")).toHaveCount(1);
});

test("seeded random series count as PyPI's rainflow counts them", async ({ page, wizard }) => {
  let seed = 197;
  const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  // Few levels give plateaus and equal ranges, and tenths give binary noise.
  const series = Array.from({ length: 60 }, (_, at) => Array.from({ length: 5 + 40 * at }, () => Math.round((random() - 0.4) * [4, 30, 900][at % 3]) / 10));
  const path = test.info().outputPath("series.json");
  writeFileSync(path, JSON.stringify(series));
  await wizard.openApi();
  const ours = await page.evaluate(async (all) => {
    const counts = [];
    for (const text of all) counts.push((await window.millSpindle.readLog(new TextEncoder().encode(text), "log.csv")).rainflow);
    return counts;
  }, series.map((values) => csv("time s,torque kNm", values.length, (at) => `${at},${values[at]}`)));
  expect(ours.map((counts) => counts.map(({ rangeKnm, count }) => [rangeKnm, count]))).toEqual(countCycles(path));
});

testTour("an installed spindle", async (wizard, inspect) => {
  await openMill(wizard, "1/installed");
  await wizard.enter({ "Shaft diameter": "211" });
  await inspect("identify");
  await wizard.page.getByRole("link", { name: "Headroom" }).click();
  await inspect("headroom");
  await wizard.page.getByRole("link", { name: "Torque log" }).click();
  await choose(wizard.page, SPIKED);
  await wizard.field("Measured at").waitFor();
  await inspect("columns");
  await readAt(wizard, "One spindle");
  await facts(wizard.page).waitFor();
  await inspect("question");
  await wizard.button("The stand’s design, A2AB1C2802300, is installed").click();
  await inspect("log");
});
