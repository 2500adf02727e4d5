/** @file The main job, for any browser and any server. */
import { expect, test } from "@playwright/test";
import { pdfPages } from "../../browser/support/readers.js";
import { STAND_5 } from "../../browser/support/wizard.js";
import { answers } from "./processes.js";

/**
 * @typedef {object} Driver
 * @property {(url: string) => Promise<unknown>} open
 * @property {() => Promise<unknown>} reload
 * @property {(script: Function, argument?: unknown) => Promise<any>} evaluate
 * @property {(xpath: string) => Promise<unknown>} click With the browser's own pointer events.
 * @property {(xpath: string, text: string) => Promise<unknown>} type Key by key.
 * @property {(path: string) => Promise<unknown>} screenshot
 * @property {(start: () => Promise<void>) => Promise<string>} download Gives the path of the PDF that `start` asks for.
 */

const LIST = "Stand,Motor power [kW],Gear ratio\nКлеть 5,600,27\n";
const SIZE_32 = '//*[starts-with(@aria-label, "Size 32, material C,")]';

export const button = (name) => `//button[normalize-space()="${name}"]`;
export const field = (label) => `//*[@id=//label[normalize-space()="${label}"]/@for]`;

/**
 * Does the job online, stops the server, and does it again.
 * @param {Driver} driver
 * @param {{ url: string, stop: () => Promise<void> }} server
 */
export async function mainJob(driver, server) {
  const user = new User(driver);
  await driver.open(server.url);
  await test.step("online", () => sizeStand(user, "online"));
  await user.sees('html[data-offline="ready"]');
  await server.stop();
  expect(await answers(server.url)).toBe(false);

  await test.step("the work outlives the server", async () => {
    await driver.reload();
    await user.sees("#order-code", /^A2FB1C4602300$/);
    await driver.open("about:blank");
    await driver.open(server.url);
  });
  await test.step("offline", () => sizeStand(user, "offline"));
}

/** From the start screen: stand 5, a wrong size and its fix, a PDF, a stand list, the overview and a code link. */
async function sizeStand(user, pass) {
  const { driver } = user;
  await user.sees("#app main.start");
  await user.look(`${pass}-start`);
  await user.click(button("Size a gear spindle"));
  await user.type(field("Mill type"), "One-way h");
  for (const [step, texts] of Object.entries(STAND_5)) {
    await user.goTo(step);
    for (const [label, text] of Object.entries(texts)) await user.type(field(label), text);
    if (step === "drive") await user.sees("#provisional", /^Provisional: size \d\d, material/);
    await user.look(`${pass}-${step}`);
  }
  await user.sees("#order-code", /^A2AB1C2802300$/);
  await user.sees("#verdict", /Passes/);
  await user.goTo("arrangement");
  await user.look(`${pass}-arrangement`);

  await user.goTo("size");
  await user.reach(SIZE_32);
  const before = await user.box(SIZE_32);
  await driver.click(SIZE_32);
  await user.sees("#verdict", /Fails/);
  const drift = async () => Math.abs((await user.box(SIZE_32)).top - before.top);
  await expect.poll(drift, { message: "the cell stays under the finger" }).toBeLessThan(2);
  await user.sees(".panel", /Head Ø390 does not clear the Ø385 roll/);
  await user.look(`${pass}-size`);
  await user.click(`//*[contains(@class, "panel")]${button("Use size 31")}`);
  await user.sees("#order-code", /^A2AB1C3102300$/);
  await user.sees("#verdict", /Passes/);

  await user.goTo("review");
  await user.look(`${pass}-review`);
  await user.click('//summary[contains(., "What the code means")]');
  const meaning = await user.box('//*[@class="meaning"][contains(., "Flat wear keys")]');
  expect(meaning.height, "a short meaning takes one line").toBeLessThan(30);
  const [sheet] = pdfPages(await driver.download(() => user.click(button("Download PDF"))));
  expect(sheet).toContain("A2AB1C3102300");
  await expect.poll(() => driver.evaluate(() => Boolean(window.millSpindle))).toBe(true);
  const list = await driver.evaluate((text) => window.millSpindle.readStands(new TextEncoder().encode(text), "stands.csv"), LIST);
  expect(list).toEqual({ stands: [{ name: "Клеть 5", motorPowerKw: 600, gearRatio: 27 }], problems: [], unconfirmed: [] });

  await driver.reload();
  await user.sees("#order-code", /^A2AB1C3102300$/);
  await user.click('//summary[@id="tools"]');
  await user.click('//a[contains(@href, "/overview")]');
  await user.sees("main table", /A2AB1C3102300/);
  await user.look(`${pass}-overview`);

  const home = await driver.evaluate(() => location.href.split("#")[0]);
  await driver.open("about:blank");
  await driver.open(`${home}#/code/A2FB1C4602300`);
  await user.sees("#order-code", /^A2FB1C4602300$/);
  await user.sees(".step", /Tubular, telescopic/);
  await user.look(`${pass}-code`);
}

/** Adds to a driver the waiting that a person does. */
export class User {
  constructor(driver) {
    this.driver = driver;
  }

  async sees(selector, text = /./) {
    const read = () => this.driver.evaluate((css) => document.querySelector(css)?.textContent ?? "", selector);
    await expect.poll(read, { message: selector }).toMatch(text);
  }

  /** Waits for an element, and scrolls it clear of the bars at the screen's edges. */
  async reach(xpath) {
    const centre = (path) => {
      const element = document.evaluate(path, document).iterateNext();
      element?.scrollIntoView({ block: "center", inline: "center", behavior: "instant" });
      // The next tap, in the same middle of the screen, is then no double tap.
      dispatchEvent(new Event("input"));
      return Boolean(element);
    };
    await expect.poll(() => this.driver.evaluate(centre, xpath), { message: xpath }).toBe(true);
  }

  box(xpath) {
    return this.driver.evaluate((path) => {
      const { top, height } = document.evaluate(path, document).iterateNext().getBoundingClientRect();
      return { top, height };
    }, xpath);
  }

  async click(xpath) {
    await this.reach(xpath);
    await this.driver.click(xpath);
  }

  async type(xpath, text) {
    await this.reach(xpath);
    await this.driver.type(xpath, text);
  }

  async goTo(step) {
    await this.click(`//*[contains(@class, "stepper")]//a[contains(@href, "/${step}")]`);
    await this.sees(`main[data-step="${step}"]`);
  }

  /** Leaves a screenshot among the test's results, and checks that the page fits the screen's width. */
  async look(name) {
    await this.driver.screenshot(test.info().outputPath(`${name}.png`));
    const excess = await this.driver.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);
    expect(excess, `${name} scrolls sideways`).toBe(0);
  }
}
