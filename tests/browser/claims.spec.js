/** @file The app claims only what has happened. tests/cross-browser/webkit.spec.js has the cases that need WebKit. */
import { readFileSync } from "node:fs";
import { download, openMill, projectJson } from "./support/mill.js";
import { expect, openHost, test } from "./support/site.js";
import { Wizard } from "./support/wizard.js";

/** Gives the device a share sheet that fails with an error of this name until `window.allowsSharing` is set. */
function failSharing(page, name, standalone) {
  return page.addInitScript((own) => {
    Object.assign(navigator, { standalone: own.standalone, canShare: () => true });
    navigator.share = async ({ files }) => {
      if (!window.allowsSharing) throw new DOMException("refused", own.name);
      window.shared = files.map((file) => file.name);
    };
  }, { name, standalone });
}

test.describe("claims", () => {
  test("an installed iOS app offers a PDF that came too late for its tap", async ({ wizard, page }) => {
    await failSharing(page, "NotAllowedError", true);
    await openMill(wizard, "1/review");
    await wizard.button("Download PDF").click();
    await expect(wizard.banners).toContainText("not saved yet: Stand 5.pdf");
    expect((await download(page, "Download Stand 5.pdf")).name).toBe("Stand 5.pdf");
    await page.evaluate(() => (window.allowsSharing = true));
    await wizard.button("Share").click();
    await expect(wizard.banners).toBeEmpty();
    expect(await page.evaluate(() => window.shared)).toEqual(["Stand 5.pdf"]);
  });

  for (const name of ["AbortError", "DataError"]) {
    test(`after a share sheet's ${name}, the download and the e-mail are on offer, and a missing recipient is said`, async ({ wizard, page }) => {
      await failSharing(page, name, false);
      await openMill(wizard, "1/enquiry");
      await wizard.button("Send enquiry").click();
      await expect(wizard.banners).toContainText(/Nothing is sent yet.*no recipient/);
      await expect(wizard.banners.getByRole("link", { name: "Open the e-mail" })).toBeVisible();
      await expect(wizard.button("Download Stand 5.pdf")).toBeVisible();
    });
  }

  test("a crash with storage denied says that the work is not saved, and offers it", async ({ wizard, page }) => {
    await page.addInitScript(() => {
      for (const name of ["localStorage", "sessionStorage", "indexedDB"]) {
        Object.defineProperty(window, name, {
          get() {
            throw new DOMException("denied", "SecurityError");
          },
        });
      }
    });
    await wizard.openExample();
    await page.evaluate(() => addEventListener("input", ({ target }) => target.value === "630" && dispatchEvent(new Event("mill-spindle:crash"))));
    await wizard.type("Motor power", "630");
    const panel = page.locator("#fatal");
    await expect(panel.getByText("This work is not saved")).toBeVisible();
    await expect(panel.getByText("Your work is saved").filter({ visible: true })).toHaveCount(0);
    const [file] = await Promise.all([page.waitForEvent("download"), panel.getByRole("link", { name: "Stand 5.json" }).click()]);
    expect(readFileSync(await file.path(), "utf8")).toContain('"motorPowerKw":"630"');
  });

  test("a crash before a large project's pause says that the last change is not saved", async ({ wizard, page }) => {
    await openMill(wizard, "1/drive", projectJson(Array(41).fill({ name: "S" })));
    await page.evaluate(() => addEventListener("input", () => dispatchEvent(new Event("mill-spindle:crash"))));
    await wizard.field("Motor power").fill("630");
    await expect(page.getByText("except for the last change")).toBeVisible();
  });

  test("a frame of another origin promises nothing, and one of the same origin has no such notice", async ({ startHost, page, context }) => {
    const { app, frame } = await openHost(page, `${await startHost()}/host.html`);
    await app.button("Open stand 5").click();
    await app.field("Motor power").fill("630");
    const [tab] = await Promise.all([context.waitForEvent("page"), app.button("Continue in its own tab").click()]);
    await expect(new Wizard(tab).field("Motor power")).toHaveValue("630");
    await frame.locator(".brand").click();
    await expect(frame.locator(".shelf h2")).toHaveText("Projects in this page");

    await openHost(page, "example/host.html");
    await expect(frame.locator(".framed")).toHaveCount(0);
  });
});
