import { apiReady, offlineReady } from "./support/fixtures.js";
import { STAND_5, download, openMill, projectJson, stored } from "./support/mill.js";
import { phrasesOf } from "./support/phrases.js";
import { pdfPages } from "./support/readers.js";
import { expect, test } from "./support/wizard.js";

const TERMS = { it: /allunga dentata/i, de: /Zahnspindel/, ru: /зубчат\S+ шпиндел/i };

for (const [language, term] of Object.entries(TERMS)) {
  test.describe(language, () => {
    test.use({ locale: language });

    test("is the default of a browser in that language, in the app and its PDF", async ({ wizard, page }) => {
      await wizard.open();
      await expect(page.locator("html")).toHaveAttribute("lang", language);
      await expect(page.locator(".ways")).toContainText(term);
      await openMill(wizard, "1/review");
      await expect(wizard.check("fatigueTorque")).toContainText("103,6");
      const text = pdfPages((await download(page, phrasesOf(language)["documents.pdf"])).path).join(" ");
      expect(text).toContain(phrasesOf(language)["check.fatigueTorque"]);
      expect(text).toMatch(/103,6/);
      expect(text).toMatch(/\d\d[./]\d\d[./]20\d\d/);
    });

    test("fits every screen, with no key in place of a phrase @layout", async ({ wizard, page }) => {
      test.slow();
      const shaft = { product: "universal", shaftSize: "B31", powerKw: "2600", speedRpm: "750", angleDeg: "4" };
      const paths = `1/drive 1/geometry 1/arrangement 1/bores 1/size 1/review 2/duty 2/angles 2/series 2/shaftSize 2/flanges 2/review
        overview import 1/compare 1/enquiry 1/universal 1/service 1/driveline`.split(/\s+/);
      await openMill(wizard, "1/drive", projectJson([{ ...STAND_5, size: "32", material: "C" }, shaft]));
      for (const fragment of ["#/", ...paths.map((path) => `#/project/a/${path}`), "#/catalogue"]) {
        await wizard.open(fragment);
        await expect(page.locator("#heading")).toBeFocused();
        const found = await page.evaluate(() => {
          document.querySelectorAll("details").forEach((fold) => (fold.open = true));
          const boxes = [...document.querySelectorAll(".button, .cell, .card, .badge, .segments a, .bar > *, .figures dt, .summary")];
          return {
            clipped: boxes.filter((box) => box.checkVisibility() && box.scrollWidth > box.clientWidth + 1).map((box) => box.textContent),
            keys: document.body.innerText.match(/\b(check|field|step|group|app|review|overview)\.[a-z]\w+|[{}]/g) ?? [],
            wider: Math.max(0, document.documentElement.scrollWidth - document.documentElement.clientWidth),
          };
        });
        expect.soft({ ...found, clipped: [...new Set(found.clipped)] }, fragment).toEqual({ clipped: [], keys: [], wider: 0 });
      }
    });
  });
}

test("switching the language offline loses nothing, and is remembered @phone", async ({ wizard, page, server }) => {
  await wizard.openExample();
  await offlineReady(page);
  await server.stop();
  await wizard.enter({ "Motor power": "630", "Gear ratio": "27:" });
  await (await wizard.setting("language")).selectOption("de");
  await expect(page.locator("#heading")).toHaveText(phrasesOf("de")["step.drive"]);
  await expect(page.locator("#language")).toBeFocused();
  await expect(page.locator("#gearRatio")).toHaveValue("27:");
  await page.keyboard.press("Control+z");
  await expect(wizard.code).toHaveText("A2AB1C2902300");
  await page.reload();
  await expect(page.locator("html")).toHaveAttribute("lang", "de");
  await apiReady(page);
  expect(await page.evaluate(() => window.millSpindle.check("A2AB1C2802300", {}).checks[0].message)).toMatch(/^Needs: /);
});

test("switching units changes no stored value and no verdict @phone", async ({ wizard, page }) => {
  await wizard.openExample("geometry");
  const before = await stored(page);
  await (await wizard.setting("unit-system")).selectOption("us");
  // 385 / 25.4
  await expect(wizard.field("Min roll diameter")).toHaveValue("15.1575");
  await wizard.field("Min roll diameter").focus();
  await wizard.field("Min roll diameter").blur();
  await expect(wizard.code).toHaveText("A2AB1C2802300");
  await expect(wizard.verdict).toHaveText("Passes");
  await (await wizard.setting("unit-system")).selectOption("metric");
  await expect(wizard.field("Min roll diameter")).toHaveValue("385");
  expect(await stored(page)).toEqual(before);
});

test("under US units a bare number is in inches, and documents follow", async ({ wizard, page }) => {
  await wizard.openExample("geometry");
  await (await wizard.setting("unit-system")).selectOption("us");
  await wizard.enter({ "Distance between shaft ends": "100." });
  await expect(wizard.field("Distance between shaft ends")).toHaveValue("100.");
  await expect(wizard.code).toHaveText("A2AB1C2802540");
  await wizard.goTo("review");
  // 600 kW, and 103.594 kNm at 737.562 lbf·ft each.
  const text = pdfPages((await download(page, "Download PDF")).path).join(" ");
  expect(text).toMatch(/804.6\shp/);
  expect(text).toMatch(/76\s40\d\slbf·ft/);
  await (await wizard.setting("unit-system")).selectOption("metric");
  await expect(wizard.step).toContainText(/2540\smm/);
});
