/** @file The app as a user meets it, and a `test` that hands it over as `wizard`. */
import { apiReady, appReady, expect, test as base } from "./fixtures.js";

export { expect };

export const STEPS = ["drive", "geometry", "arrangement", "bores", "size", "review"];

/** Stand 5 of the wire-rod mill, by step and label, in the order of the form. */
export const STAND_5 = {
  drive: { "Motor power": "600", "Motor base speed": "896", "Motor max speed": "1600", "Gear ratio": "27" },
  geometry: {
    "Min roll diameter": "385",
    "Roll neck diameter": "220",
    "Roll neck across flats": "165",
    "Pinion centres": "430",
    "Pinion shaft diameter": "220",
    "Distance between shaft ends": "2300",
    "Load angle": "1.5",
  },
};

/** Size 28 in material C, 2300 mm long, in any arrangement. */
export const STAND_5_CODE = /^\w{5}C2802300$/;

export class Wizard {
  constructor(page) {
    this.page = page;
    this.code = page.locator("#order-code");
    this.verdict = page.locator("#verdict");
    this.step = page.locator(".step");
    this.errors = page.locator(".error");
    this.banners = page.locator(".banners");
    this.saved = page.locator("a.saved");
  }

  async open(fragment = "") {
    await this.page.goto(`./${fragment}`);
    await appReady(this.page);
  }

  async openApi() {
    await this.open();
    await apiReady(this.page);
  }

  async openEmpty() {
    await this.open();
    await this.button("Size a gear spindle").click();
    await this.expectStep("drive");
  }

  async openExample(step = "drive") {
    await this.open();
    await this.button("Open stand 5").click();
    await this.expectStep("drive");
    if (step !== "drive") await this.goTo(step);
  }

  async pasteCode(text) {
    await this.page.getByRole("textbox", { name: "Order code" }).fill(text);
    await this.button("Open").click();
  }

  async goTo(step) {
    const link = this.page.locator(`.stepper a[href$="/${step}"]`);
    if (await link.evaluate((own) => own.closest(".tools") !== null)) await this.page.locator("#tools").click();
    await link.click();
    await this.expectStep(step);
    await expect(this.page.locator("#heading")).toBeFocused();
    await expect(this.page.locator(".part-status")).toHaveCount(0);
  }

  /** Follows a link of the stand's menu. */
  async openTool(name) {
    await this.page.locator("#tools").click();
    await this.page.locator(".tools").getByRole("link", { name }).click();
  }

  async expectStep(step) {
    await expect(this.page.locator("main")).toHaveAttribute("data-step", step);
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  field(label) {
    return this.step.getByLabel(label, { exact: true });
  }

  /** What stands beside a field: its error, and how its text was read. */
  remarks(label) {
    return this.step.locator(".field", { has: this.page.getByLabel(label, { exact: true }) }).locator(".remarks");
  }

  /** Replaces a field's text key by key, and stays in the field. */
  async type(label, text) {
    await this.reveal(this.field(label));
    await this.field(label).selectText();
    await this.field(label).pressSequentially(text);
  }

  /** Types into each field of `{ label: text }`, and leaves it. */
  async enter(texts) {
    for (const [label, text] of Object.entries(texts)) {
      await this.type(label, text);
      await this.field(label).blur();
    }
  }

  /** Opens the folds around an element. */
  async reveal(element) {
    await element.evaluate((own) => {
      for (let fold; (fold = own.closest("details:not([open])")); ) fold.open = true;
    });
    return element;
  }

  /** Opens the settings, where they are behind a menu. */
  async setting(id) {
    const select = this.page.locator(`#${id}`);
    await select.waitFor({ state: "attached" });
    if (!(await select.isVisible())) await this.page.locator(".menu").click();
    return select;
  }

  async openPicker(picker) {
    await this.page.locator(`[data-opens="${picker}"]`).click();
    await expect(this.page.locator(`[data-picker="${picker}"]`)).toBeFocused();
  }

  /** Chooses a card, opening its picker first if that is closed. */
  async choose(picker, symbol) {
    if (!(await this.page.locator(`[data-picker="${picker}"]`).count())) await this.openPicker(picker);
    await this.card(picker, symbol).click();
  }

  async showAllSizes() {
    await this.page.locator('[aria-controls="map"][aria-expanded="false"]').click();
  }

  async openFolds() {
    const closed = this.step.locator("details:not([open]) > summary:visible");
    while (await closed.count()) await closed.first().click();
  }

  /** Opens the drawing and checks, where the screen is too narrow to show them all the time. */
  async openPanel() {
    const toggle = this.button("Drawing and checks");
    if (await toggle.isVisible()) await toggle.click();
  }

  card(picker, symbol) {
    return this.page.locator(`[data-picker="${picker}"] .card`, { has: this.page.locator(`input[value="${symbol}"]`) });
  }

  cell(size, material) {
    return this.page.locator(`.cell[aria-label^="Size ${size}, material ${material},"]`);
  }

  /** The first message on screen about a failed check, with its fix. */
  failure(id) {
    return this.page.locator(`.alert.fail[data-check="${id}"]:visible`).first();
  }

  /** A check with its working, on the review step. */
  check(id) {
    return this.page.locator(`details[data-check="${id}"]`);
  }

  /** Presses Tab until the element has the focus. */
  async tabTo(target) {
    for (let presses = 0; presses < 60; presses++) {
      if (await target.evaluate((element) => element === document.activeElement)) return;
      await this.page.keyboard.press("Tab");
    }
    throw new Error(`Tab does not reach ${target}`);
  }
}

export const test = base.extend({ wizard: ({ page }, use) => use(new Wizard(page)) });
