import { appendFileSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { hashFiles, releaseFiles } from "../../scripts/site/files.js";
import { appReady, checkForUpdate, expect, offlineReady, releaseOf, test, updateReady } from "./support/fixtures.js";
import { DIST } from "./support/server.js";

/** The caches that hold a release. The site's settings have one of their own. */
const cacheNames = async (page) => (await page.evaluate(() => caches.keys())).filter((name) => name !== "mill-spindle-site");

const footer = (page) => page.locator(".colophon .offline");

async function install(page, url = "./") {
  await page.goto(url);
  await appReady(page);
  await offlineReady(page);
}

async function applyUpdate(page) {
  const reloaded = page.waitForEvent("load");
  await page.evaluate(() => void setTimeout(() => dispatchEvent(new Event("mill-spindle:apply-update"))));
  await reloaded;
  await appReady(page);
}

/** Looks for a new release, and returns the state in which its worker ends. */
function tryInstall(page) {
  return page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    const found = new Promise((resolve) => registration.addEventListener("updatefound", () => resolve(registration.installing)));
    await registration.update();
    const worker = await found;
    if (worker.state === "installing") await new Promise((resolve) => worker.addEventListener("statechange", resolve));
    return worker.state;
  });
}

test("after one visit the app opens with the server stopped", async ({ page, context, server }) => {
  await install(page);
  await server.stop();
  await (await context.newCDPSession(page)).send("Network.clearBrowserCache");
  for (const address of ["./?from=mail", "index.html", "./"]) await install(page, address);
});

test.describe("releases", () => {
  test("every file of the site is held offline, byte for byte", async ({ page, server }) => {
    await install(page);
    await server.stop();
    const files = hashFiles(DIST, releaseFiles(DIST));
    for (const [path, integrity] of Object.entries(files)) {
      const status = await page.evaluate(async ([url, init]) => (await fetch(url, init)).status, [path, { integrity, cache: "no-store" }]);
      expect(status, path).toBe(200);
    }
  });

  test("a first visit announces offline use, and no update", async ({ page }) => {
    await page.addInitScript(() => {
      window.heard = [];
      for (const name of ["offline-ready", "update"]) addEventListener(`mill-spindle:${name}`, () => window.heard.push(name));
    });
    await install(page);
    expect(await page.evaluate(() => window.heard)).toEqual(["offline-ready"]);
  });

  test("a new release waits until it is applied, even with the server gone", async ({ page, server }) => {
    await install(page);
    server.publish();
    await updateReady(page);
    await server.stop();
    await page.reload();
    await expect(page.locator("html")).toHaveAttribute("data-update", "ready");
    expect(await releaseOf(page)).toBe(1);

    await applyUpdate(page);
    expect(await releaseOf(page)).toBe(2);
    await expect.poll(() => cacheNames(page)).toHaveLength(1);
    await expect(page.locator("html")).not.toHaveAttribute("data-update");
  });

  for (const [damage, spoil] of Object.entries({ missing: rmSync, altered: (file) => appendFileSync(file, "\0") })) {
    test(`a release with one file ${damage} does not install`, async ({ page, server }) => {
      await install(page);
      const before = await cacheNames(page);
      const { folder, assets } = server.publish();
      spoil(join(folder, assets, "app_bg.wasm"));
      expect(await tryInstall(page)).toBe("redundant");
      expect(await cacheNames(page)).toEqual(before);
      await expect(page.locator("html")).not.toHaveAttribute("data-update");
      await expect(footer(page)).toHaveText(/^Ready to work offline, but a newer release could not be installed.*app_bg.wasm/);

      await server.stop();
      await page.reload();
      await appReady(page);
      expect(await releaseOf(page)).toBe(1);

      await server.restart();
      server.publish();
      await updateReady(page);
      await applyUpdate(page);
      expect(await releaseOf(page)).toBe(3);
    });
  }

  test("another open tab keeps its own release until it updates too", async ({ page, context, server }) => {
    await install(page);
    const other = await context.newPage();
    await install(other);
    server.publish();
    await updateReady(page);
    await server.stop();
    await applyUpdate(page);
    await offlineReady(page);

    await expect(other.locator("html")).toHaveAttribute("data-update", "ready");
    const css = await other.evaluate(async () => (await fetch(`${document.documentElement.dataset.assets}app.css`, { cache: "no-store" })).text());
    expect(css).toContain("#loading");
    expect(css).not.toContain("--release");
    await applyUpdate(other);
    expect(await releaseOf(other)).toBe(2);
  });

  test("an update leaves an install under another path alone", async ({ page, server }) => {
    const nested = server.mount("/tools/spindles/previous/");
    await install(page, nested);
    await install(page);
    server.publish();
    await updateReady(page);
    await applyUpdate(page);
    await expect.poll(() => cacheNames(page)).toHaveLength(2);
    expect((await cacheNames(page)).filter((name) => name.includes(nested))).toHaveLength(1);

    await server.stop();
    await install(page, nested);
    expect(await releaseOf(page)).toBe(1);
  });

  test("a page from the HTTP cache runs its own build, and learns of the newer one", async ({ page, server }) => {
    await page.addInitScript(() => {
      if (!sessionStorage.visited) delete Navigator.prototype.serviceWorker;
      sessionStorage.visited = true;
    });
    await page.goto("./");
    await appReady(page);
    await page.goto("icon.svg");
    server.publish();
    await install(page);
    expect(await releaseOf(page)).toBe(1);
    await expect(page.locator("html")).toHaveAttribute("data-update", "ready");
    await applyUpdate(page);
    expect(await releaseOf(page)).toBe(2);
  });
});

test.describe("a shared origin and a meddling host", () => {
  const losses = {
    "every cache": async () => Promise.all((await caches.keys()).map((name) => caches.delete(name))),
    "one file": async () => {
      for (const name of await caches.keys()) await (await caches.open(name)).delete(`${document.documentElement.dataset.assets}worker.js`);
    },
    "the service worker": async () => (await navigator.serviceWorker.getRegistration()).unregister(),
  };
  for (const [what, lose] of Object.entries(losses)) {
    test(`when another app removes ${what}, the footer tells the truth and the next connection repairs it`, async ({ page, context, server }) => {
      await install(page);
      await expect(footer(page)).toHaveText("Ready to work offline.");
      await server.stop();
      await page.evaluate(lose);
      // A worker that a page still runs is registered again with no need of the server.
      if (what !== "the service worker") await expect(footer(page)).toContainText("Not ready to work offline");

      await server.restart();
      await checkForUpdate(page);
      await expect.poll(() => page.evaluate(async () => (await navigator.serviceWorker.getRegistration())?.active?.state)).toBe("activated");
      await expect(footer(page)).toHaveText("Ready to work offline.");
      await server.stop();
      await (await context.newCDPSession(page)).send("Network.clearBrowserCache");
      await install(page);
      expect(await page.evaluate(async () => Boolean(await caches.match("config.json")))).toBe(true);
    });
  }

  test("caches deleted between two visits are refilled by the second", async ({ page, context, server }) => {
    await install(page);
    await page.goto("icon.svg");
    await page.evaluate(losses["every cache"]);
    await install(page);
    await server.stop();
    await (await context.newCDPSession(page)).send("Network.clearBrowserCache");
    await install(page);
  });

  test("a host that adds to the page still has offline use and updates", async ({ page, context, server }) => {
    let folder = DIST;
    const injecting = (_, response) => {
      const html = readFileSync(join(folder, "index.html"), "utf8").replace("</body>", `<!-- visit ${Math.random()} --></body>`);
      response.writeHead(200, { "Content-Type": "text/html" }).end(html);
    };
    for (const path of ["", "index.html"]) server.handle(path, injecting);
    await install(page);
    ({ folder } = server.publish());
    await updateReady(page);
    await server.stop();
    await (await context.newCDPSession(page)).send("Network.clearBrowserCache");
    await applyUpdate(page);
    expect(await releaseOf(page)).toBe(2);
  });

  for (const [path, status, cause] of [
    ["icon.svg", 200, "The site’s icon.svg differs from the release"],
    ["index.html", 200, "The site’s index.html differs from the release"],
    ["manifest.webmanifest", 404, "does not supply manifest.webmanifest"],
    ["sw.js", 404, "does not supply sw.js"],
  ]) {
    test(`a first install that fails on ${path} stores nothing, and says why`, async ({ page, server }) => {
      server.handle(path, (_, response) => response.writeHead(status).end("<svg/>"));
      await page.goto("./");
      await expect(footer(page)).toContainText("Not ready to work offline.");
      await expect(footer(page)).toContainText(cause);
      expect(await cacheNames(page)).toEqual([]);
      server.handle(path);
      await checkForUpdate(page);
      await expect(footer(page)).toHaveText("Ready to work offline.");
    });
  }
});
