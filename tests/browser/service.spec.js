import { testTour } from "./support/accessibility.js";
import { offlineReady } from "./support/fixtures.js";
import { KEY, STAND_5, download, openMill, projectJson } from "./support/mill.js";
import { calendarEvents, pdfPages } from "./support/readers.js";
import { expect, test } from "./support/wizard.js";

const RECORDS = {
  "service.startDate": "2027-12-31",
  "lubricant.viscosity40": "460",
  "chart.1.date": "2028-06-01",
  "chart.1.tonnes": "200000",
  "chart.1.backlashMm": "0.8",
  "chart.1.riseK": "42",
};

async function open(wizard, fields = {}) {
  await wizard.page.clock.setFixedTime(new Date("2027-12-01T12:00:00"));
  await openMill(wizard, "1/service", projectJson([{ ...STAND_5, ...fields }]));
}

async function tab(wizard, name) {
  const link = wizard.page.locator(".tabs").getByRole("link", { name });
  await link.click();
  await expect(link).toHaveAttribute("aria-current", "page");
}

test("the schedule refuses 31 February, and its calendar crosses a month's end and a leap day", async ({ wizard, page }) => {
  const name = "Клеть; чистовая, №5 \\ верхний и нижний шпиндели";
  await open(wizard, { name });
  await wizard.enter({ "Start-up date": "2028-02-31" });
  await expect(wizard.remarks("Start-up date")).toContainText("the calendar has no");
  await wizard.button("Download calendar").click();
  await expect(wizard.banners).toContainText("needs: start-up date");

  await wizard.field("Pick from a calendar: start-up date").fill("2027-12-31");
  await wizard.field("Lubrication").selectOption("Oil-packed");
  await expect(page.locator(".due", { hasText: "with oil" })).toContainText(/31 Jan 2028.*1 mo to 2 mo/);
  const events = calendarEvents((await download(page, "Download calendar")).path);
  const oil = events.filter((event) => event.summary === `${name}: Lubricate the heads with oil`);
  expect(oil.slice(0, 4).map((event) => event.start)).toEqual(["2028-01-31", "2028-02-29", "2028-03-31", "2028-04-30"]);
  expect([oil[1].end, oil[13].start]).toEqual(["2028-03-01", "2029-02-28"]);
  expect(events.flatMap((event) => event.errors)).toEqual([]);
  expect(new Set(events.map((event) => event.uid)).size).toBe(events.length);
});

test("two stands never share a calendar event, and each keeps its own through edits", async ({ wizard, page }) => {
  const json = projectJson([{ ...STAND_5, name: "", "service.startDate": "2027-12-31" }], { details: {} });
  const uids = async (project, stand = 1) => {
    await wizard.open(`#/project/${project}/${stand}/service`);
    await page.reload();
    return calendarEvents((await download(page, "Download calendar")).path).map((event) => event.uid);
  };
  await openMill(wizard, "1/drive", json);
  await page.evaluate(([key, text]) => localStorage.setItem(key, text), [`${KEY}b`, json]);
  const [first, second] = [await uids("a"), await uids("b")];
  expect(first.length).toBeGreaterThan(10);

  await wizard.open("#/project/a/1/drive");
  await wizard.enter({ "Stand name": "F1", "Motor power": "590" });
  expect(await uids("a")).toEqual(first);

  await wizard.open("#/project/a/overview");
  await wizard.button("Duplicate F1").click();
  const all = [first, second, await uids("a", 2)].flat();
  expect(new Set(all).size).toBe(3 * first.length);
});

test("every tab works offline, is saved and reaches the PDF", async ({ wizard, page, server }) => {
  await open(wizard, { "service.startDate": "2020-03-15" });
  await offlineReady(page);
  await server.stop();
  await page.reload();
  await expect(page.locator(".due", { hasText: "Swap top" })).toContainText("15 Mar 2028");

  await tab(wizard, "Installation");
  await page.getByLabel(/180\s°C/).check();
  await page.reload();
  await expect(page.getByLabel(/180\s°C/)).toBeChecked();
  await expect(wizard.step).toContainText("Steps done: 1 of");

  await tab(wizard, "Lubricant");
  await wizard.enter({ "Oil viscosity at 40 °C": "700" });
  await expect(wizard.failure("lubricant.viscosity40")).toContainText("800 to 1800 cSt");
  await wizard.field("Lubrication").selectOption("Circulating oil");
  await expect(page.getByRole("row", { name: /at 40/ })).toContainText("Pass");

  await tab(wizard, "Spares");
  await wizard.enter({ "Spindles installed": "6" });
  await expect(wizard.step).toContainText(/Main dynamic seal\s*24/);

  await tab(wizard, "Inspections");
  await wizard.button("Save entry").click();
  await expect(wizard.remarks("Date")).toContainText("is needed");
  await wizard.enter({ Date: "1.11.2027", "Total tonnage": "90000", Backlash: "0.6", "Temperature over ambient": "41", Incidents: "<b>Cobble" });
  await wizard.button("Save entry").click();
  await expect(page.locator(".record")).toContainText("past the limit of 35 K");
  await expect(page.getByRole("img", { name: "Backlash against tonnage" })).toBeVisible();

  const plan = await download(page, "Download plan as PDF");
  expect(plan.name).toBe("Stand 5 (Service plan).pdf");
  const text = pdfPages(plan.path).join(" ");
  for (const part of ["15 Mar 2028", "1.5 to 2 bar", "700 cSt", "BAA", "<b>Cobble", "past the limit"]) expect(text).toContain(part);

  await wizard.button("Edit 1 Nov 2027").click();
  await wizard.enter({ "Temperature over ambient": "30" });
  await wizard.button("Save entry").click();
  await expect(page.locator(".record")).toContainText("30 K");
  await expect(page.locator(".record .alert")).toHaveCount(0);
  await wizard.button("Delete 1 Nov 2027").click();
  await expect(wizard.step).toContainText("No entries yet");
});

test("each backlash curve has its whole mark and its own colour, in both themes", async ({ wizard, page }) => {
  const marks = [1, 2, 3, 4, 5].map((number) => `SP-2027-000${number}`);
  const entry = (spindle, id) => Object.entries({ spindle, date: "2028-06-01", tonnes: "200000", backlashMm: `0.${id + 1}` }).map(([key, text]) => [`chart.${id + 1}.${key}`, text]);
  await open(wizard, Object.fromEntries(marks.flatMap(entry)));
  await tab(wizard, "Inspections");
  const plot = page.getByRole("img", { name: "Backlash against tonnage" });
  for (const mark of marks) await expect(plot.getByText(mark)).toBeVisible();
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    const strokes = await plot.locator(".d-blue, .d-orange, .d-green, .d-purple, .d-ink").evaluateAll((all) => all.map((shape) => getComputedStyle(shape).stroke));
    expect(new Set(strokes).size).toBe(marks.length);
  }
});

test("a universal shaft has its own plan", async ({ wizard, page }) => {
  await open(wizard, { product: "universal", shaftSize: "B22", "service.startDate": "2027-12-01" });
  await wizard.enter({ "Operating hours per day": "10" });
  await expect(page.locator(".due", { hasText: "Grease the shaft" })).toContainText("21 Dec 2027");
  await tab(wizard, "Installation");
  await expect(wizard.step).toContainText("287 Nm");
  await tab(wizard, "Spares");
  await expect(wizard.step).toContainText("DB.B2201");
});

testTour("service plan", async (wizard, inspect) => {
  await open(wizard, RECORDS);
  for (const name of ["Schedule", "Installation", "Lubricant", "Spares", "Inspections"]) {
    await tab(wizard, name);
    await inspect(name);
  }
});
