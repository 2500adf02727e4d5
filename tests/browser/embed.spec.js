import { readFileSync } from "node:fs";
import { KEY, STANDS, projectJson } from "./support/mill.js";
import { pdfPages } from "./support/readers.js";
import { expect, openHost, test } from "./support/site.js";

/** Waits until the frame is exactly as high as the app, and returns that height. */
async function fitted(frame) {
  const spare = () => frame.locator(".colophon").evaluate((footer) => innerHeight - Math.ceil(footer.getBoundingClientRect().bottom + scrollY));
  await expect.poll(spare).toBe(0);
  return frame.locator("html").evaluate(() => innerHeight);
}

test("the frame grows and shrinks with the app, and the host follows the code @layout", async ({ site, startHost, page }) => {
  const origin = await startHost();
  site.configure({ embedOrigins: ["https://maker.example", origin] });
  const { app, frame } = await openHost(page, `${origin}/host.html`);
  const current = page.locator("#current");
  await app.button("Open stand 5").click();
  await expect(current).toHaveText("A2AB1C2802300 (pass)");
  const drive = await fitted(frame);
  await app.goTo("review");
  expect(await fitted(frame)).toBeGreaterThan(drive);
  await app.goTo("drive");
  expect(await fitted(frame)).toBe(drive);

  await app.openPanel();
  await expect(frame.locator("#panel-details")).toBeVisible();
  await fitted(frame);
  const [step, panel] = [await app.step.boundingBox(), await frame.locator(".panel").boundingBox()];
  expect(panel.x >= step.x + step.width || panel.y >= step.y + step.height, "the panel covers nothing").toBe(true);

  await app.field("Motor power").fill("630");
  await expect(current).toHaveText("A2AB1C2902300 (pass)");
  await app.field("Motor power").fill("");
  await expect(current).toContainText("(incomplete)");
  await frame.locator(".brand").click();
  await expect(current).toHaveText("none");
});

test("an enquiry reaches the host whole, with only the stands asked about", async ({ site, startHost, page }) => {
  const origin = await startHost();
  site.configure({ embedOrigins: [origin] });
  const { app, frame, messages } = await openHost(page, `${origin}/host.html`);
  const details = { customer: "Сталь & Söhne", email: "buyer@mill.example" };
  await frame.locator("html").evaluate((_, [key, json]) => {
    localStorage.setItem(key, json);
    location.hash = "#/project/a/2/enquiry";
  }, [`${KEY}a`, projectJson(STANDS.slice(0, 2), { details })]);
  const [saved] = await Promise.all([page.waitForEvent("download"), app.button("Send enquiry").click()]);
  await expect(page.locator("#enquiry")).toHaveText("A2AB1C2902300 from Сталь & Söhne");
  const enquiry = (await messages()).find(({ type }) => type === "mill-spindle:enquiry");
  expect(enquiry).toMatchObject({ contact: details, fileName: "Stand 6.pdf" });
  expect(JSON.parse(enquiry.project).project.stands).toEqual([{ id: 2, fields: STANDS[1] }]);
  expect(Buffer.from(enquiry.pdf).equals(readFileSync(await saved.path()))).toBe(true);

  await app.openTool("All stands");
  await expect(frame.locator("main.overview")).toBeVisible();
  await app.button("Send enquiry").click();
  await expect(page.locator("#enquiry")).toContainText("A2AB1C2802300, A2AB1C2902300");
});

for (const named of [true, false]) {
  test(`an origin that is not listed is told nothing, where the browser ${named ? "names" : "hides"} it`, async ({ site, startHost, page }) => {
    const [listed, other] = [await startHost(), await startHost()];
    site.configure({ embedOrigins: [listed] });
    if (!named) await page.addInitScript(() => (DOMStringList.prototype.item = () => null));
    const { app, frame, messages } = await openHost(page, `${other}/host.html`);
    await app.button("Open stand 5").click();
    await frame.locator('.stepper a[href$="/enquiry"]').click();
    await Promise.all([page.waitForEvent("download"), app.button("Send enquiry").click()]);
    await expect(app.banners).toContainText("Attach it");
    // Messages arrive in order, so any from the app would come before this one.
    await frame.locator("html").evaluate((_, origin) => parent.postMessage("last", origin), other);
    await expect.poll(messages).toEqual(["last"]);

    await page.goto(`${listed}/host.html`);
    await expect(page.locator("#silent")).toBeHidden();
  });
}

test("the example page works where it is shipped, once its origin is listed", async ({ site, server, page }) => {
  site.configure({ embedOrigins: [server.origin] });
  const { app } = await openHost(page, "example/host.html");
  await app.pasteCode("EH.C2201.0295");
  await expect(page.locator("#current")).toHaveText("EH.C2201.0295 (refer)");
});

for (const listed of [true, false]) {
  test(`a banner is in sight far down a tall frame, whose host is ${listed ? "" : "not "}listed @layout`, async ({ site, startHost, page }) => {
    const origin = await startHost();
    site.configure({ embedOrigins: listed ? [origin] : [] });
    const { app, frame } = await openHost(page, `${origin}/host.html`);
    if (!listed) await page.locator("#configurator").evaluate((iframe) => (iframe.style.height = "12000px"));
    await app.button("Open stand 5").click();
    await frame.locator('.stepper a[href$="/enquiry"]').click();
    await frame.locator("html").evaluate(() => {
      Storage.prototype.setItem = () => {
        throw new DOMException("full", "QuotaExceededError");
      };
    });
    await (await app.reveal(app.field("Roll neck length in the head"))).fill("240");
    await frame.locator(".colophon").scrollIntoViewIfNeeded();
    expect(await page.evaluate(() => scrollY)).toBeGreaterThan(1500);
    await expect(app.banners).toContainText("not saved");
    await expect(app.banners).toBeInViewport({ ratio: 0.9 });
  });
}

test("the main job works in a frame with the sandbox that hosting.md gives", async ({ site, startHost, page, context }) => {
  const guide = readFileSync(new URL("../../docs/hosting.md", import.meta.url), "utf8");
  const origin = await startHost(/sandbox="[^"]+"/.exec(guide)[0]);
  site.configure({ embedOrigins: [origin] });
  const { app, frame } = await openHost(page, `${origin}/host.html`);
  await app.pasteCode("A2AB1C2802300");
  await expect(page.locator("#current")).toContainText("A2AB1C2802300");
  await frame.locator('.stepper a[href$="/enquiry"]').click();
  const [saved] = await Promise.all([page.waitForEvent("download"), app.button("Download PDF").click()]);
  expect(pdfPages(await saved.path())[0]).toContain("A2AB1C2802300");
  await app.button("Send enquiry").click();
  await Promise.all([context.waitForEvent("page"), frame.getByRole("link", { name: "Open the e-mail" }).click()]);
  await app.goTo("review");
  await frame.locator("html").evaluate((root) => addEventListener("beforeprint", () => (root.dataset.printed = "yes")));
  await app.button("Print").click();
  await expect(frame.locator("html")).toHaveAttribute("data-printed", "yes");
});

test("in a tall frame, an enlarged drawing opens in view with its Close button @layout", async ({ site, startHost, page }) => {
  const origin = await startHost();
  site.configure({ embedOrigins: [origin] });
  const { app, frame } = await openHost(page, `${origin}/host.html`);
  await app.button("Open stand 5").click();
  await app.goTo("review");
  await fitted(frame);
  const [enlarge, dialog] = [frame.locator(".enlarge:visible").first(), frame.locator("dialog[open]")];
  for (const block of ["start", "end"]) {
    await enlarge.evaluate((button, block) => button.scrollIntoView({ block }), block);
    await enlarge.click();
    await expect(dialog.locator("svg.drawing")).toBeVisible();
    await expect(dialog).toBeInViewport({ ratio: 0.99 });
    await expect(dialog.getByRole("button")).toBeInViewport({ ratio: 0.99 });
    await dialog.getByRole("button").click();
  }
});
