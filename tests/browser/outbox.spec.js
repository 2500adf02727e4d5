import AxeBuilder from "@axe-core/playwright";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { offlineReady } from "./support/fixtures.js";
import { STANDS, download, openMill, projectJson } from "./support/mill.js";
import { pdfPages } from "./support/readers.js";
import { CONTACT, MILL, expect, ids, reconnect, states, test } from "./support/receiver.js";
import { DIST } from "./support/server.js";
import { preparedMail } from "./support/site.js";
import { Wizard } from "./support/wizard.js";

test("sending posts the PDF, the project, the contact and the codes, and says so first", async ({ wizard, page, receiver, server }, testInfo) => {
  await openMill(wizard, "2/enquiry", MILL);
  await expect(page.locator(".leaves")).toContainText(`Sending gives ${new URL(server.url).host} the PDF, this stand’s data`);
  await wizard.button("Send enquiry").click();
  await expect(states(page)).toHaveText(["Sent"]);

  const [form, ...others] = receiver.posts;
  expect([[...form.keys()].sort(), others]).toEqual([["codes", "contact", "id", "pdf", "project", "summary"], []]);
  expect(form.get("id")).toMatch(/^[0-9a-f]{32}$/);
  expect([JSON.parse(form.get("contact")), JSON.parse(form.get("codes"))]).toEqual([CONTACT, ["A2AB1C2902300"]]);
  expect(JSON.parse(await form.get("project").text()).project.stands).toEqual([{ id: 2, fields: STANDS[1] }]);
  writeFileSync(testInfo.outputPath("sent.pdf"), Buffer.from(await form.get("pdf").arrayBuffer()));
  expect(pdfPages(testInfo.outputPath("sent.pdf"))[0]).toMatch(/Stand 6.*A2AB1C2902300/);
  expect((await new AxeBuilder({ page }).include(".sending").analyze()).violations).toEqual([]);
});

test.describe("the outbox", () => {
  test("it needs an e-mail address or a phone number", async ({ wizard, page, receiver }) => {
    await openMill(wizard, "overview", projectJson());
    const [email, phone] = ["E-mail address or phone", "Phone"].map((label) => page.getByLabel(label, { exact: true }));
    for (const [field, text, cause] of [
      [email, undefined, "Enter an e-mail address or a phone number"],
      [phone, "ask Anna", "“ask Anna” is not a phone number"],
      [email, "buyer.mill.example", "“buyer.mill.example” is not an e-mail address"],
    ]) {
      if (text) await field.fill(text);
      await wizard.button("Send enquiry").click();
      await expect(wizard.banners).toContainText(cause);
      await expect(field).toBeFocused();
    }
    expect(receiver.posts).toEqual([]);
    await phone.fill("+39 0141 000000");
    await wizard.button("Send enquiry").click();
    await expect(states(page)).toHaveText(["Sent"]);
    expect(JSON.parse(receiver.posts[0].get("codes"))).toHaveLength(3);
  });

  test("an enquiry made offline goes out once from two tabs", async ({ wizard, page, context, receiver }) => {
    await openMill(wizard, "overview", MILL);
    await offlineReady(page);
    const other = new Wizard(await context.newPage());
    await other.open();
    await context.setOffline(true);
    // Pressed twice, it is still one enquiry.
    for (let presses = 0; presses < 2; presses++) {
      await wizard.button("Send enquiry").click();
      await expect(page.locator(".posted")).toContainText("no connection");
      await expect(wizard.banners).toBeEmpty();
    }
    await expect(states(other.page)).toHaveText(["Waiting"]);
    await expect(page.locator(".colophon")).toContainText("not yet delivered: 1");

    let resolve;
    receiver.answer = new Promise((own) => (resolve = own));
    await context.setOffline(false);
    await expect.poll(() => receiver.posts.length).toBe(1);
    for (const tab of [page, other.page]) await reconnect(tab);
    resolve([200]);
    for (const tab of [page, other.page]) await expect(states(tab)).toHaveText(["Sent"]);
    await other.page.reload();
    await expect(states(other.page)).toHaveText(["Sent"]);
    expect(receiver.posts).toHaveLength(1);
  });

  for (const status of [500, 503, 408, 429]) {
    test(`after a ${status} it waits, and the next load sends it with the same id`, async ({ wizard, page, receiver }) => {
      receiver.answer = [status, { "Retry-After": "3600" }];
      await openMill(wizard, "overview", MILL);
      await wizard.button("Send enquiry").click();
      await expect(page.locator(".posted")).toContainText(`cannot take it now (status ${status})`);
      // Chromium itself repeats a request that meets a 408.
      const before = receiver.posts.length;
      receiver.answer = [200, { "Content-Type": "text/html" }, "OK"];
      await wizard.open("#/project/a/1/drive");
      await page.reload();
      await expect(wizard.banners).toContainText("The enquiry for Rod mill was sent.");
      expect([ids(receiver).length, new Set(ids(receiver)).size]).toEqual([before + 1, 1]);
    });
  }

  test("a server that comes back unannounced gets it by itself", async ({ wizard, page, receiver }) => {
    receiver.answer = [502];
    await openMill(wizard, "overview", MILL);
    await wizard.button("Send enquiry").click();
    await expect(states(page)).toHaveText(["Waiting"]);
    receiver.answer = [201];
    await expect(states(page)).toHaveText(["Sent"]);
  });

  for (const [name, answer, cause] of [
    ["a 400", () => [400], "did not accept it (status 400)"],
    ["a 501", () => [501], "did not accept it (status 501)"],
    ["a 413", () => [413], "too large"],
    ["a redirect", () => [302, { Location: "icon.svg" }], "another address"],
    ["the host's fallback page", () => [200, { "Content-Type": "text/html" }, readFileSync(join(DIST, "index.html"))], "a web page"],
    ["a page of no type", () => [200, {}, "\n<!DOCTYPE html><title>Home</title>"], "a web page"],
  ]) {
    test(`${name} is shown as refused, and loses nothing`, async ({ wizard, page, receiver }) => {
      const lastMail = await preparedMail(page);
      receiver.answer = answer();
      await openMill(wizard, "overview", MILL);
      await wizard.button("Send enquiry").click();
      await expect(page.locator(".posted")).toContainText(cause);

      await wizard.open("#/");
      await page.reload();
      await expect(states(page)).toHaveText(["Refused"]);
      const file = await download(page, "Share or e-mail");
      expect(file.bytes.equals(Buffer.from(await receiver.posts[0].get("pdf").arrayBuffer()))).toBe(true);
      expect(await lastMail()).toMatch(/^mailto:sales@maker.example\?.*A2AB1C2902300/);
      expect(receiver.posts).toHaveLength(1);

      receiver.answer = [200];
      await wizard.button("Try again").click();
      await expect(states(page)).toHaveText(["Sent"]);
      expect(ids(receiver)[1]).toBe(ids(receiver)[0]);
    });
  }

  test("an unsent enquiry is removed only when asked twice", async ({ wizard, page, receiver }) => {
    receiver.answer = [403];
    await openMill(wizard, "overview", MILL);
    await wizard.button("Send enquiry").click();
    await expect(states(page)).toHaveText(["Refused"]);
    await wizard.button("Remove").click();
    await wizard.button("Remove it unsent?").click();
    await expect(states(page)).toHaveCount(0);
  });

  test("where the browser denies the database, it says so and still sends", async ({ wizard, page, receiver }) => {
    await page.addInitScript(() => {
      IDBFactory.prototype.open = () => {
        throw new DOMException("denied", "SecurityError");
      };
    });
    receiver.answer = [503, { "Retry-After": "3600" }];
    await openMill(wizard, "overview", MILL);
    await wizard.button("Send enquiry").click();
    await expect(page.locator(".posted")).toContainText("keep this page open");
    receiver.answer = [200];
    await reconnect(page);
    await expect(states(page)).toHaveText(["Sent"]);
  });

  test("e-mail stays a choice, and posts nothing", async ({ wizard, page, receiver }) => {
    const lastMail = await preparedMail(page);
    await openMill(wizard, "overview", projectJson());
    expect((await download(page, "Share or e-mail instead")).name).toBe("Rod mill.pdf");
    expect([await lastMail(), receiver.posts]).toEqual([expect.stringContaining("mailto:sales@maker.example"), []]);
  });

  for (const enquiryUrl of ["https://other.example/enquiry", "//other.example/", "mailto:a@maker.example", "", 5]) {
    test(`${JSON.stringify(enquiryUrl)} is no enquiryUrl`, async ({ wizard, site }) => {
      site.configure({ enquiryUrl });
      await wizard.open();
      await expect(wizard.banners).toContainText("“enquiryUrl” must be an address on this site’s own origin");
    });
  }
});
