import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { AxeBuilder } from "@axe-core/playwright";
import { listFiles } from "../../scripts/site/files.js";
import { appReady, expect, test } from "./support/fixtures.js";
import { DIST } from "./support/server.js";

const WCAG = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
const fatalHeading = (page) => page.locator("#fatal").getByRole("heading");

async function expectAccessible(page) {
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    expect((await new AxeBuilder({ page }).options({ preload: false }).withTags(WCAG).analyze()).violations).toEqual([]);
  }
}

test("a loading state shows until the wasm arrives @phone", async ({ page }) => {
  const held = new Promise((resolve) => void page.route("**/app_bg.wasm", resolve));
  await page.goto("./", { waitUntil: "domcontentloaded" });
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Choose a rolling-mill spindle");
  await expect(page.getByRole("progressbar", { name: "Loading" })).toBeInViewport();
  await expectAccessible(page);
  await (await held).continue();
  await appReady(page);
});

test("a crash gives way to a plain message, and Reload brings the app back @phone", async ({ page }) => {
  await page.goto("./");
  await appReady(page);
  await page.evaluate(() => dispatchEvent(new Event("mill-spindle:crash")));
  await expect(page.locator("#app")).toBeHidden();
  await expect(fatalHeading(page)).toHaveText("The app has stopped");
  await expect(page.getByText("Your work is saved on this device. Reload")).toBeInViewport();
  await expectAccessible(page);
  await Promise.all([page.waitForEvent("load"), page.getByRole("button", { name: "Reload" }).click()]);
  await appReady(page);
});

test.describe("the shell", () => {
  test("says when the browser has no WebAssembly", async ({ page }) => {
    await page.addInitScript(() => delete window.WebAssembly);
    await page.goto("./");
    await expect(fatalHeading(page)).toHaveText("This browser cannot run the app");
    await expect(page.locator("#loading")).toHaveCount(0);
  });

  for (const file of ["app_bg.wasm", "app.js", "app.css"]) {
    test(`says when ${file} does not download`, async ({ page }) => {
      await page.route(`**/${file}`, (route) => route.abort());
      await page.goto("./");
      await expect(fatalHeading(page)).toHaveText("The app did not download");
    });
  }

  test.describe("without JavaScript", () => {
    test.use({ javaScriptEnabled: false });

    test("asks for it", async ({ page }) => {
      await page.goto("./");
      await expect(page.locator("noscript p")).toBeVisible();
      expect(await page.locator("noscript p").innerText()).toContain("needs JavaScript");
      await expect(page.getByRole("progressbar")).toBeHidden();
    });
  });

  test("has a manifest whose icons are the sizes it says", async ({ page, context, server }) => {
    await page.goto("./");
    const { url, errors, data } = await (await context.newCDPSession(page)).send("Page.getAppManifest");
    expect(errors).toEqual([]);
    const manifest = JSON.parse(data);
    expect(manifest).toMatchObject({ name: "Mill Spindle Configurator", display: "standalone" });
    expect(new URL(manifest.start_url, url).href).toBe(server.url);

    const apple = { src: await page.locator("link[rel=apple-touch-icon]").getAttribute("href"), sizes: "180x180" };
    const bitmaps = [...manifest.icons.filter(({ type }) => type === "image/png"), apple];
    expect(bitmaps.map(({ sizes, purpose = "any" }) => `${sizes} ${purpose}`)).toEqual(["192x192 any", "512x512 any", "512x512 maskable", "180x180 any"]);
    for (const { src, sizes } of bitmaps) {
      const measured = await page.evaluate(async (address) => {
        const { width, height } = await createImageBitmap(await (await fetch(address)).blob());
        return `${width}x${height}`;
      }, src);
      expect(measured, src).toBe(sizes);
    }
  });

  test("refuses inline scripts", async ({ page, problems }) => {
    await page.goto("./");
    await page.evaluate(() => document.head.append(Object.assign(document.createElement("script"), { text: "window.ran = true" })));
    await expect.poll(() => problems).toEqual(["CSP violation: script-src-elem blocked inline"]);
    problems.length = 0;
    expect(await page.evaluate(() => window.ran)).toBeUndefined();
  });

  test("lets a file made in the page be downloaded", async ({ page }) => {
    await page.goto("./");
    const download = page.waitForEvent("download");
    await page.evaluate(() => Object.assign(document.createElement("a"), { href: URL.createObjectURL(new Blob(["28,C"])), download: "a.csv" }).click());
    expect(readFileSync(await (await download).path(), "utf8")).toBe("28,C");
  });

  test("of a release build holds no path of the machine that built it", () => {
    test.skip(/data-profile="debug"/.test(readFileSync(join(DIST, "index.html"), "utf8")), "Debug builds keep their paths");
    const folders = [fileURLToPath(new URL("../../", import.meta.url)), homedir()].map((folder) => join(folder, "/"));
    // The source's own `ui/root/` looks like root's home folder.
    const text = (path) => readFileSync(join(DIST, path), "latin1").replaceAll("src/ui/root/", "");
    const leaks = listFiles(DIST).filter((path) => folders.some((folder) => text(path).includes(folder)));
    expect(leaks).toEqual([]);
  });
});
