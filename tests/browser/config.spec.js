import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import AxeBuilder from "@axe-core/playwright";
import { appReady, offlineReady } from "./support/fixtures.js";
import { STAND_5, download, openMill, projectJson } from "./support/mill.js";
import { pdfPages } from "./support/readers.js";
import { DIST } from "./support/server.js";
import { preparedMail, expect, test } from "./support/site.js";

const USUAL = "Mill Spindle Configurator";
const NAME = "Acme <b>Drives</b> & Söhne";
const LOGO = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 96 32"><rect width="96" height="32" fill="#a00"/></svg>';

async function reload(page) {
  await page.reload();
  await appReady(page);
}

const logoWidth = (page) => page.locator(".brand img").evaluate((image) => image.width);

test("the name and logo reach the header, and fit it @phone", async ({ site, wizard, page }) => {
  site.write("logo.svg", LOGO);
  site.configure({ name: NAME, logo: "logo.svg" });
  await wizard.openExample();
  await expect(page.locator(".brand")).toHaveText(NAME);
  await expect(page).toHaveTitle(`Drive · ${NAME}`);
  await expect.poll(() => logoWidth(page)).toBe(96);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(page.viewportSize().width);
});

test.describe("config.json", () => {
  test("the one that ships is sound, and is no part of the release", async ({ wizard, page }) => {
    const answer = page.waitForResponse("**/config.json");
    await wizard.open();
    expect((await answer).status()).toBe(200);
    await expect(wizard.banners).toBeEmpty();
    expect(readFileSync(join(DIST, "sw.js"), "utf8")).not.toMatch(/config\.json|example\//);
  });

  test("a missing one is no fault, even where the host answers with a page", async ({ site, wizard, page }) => {
    site.remove("config.json");
    await page.addInitScript(() => delete Navigator.prototype.serviceWorker);
    await wizard.open();
    await expect(wizard.banners).toBeEmpty();
    await page.route("**/config.json", (route) => route.fulfill({ contentType: "text/html", body: "<p>Home" }));
    await reload(page);
    await expect(wizard.banners).toBeEmpty();
  });

  test("the loading screen takes the name and logo before the app arrives", async ({ site, page }) => {
    site.write("logo.svg", LOGO);
    site.configure({ name: NAME, logo: "logo.svg" });
    await page.route("**/app_bg.wasm", () => {});
    await page.goto("./", { waitUntil: "commit" });
    await expect(page.locator("#loading .brand")).toHaveText(NAME);
    await expect(page.locator("#loading img")).toHaveJSProperty("width", 96);
  });

  test("an edit shows on the next load, and holds offline", async ({ site, wizard, page, server }) => {
    site.configure({ name: "First" });
    await wizard.open();
    await offlineReady(page);
    site.write("logo.svg", LOGO);
    site.configure({ name: "Second", logo: "logo.svg" });
    await reload(page);
    await expect(page.locator(".brand")).toHaveText("Second");
    await server.stop();
    await reload(page);
    await expect(page.locator(".brand")).toHaveText("Second");
    await expect.poll(() => logoWidth(page)).toBe(96);
    await expect(wizard.banners).toBeEmpty();
  });

  test("a server that never answers does not stop the start", async ({ site, wizard, page }) => {
    site.configure({ name: "Acme" });
    await page.addInitScript(() => delete Navigator.prototype.serviceWorker);
    await page.route("**/config.json", () => {});
    await wizard.open();
    await expect(page.locator(".brand")).toHaveText(USUAL);
    await page.unroute("**/config.json");
    await reload(page);
    await page.route("**/config.json", () => {});
    await reload(page);
    await expect(page.locator(".brand")).toHaveText("Acme");
    await expect(wizard.banners).toBeEmpty();
  });

  test("a fault costs only its own key, and the banner names it", async ({ site, wizard, page }) => {
    test.slow();
    site.write("text.png", "no picture");
    const faults = [
      ['{"name": "Acme",}', "not valid JSON"],
      ["[]", "one JSON object"],
      [{ colour: "#a00" }, 'Unknown key: "colour"'],
      [{ name: 5 }, "“name” must be one line of up to 60 characters. Found: 5"],
      [{ logo: "http://127.0.0.1:1/logo.svg" }, "“logo” must be"],
      [{ logo: "gone.svg" }, "“logo” does not load: gone.svg"],
      [{ logo: "text.png" }, "“logo” does not load: text.png"],
      [{ accent: "red" }, "“accent”"],
      [{ enquiryEmail: "sales" }, "“enquiryEmail”"],
      [{ language: "xx" }, "“language”"],
      [{ units: ["us"] }, "“units”"],
      [{ products: [] }, "“products”"],
      [{ embedOrigins: ["*"] }, "“embedOrigins”"],
      [{ embedOrigins: ["https://*.maker.example"] }, "“embedOrigins”"],
      [{ embedOrigins: ["https://maker.example/shop"] }, "“embedOrigins”"],
    ];
    await wizard.open();
    for (const [file, cause] of faults) {
      site.write("config.json", typeof file === "string" ? file : JSON.stringify({ name: "Acme", ...file }));
      await reload(page);
      await expect(wizard.banners).toContainText(cause);
      await expect(page.locator(".brand")).toHaveText(typeof file === "string" || "name" in file ? USUAL : "Acme");
    }
    site.configure({ colour: 1, logo: "gone.svg", accent: "red", size: 2, products: ["gaer", "universal"], enquiryUrl: "enquiry" });
    await reload(page);
    for (const cause of ['"colour", "size"', "gone.svg", "“accent”", 'Found: "gaer"']) await expect(wizard.banners).toContainText(cause);
    await expect(page.getByRole("button", { name: /^Size a/ })).toHaveText(["Size a universal shaft"]);
    await expect(page.locator("html")).toHaveAttribute("data-enquiry-url", "enquiry");
    await wizard.button("Dismiss").click();
    await expect(wizard.banners).toBeEmpty();
  });

  for (const accent of ["#ff0", "#000000", "#e30613"]) {
    test(`the accent ${accent} keeps AA contrast in light and dark`, async ({ site, wizard, page }) => {
      test.slow();
      site.configure({ accent });
      await wizard.openExample("arrangement");
      const grounds = [];
      for (const colorScheme of ["light", "dark"]) {
        await page.emulateMedia({ colorScheme });
        const { violations } = await new AxeBuilder({ page }).withRules("color-contrast").setLegacyMode().analyze();
        expect(violations.flatMap(({ nodes }) => nodes.map((node) => node.failureSummary))).toEqual([]);
        grounds.push(await page.locator(".button.primary").evaluate((button) => getComputedStyle(button).backgroundColor));
      }
      // Where the colour is legible as it is, it stays as it is.
      const kept = { "#ff0": /^rgb\((\d+), \1, 0\) rgb\(255, 255, 0\)$/, "#000000": /^rgb\(0, 0, 0\) /, "#e30613": /^rgb\(2\d\d, \d, 1\d\) / };
      expect(grounds.join(" ")).toMatch(kept[accent]);
    });
  }

  test("an enquiry bears the name, and goes to the site's address unless another is typed", async ({ site, wizard, page }) => {
    site.configure({ name: NAME, enquiryEmail: "sales@acme.example" });
    const lastMail = await preparedMail(page);
    const recipient = async () => /^mailto:([^?]*)/.exec(await lastMail())?.[1];
    await openMill(wizard, "1/enquiry");
    await expect(wizard.step).toContainText("Default recipient: sales@acme.example");
    const { path } = await download(page, "Send enquiry");
    expect(pdfPages(path)[0]).toContain(NAME);
    expect(execFileSync("pdfinfo", [path], { encoding: "utf8" })).toContain(NAME);
    await expect.poll(recipient).toBe("sales@acme.example");
    await wizard.enter({ "Maker’s e-mail address": "agent@acme.example" });
    await download(page, "Send enquiry");
    await expect.poll(recipient).toBe("agent@acme.example");
  });

  for (const [key, list, value, own] of [["units", "#unit-system", "us", "metric"], ["language", "#language", "it", "en"]]) {
    test(`the default ${key} holds until the user chooses`, async ({ site, wizard, page }) => {
      site.configure({ name: "Acme", [key]: value });
      await wizard.open();
      await expect(page.locator(list)).toHaveValue(value);
      await page.locator(list).selectOption(own);
      await expect(page.locator(list)).toBeFocused();
      await expect.poll(() => page.evaluate((name) => localStorage[`mill-spindle:${name}`], key)).toBe(own);
      await reload(page);
      await expect(page.locator(list)).toHaveValue(own);
      await expect(page.locator(".brand")).toHaveText("Acme");
    });
  }

  test("a site of gear spindles offers no universal shaft, but opens one", async ({ site, wizard, page }) => {
    await openMill(wizard, "1/size", projectJson([{ ...STAND_5, loadAngleDeg: "5" }]));
    const offer = page.getByRole("link", { name: "Show universal shafts" });
    await expect(offer.first()).toBeVisible();
    site.configure({ products: ["gear"] });
    await reload(page);
    await wizard.expectStep("size");
    await expect(offer).toHaveCount(0);
    await wizard.openTool("All stands");
    await expect(page.getByRole("button", { name: /^Add a stand/ })).toHaveText(["Add a stand"]);
    await page.locator(".brand").click();
    await expect(page.locator(".start").getByRole("button", { name: /^(Size|Measure|Open (stand|Example|a torque))/ })).toHaveText(["Size a gear spindle", "Open stand 5", "Measure a gear spindle", "Open a torque log"]);
    await wizard.open("#/code/CB18.0795.0140");
    await expect(wizard.code).toHaveText("CB18.0795.0140");
  });

  test("a site of universal shafts has an example of its own, and opens stored gear spindles", async ({ site, wizard, page }) => {
    site.configure({ products: ["universal"] });
    await wizard.open();
    await expect(page.locator(".start").getByRole("button", { name: /^(Size|Measure|Open (stand|Example|a torque))/ })).toHaveText([
      "Size a universal shaft",
      "Open Example II, a universal shaft",
      "Measure a universal shaft",
      "Open a torque log",
    ]);
    await wizard.button("Open Example II, a universal shaft").click();
    await expect(wizard.code).toHaveText(/^[A-J]{2}\d+\.2000\.\d{4}$/);
    await expect(wizard.code).toHaveAttribute("data-verdict", "refer");
    await openMill(wizard, "1/review");
    await expect(wizard.code).toHaveText("A2AB1C2802300");
    await wizard.openTool("All stands");
    await expect(page.getByRole("button", { name: /^Add a stand/ })).toHaveText(["Add a stand with a universal shaft"]);
  });
});

test("only a server that says the file is gone makes the device forget it", async ({ site, server, wizard, page }) => {
  site.configure({ name: "Acme Spindles" });
  await wizard.open();
  await expect.poll(() => page.evaluate(async () => Boolean(await caches.match("config.json")))).toBe(true);
  const nameAfter = async (status, headers) => {
    server.handle("config.json", (_, response) => response.writeHead(status, headers).end());
    await page.reload();
    return page.locator("#app .brand").innerText();
  };
  for (const status of [429, 408, 401, 403, 400, 503]) expect(await nameAfter(status), `${status}`).toBe("Acme Spindles");
  expect(await nameAfter(302, { Location: "example/host.html" })).toBe("Acme Spindles");
  expect(await nameAfter(404)).toBe("Mill Spindle Configurator");
});
