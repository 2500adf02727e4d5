import AxeBuilder from "@axe-core/playwright";
import { expect, STAND_5, STAND_5_CODE, STEPS, test } from "./support/wizard.js";

const WCAG_22_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

/** Inspects every screen, with errors, a failure and the folds' fields on show. */
async function tour(wizard, inspect) {
  await wizard.open();
  await wizard.button("Open stand 5").click();
  await wizard.goTo("size");
  await wizard.cell(32, "C").click();
  await wizard.goTo("geometry");
  await wizard.enter({ "Roll neck across flats": "1,650" });
  await expect(wizard.errors).toBeVisible();
  await expect(wizard.verdict).toHaveText("Fails");
  for (const step of STEPS) {
    await wizard.goTo(step);
    await wizard.openFolds();
    await wizard.page.evaluate(() => scrollTo(0, 0));
    await inspect(step);
  }
  await wizard.goTo("bores");
  await wizard.openPanel();
  await inspect("panel");
  await wizard.open("#/elsewhere");
  await wizard.pasteCode("AZ");
  await expect(wizard.errors).toBeVisible();
  await inspect("start");
}

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds no WCAG 2.2 AA violation on any screen, ${colorScheme}`, async ({ page, wizard }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    await tour(wizard, async (screen) => {
      const axe = new AxeBuilder({ page }).options({ resultTypes: ["violations"] }).withTags(WCAG_22_AA);
      const { violations } = await axe.setLegacyMode().analyze();
      const found = violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id} at ${node.target}: ${node.failureSummary}`));
      expect.soft(found, screen).toEqual([]);
    });
  });
}

test("no screen scrolls sideways, and every target is 44 px or more", async ({ page, wizard }) => {
  await tour(wizard, async (screen) => {
    const found = await page.evaluate(() => {
      const targets = [...document.querySelectorAll("#app :is(a, button, input, select, summary)")];
      const small = targets
        .filter((target) => target.checkVisibility())
        .map((target) => target.closest(".card, .flag") ?? target)
        .map((target) => [target, target.getBoundingClientRect()])
        .filter(([, box]) => Math.round(Math.min(box.width, box.height)) < 44)
        .map(([target, box]) => `${target.id || target.textContent}: ${box.width} × ${box.height}`);
      return { small, width: document.documentElement.scrollWidth };
    });
    expect.soft(found.small, screen).toEqual([]);
    expect.soft(found.width, screen).toBeLessThanOrEqual(page.viewportSize().width);
  });
});

test("the wizard can be finished by keyboard alone", async ({ page, wizard }) => {
  const press = async (target, key) => {
    await wizard.tabTo(target);
    await page.keyboard.press(key);
  };
  const enter = async (texts) => {
    for (const [label, text] of Object.entries(texts)) {
      await wizard.tabTo(wizard.field(label));
      await page.keyboard.type(text);
    }
  };
  const next = async () => {
    await press(page.getByRole("link", { name: /^Next:/ }), "Enter");
    await expect(page.locator("#heading")).toBeFocused();
  };
  const chosen = (picker) => page.locator(`input[name="${picker}"]:checked`);

  await wizard.open();
  await press(wizard.button("Start sizing"), "Enter");
  await enter({ "Mill type": "One-way h", ...STAND_5.drive });
  await next();
  await enter(STAND_5.geometry);
  await next();
  await press(chosen("shaft"), "ArrowRight");
  await next();
  await press(chosen("pinionBore"), "ArrowRight");
  await next();
  await expect(wizard.code).toHaveText(STAND_5_CODE);
  await press(wizard.cell(28, "C"), "ArrowDown");
  await expect(wizard.cell(29, "C")).toBeFocused();
  await page.keyboard.press("Enter");
  await next();
  await wizard.expectStep("review");
  await expect(wizard.code).toHaveText(/^A.BB2C2902300$/);
  await expect(wizard.verdict).toHaveText("Passes");
});
