/** @file Each screen gives its answer first, and the detail on request. */
import { openMill, projectJson } from "./support/mill.js";
import { STAND_5, STEPS, expect, test } from "./support/wizard.js";

const UNIVERSAL_STEPS = ["duty", "angles", "series", "shaftSize", "flanges", "review"];

/** The size on screen of each label of a drawing that is under 11 px. */
function smallLabels(page) {
  return page.evaluate(() =>
    [...document.querySelectorAll("svg text")]
      .filter((text) => text.getBoundingClientRect().width)
      .map((text) => parseFloat(getComputedStyle(text).fontSize) * Math.hypot(text.getScreenCTM().a, text.getScreenCTM().b))
      .filter((size) => size < 10.95),
  );
}

test("the drive alone gives provisional sizes, and no verdict @layout", async ({ wizard, page }) => {
  await wizard.openEmpty();
  await wizard.field("Mill type").selectOption("One-way hot");
  await wizard.enter(STAND_5.drive);
  await expect(page.locator(".provisional:visible")).toHaveText("Sizes 22 to 80 carry it so far. The angle is assumed to be 1.5°.");
  await expect(wizard.verdict).toHaveText("Incomplete");
  await wizard.goTo("size");
  await expect(page.locator(".cell").first()).toBeVisible();
  await expect(page.locator(".cell.pass")).toHaveCount(0);
});

test("no label of a drawing is under 11 px, and a tap enlarges it @layout", async ({ wizard, page }) => {
  await wizard.openExample();
  for (const step of [...STEPS.slice(1, -1), "drive", "review"]) {
    await wizard.goTo(step);
    expect(await smallLabels(page), step).toEqual([]);
  }
  await wizard.button("Enlarge the drawing").first().click();
  await expect(page.getByRole("dialog").getByText("DBSE 2300 mm")).toBeVisible();
  expect(await smallLabels(page)).toEqual([]);
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toHaveCount(0);
});

test.describe("on a tablet on its side", () => {
  test.use({ viewport: { width: 1180, height: 820 } });
  const height = (page) => page.evaluate(() => document.documentElement.scrollHeight);

  for (const [way, steps] of [["Size a gear spindle", STEPS], ["Open stand 5", STEPS], ["Size a universal shaft", UNIVERSAL_STEPS], ["Open Example II, a universal shaft", UNIVERSAL_STEPS]]) {
    test(`no step is longer than two screens as it opens: ${way}`, async ({ wizard, page }) => {
      await wizard.open();
      await wizard.button(way).click();
      for (const step of steps.toReversed()) {
        await wizard.goTo(step);
        expect.soft(await height(page), step).toBeLessThanOrEqual(1640);
      }
    });
  }

  test("a bare code opens as a data sheet", async ({ wizard, page }) => {
    // Its stand has the same id and step as the one on screen.
    await wizard.openExample("review");
    await wizard.open("#/code/A2FB1C4602300");
    await expect(page.locator(".data-sheet")).toContainText(/Tk1239\skNm.*Tf3097\skNm.*nk770\srpm.*Least roll diameterover 555\smm/);
    await expect(page.getByRole("img", { name: "Plot of the torque allowed against the angle" })).toBeVisible();
    expect(await height(page)).toBeLessThanOrEqual(1640);
  });

  test("a worse result waits for a pause or for leaving the field, and no pass shows meanwhile", async ({ wizard, page }) => {
    await page.clock.install();
    await wizard.openExample("geometry");
    await page.clock.pauseAt(Date.now() + 3_600_000);
    await wizard.type("Min roll diameter", "3");
    await page.clock.runFor(600);
    await expect(wizard.verdict).toHaveText("Checking…");
    await expect(page.locator(":is(.pass, .fail):visible")).toHaveCount(0);
    await page.clock.runFor(200);
    await expect(wizard.verdict).toHaveText("Fails");
    await page.keyboard.type("85");
    await expect(wizard.verdict).toHaveText("Passes");
    await page.keyboard.press("Backspace");
    await expect(wizard.verdict).toHaveText("Checking…");
    await page.keyboard.press("Tab");
    await page.clock.runFor(100);
    await expect(wizard.verdict).toHaveText("Fails");
  });

  test("one picker opens at a time, from the drawing or the code, with what cannot work last", async ({ wizard, page }) => {
    await wizard.openExample("arrangement");
    const open = page.locator("[data-picker]");
    await expect(open).toHaveCount(0);
    await page.getByRole("link", { name: "Change: Shaft" }).click();
    await expect(open).toHaveAttribute("data-picker", "shaft");
    await page.locator('[data-segment="rollHead"]').click();
    await expect(open).toHaveAttribute("data-picker", "rollHead");
    const fails = await open.locator(".card").evaluateAll((cards) => cards.map((card) => Boolean(card.querySelector(".fail"))));
    expect(new Set(fails).size).toBe(2);
    expect(fails).toEqual(fails.toSorted());
  });

  test("the map opens on the sizes that work and their neighbours", async ({ wizard, page }) => {
    await wizard.openExample("size");
    await expect(page.locator(".map tbody th")).toHaveText(["27", "28", "29", "31", "32"]);
    await wizard.showAllSizes();
    await expect(page.locator(".map tbody th")).toHaveCount(28);
  });

  test("one choice of application gives a universal shaft its factors, as assumptions", async ({ wizard, page }) => {
    await openMill(wizard, "1/duty", projectJson([{ product: "universal", powerKw: "1200", speedRpm: "120", angleDeg: "3" }]));
    await expect(wizard.code).not.toHaveText(/^[A-Z]{2}\d\d/);
    await wizard.field("Type of application").selectOption("Bar, rod or tube mill");
    await expect(wizard.code).toHaveText(/^[A-Z]{2}\d\d/);
    await wizard.goTo("review");
    await expect(page.locator(".brief", { hasText: "Assumptions" })).toContainText("Assumed from the application");
  });
});

test("a tablet shows the drawing and the checks either way up", async ({ wizard, page }) => {
  await wizard.openExample();
  for (const [width, height] of [[820, 1180], [768, 1024], [1180, 820], [1024, 768]]) {
    await page.setViewportSize({ width, height });
    await expect(page.locator(".panel .drawing")).toBeInViewport({ ratio: 0.95 });
    await expect(page.locator(".panel .bar").first()).toBeInViewport({ ratio: 1 });
  }
});
