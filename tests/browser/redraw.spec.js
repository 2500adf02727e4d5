import { appReady } from "./support/fixtures.js";
import { expect, test } from "./support/wizard.js";

/** The wizard's elements, attributes and text, in a form that does not depend on how they came about. */
function outline(page) {
  return page.locator("main").evaluate((main) =>
    [...main.querySelectorAll("*")].map((element) => {
      const attributes = [...element.attributes].map(({ name, value }) => `${name}=${value}`).sort();
      const text = [...element.childNodes].filter((node) => node.nodeType === Node.TEXT_NODE).map((node) => node.data);
      return [element.tagName, element.childElementCount, element.checked, ...attributes, text.join("")].join(" ");
    }),
  );
}

async function expectSameAsReloaded(wizard) {
  const other = await wizard.page.context().newPage();
  await other.goto(wizard.page.url());
  await appReady(other);
  await other.locator("#order-code").waitFor();
  const fresh = await outline(other);
  await other.close();
  await expect.poll(() => outline(wizard.page)).toEqual(fresh);
}

test("after any typing, the size step is what a fresh page shows", async ({ wizard }) => {
  await wizard.openExample("size");
  await wizard.cell(32, "C").click();
  await wizard.button("Return to the recommendation").click();
  await wizard.step.getByText("Try other figures").click();
  await wizard.enter({ "Min roll diameter": "300", "Load angle": "4", "Motor power": "9000" });
  await wizard.enter({ "Min roll diameter": "520", "Load angle": "2", "Motor power": "" });
  await wizard.type("Motor power", "7500");
  await wizard.step.getByText("Try other figures").click();
  await expect(wizard.verdict).toHaveText("Fails");
  await expectSameAsReloaded(wizard);
});

test("cards catch up with what was typed", async ({ wizard }) => {
  await wizard.open("#/code/BC31.2000.0000");
  await wizard.goTo("flanges");
  await wizard.choose("drivenFlange", "EG");
  await wizard.choose("drivenBore", "11");
  // Size 31 bores to 165 mm in table 14.
  await wizard.type("Driven shaft diameter", "200");
  await expect(wizard.page.locator('[data-opens="drivenFlange"]')).toContainText(/Fail.*165/);
  await expectSameAsReloaded(wizard);
});
