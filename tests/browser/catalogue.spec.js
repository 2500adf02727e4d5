import { testTour } from "./support/accessibility.js";
import { offlineReady } from "./support/fixtures.js";
import { expect, test } from "./support/wizard.js";

const heading = (page) => page.locator("#heading");

async function visit(page, topic, title) {
  await page.evaluate((hash) => (location.hash = hash), `#/catalogue/${topic}`);
  await expect(heading(page)).toHaveText(title);
}

test("a check links to its row, marked and in view, and back to the review @phone", async ({ page, wizard }) => {
  await wizard.openExample("review");
  await wizard.check("peakTorque").locator("summary").click();
  await wizard.check("peakTorque").getByRole("link", { name: "TAB.04, size 28" }).click();
  for (const reload of [false, true]) {
    if (reload) await page.reload();
    await expect(page.getByRole("rowheader", { name: "28 Selected" })).toBeFocused();
    await expect(page.getByRole("columnheader", { name: /Selected Material C Tk/ })).toBeInViewport();
    await expect(page.locator("tr.chosen td.chosen").nth(1)).toHaveText("737");
    await expect(page.locator("tr.chosen td.chosen").nth(1)).toBeInViewport();
  }
  await page.getByRole("link", { name: "All topics" }).click();
  await page.getByRole("link", { name: /Misalignment factor K2 Selected/ }).click();
  await expect(page.getByRole("img", { name: "Misalignment factor K2" })).toContainText("K2 = 1");
  await expect(page.getByText("Working point: K2 = 1 at 1.5°")).toBeVisible();
  await page.getByRole("link", { name: /^Review:/ }).click();
  await wizard.expectStep("review");
});

test("the links print as plain text", async ({ page, wizard }) => {
  await wizard.openExample("review");
  await page.emulateMedia({ media: "print" });
  const link = wizard.check("speed").getByRole("link", { name: "TAB.03" });
  await expect(link).toBeVisible();
  await expect(link).toHaveCSS("text-decoration-line", "none");
});

test("corrected and doubtful cells show what is printed, and why", async ({ page, wizard }) => {
  await wizard.open("#/catalogue/tab04/23");
  await expect(page.locator('[data-row="23"] .erratum')).toHaveText(/427\s*printed 962/);
  await expect(page.getByText(/Every other rating has Tf = 2.5/)).toBeVisible();
  await visit(page, "table11", "Companion flange ED");
  await expect(page.locator('[data-row="62"] .erratum')).toHaveText(/599\s*doubtful/);
});

test("a wrong address says what is missing", async ({ page, wizard }) => {
  await wizard.open("#/catalogue/table35");
  await expect(page.getByText("The catalogue has no such page")).toBeVisible();
  await expect(page.getByText("Tables 35, 36 and 37 are graphs")).toBeVisible();
  await visit(page, "tab06/99/gone/1", "Head A");
  await expect(page.getByText("is not on this device")).toBeVisible();
  await expect(page.locator(".chosen")).toHaveCount(0);
});

test("every page opens offline", async ({ page, wizard, server }) => {
  test.slow();
  await wizard.open();
  await offlineReady(page);
  await server.stop();
  await page.reload();
  await page.getByRole("link", { name: "Catalogue and reference" }).click();
  await expect(page.locator(".topics a")).toHaveCount(56 + 8);
  const topics = await page.locator(".topics a").evaluateAll((links) => links.map((a) => [a.hash.split("/")[2], a.querySelector("span").textContent]));
  for (const [topic, title] of topics) {
    await visit(page, topic, title);
    await expect(page.locator(".printed td, .passages section").first()).toBeVisible();
  }
});

testTour("the catalogue", async (wizard, inspect) => {
  const { page } = wizard;
  await wizard.openExample("review");
  await wizard.check("peakTorque").locator("summary").click();
  await wizard.check("peakTorque").getByRole("link", { name: "TAB.02" }).click();
  await expect(heading(page)).toHaveText("Misalignment factor K2");
  await inspect("plot");
  const stand = page.url().split("/").slice(-2).join("/");
  const screens = { "-": "Catalogue and reference", tab04: /^Ratings/, table01: "Series A", oil: "Circulating oil", faults: /^Set-up faults/ };
  for (const [topic, title] of Object.entries(screens)) {
    await visit(page, `${topic}/-/${stand}`, title);
    await inspect(topic);
  }
});
