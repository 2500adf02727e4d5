/** @file Holds a tour of screens to WCAG 2.2 AA, in light and dark, and to the width of the device. */
import AxeBuilder from "@axe-core/playwright";
import { unworded } from "./phrases.js";
import { expect, test } from "./wizard.js";

const WCAG_22_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

async function violations(page) {
  const axe = new AxeBuilder({ page }).options({ resultTypes: ["violations"] }).withTags(WCAG_22_AA);
  const found = await axe.setLegacyMode().analyze();
  return found.violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id} at ${node.target}: ${node.failureSummary}`));
}

function smallTargets(page) {
  return page.evaluate(() =>
    [...document.querySelectorAll("#app :is(a, button, input, select, summary)")]
      .filter((target) => target.checkVisibility())
      .map((target) => target.closest(".card, .flag, .choose label") ?? target)
      .map((target) => [target, target.getBoundingClientRect()])
      .filter(([, box]) => Math.round(Math.min(box.width, box.height)) < 44)
      .map(([target, box]) => `${target.id || target.textContent}: ${box.width} × ${box.height}`),
  );
}

/** `tour(wizard, inspect)` goes to each screen and awaits `inspect(name)` there. The tablet's tour is in the dark. */
export function testTour(name, tour) {
  test(`${name}: axe is clean, nothing scrolls sideways and targets are 44 px @layout`, async ({ page, wizard }) => {
    test.slow();
    await page.emulateMedia({ colorScheme: test.info().project.name === "tablet" ? "dark" : "light" });
    await tour(wizard, async (screen) => {
      expect.soft(await violations(page), screen).toEqual([]);
      expect.soft(await unworded(page), screen).toEqual([]);
      expect.soft(await smallTargets(page), screen).toEqual([]);
      expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), screen).toBeLessThanOrEqual(page.viewportSize().width);
    });
  });
}
