/** @file A config.json or a logo that comes after the app has started. */
import { expect, openHost, test } from "./support/site.js";

const LOGO = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 96 32"><rect width="96" height="32" fill="#a00"/></svg>';

/** Holds back every answer for a file until the returned function is called. */
async function holdBack(page, name) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(`**/${name}`, (route) => released.then(() => route.continue()));
  return release;
}

test.describe("a late config.json", () => {
  test.beforeEach(({ page }) => page.addInitScript(() => delete Navigator.prototype.serviceWorker));

  test("is applied under a user who types, and waits for no logo", async ({ site, wizard, page }) => {
    site.write("logo.svg", LOGO);
    site.configure({ name: "Acme", logo: "logo.svg", accent: "#800000", enquiryEmail: "sales@acme.example", enquiryUrl: "in", language: "de", units: "us" });
    const [sendConfig, sendLogo] = [await holdBack(page, "config.json"), await holdBack(page, "logo.svg")];
    const root = page.locator("html");
    await wizard.openExample("enquiry");
    await page.locator("#contactName").fill("Anna");
    await expect.soft(root).toHaveAttribute("data-config", "pending");
    sendConfig();
    await expect(page.locator(".brand")).toHaveText("Acme");
    await expect(page).toHaveTitle(/^\S.* · Acme$/);
    await expect(wizard.step).toContainText("Default recipient: sales@acme.example");
    await expect(wizard.button("Send enquiry")).toHaveCSS("background-color", "rgb(128, 0, 0)");
    expect(await root.evaluate(({ dataset }) => ({ ...dataset }))).toMatchObject({ config: "known", enquiryUrl: "in", receiver: new URL(page.url()).host });
    sendLogo();
    await expect(page.locator(".brand img")).toHaveJSProperty("width", 96);
    await expect(page.locator("#contactName")).toBeFocused();
    expect(await root.evaluate(({ lang, dataset }) => [lang, dataset.units])).toEqual(["en", "metric"]);
  });

  test("is asked for again after errors, and sets the language of a user who has not begun", async ({ site, server, wizard, page }) => {
    site.configure({ products: ["universal"], language: "it", units: "us" });
    server.handle("config.json", (_, response) => response.writeHead(503).end());
    await wizard.open();
    await expect(page.locator(".product")).toHaveCount(2);
    server.handle("config.json");
    await expect(page.locator(".product")).toHaveCount(1);
    await expect(page.locator("#language")).toHaveValue("it");
    await expect(page.locator("#unit-system")).toHaveValue("us");
  });

  test("is asked for when the connection returns, and replaces all of the device's copy", async ({ site, wizard, page }) => {
    site.configure({ name: "Old", enquiryEmail: "old@acme.example", products: ["gear"], accent: "red" });
    await wizard.open();
    await expect.poll(() => page.evaluate(async () => Boolean(await caches.match("config.json")))).toBe(true);
    site.configure({});
    await page.route("**/config.json", () => {}, { times: 1 });
    await page.reload();
    await expect(page.locator("#app .brand")).toHaveText("Old");
    await page.getByRole("textbox", { name: "Order code" }).fill("A2AB");
    await page.evaluate(() => dispatchEvent(new Event("online")));
    await expect(page).toHaveTitle("Mill Spindle Configurator");
    await expect(page.locator(".product")).toHaveCount(2);
    await expect(page.locator("html")).not.toHaveAttribute("data-enquiry");
    await expect(wizard.banners).toBeEmpty();
    await expect(page.getByRole("textbox", { name: "Order code" })).toHaveValue("A2AB");
  });

  test("is known to be missing while the server fails, once it has said so", async ({ site, wizard, page }) => {
    site.remove("config.json");
    await wizard.open();
    await expect.poll(() => page.evaluate(async () => (await caches.match("config.json"))?.status)).toBe(404);
    await page.route("**/config.json", (route) => route.abort());
    await page.reload();
    await expect(page.locator("html")).toHaveAttribute("data-config", "known");
  });

  test("tells a listed host, and a faulty entry tells no other", async ({ site, startHost, page }) => {
    const [listed, other] = [await startHost(), await startHost()];
    site.configure({ embedOrigins: ["*", `${other}/`, listed] });
    const sendConfig = await holdBack(page, "config.json");
    const { app, frame, messages } = await openHost(page, `${listed}/host.html`);
    await app.button("Open stand 5").click();
    sendConfig();
    await expect(page.locator("#current")).toHaveText("A2AB1C2802300 (pass)");

    await page.goto(`${other}/host.html`);
    await expect(app.banners).toContainText("“embedOrigins”");
    await app.button("Open stand 5").click();
    await app.expectStep("drive");
    // Messages arrive in order, so any from the app would come before this one.
    await frame.locator("html").evaluate((_, origin) => parent.postMessage("last", origin), other);
    await expect.poll(messages).toEqual(["last"]);
  });
});
