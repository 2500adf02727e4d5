/** @file An enquiry is stored at the tap, holds what the form lists, and arrives once. */
import { writeFileSync } from "node:fs";
import { offlineReady } from "./support/fixtures.js";
import { INSPECTIONS, LOG, STAND_5, download, openMill, projectJson } from "./support/mill.js";
import { holdJobs } from "./support/pace.js";
import { pdfPages } from "./support/readers.js";
import { CONTACT, MILL, expect, ids, reconnect, states, test } from "./support/receiver.js";
import { preparedMail } from "./support/site.js";
import { Wizard } from "./support/wizard.js";

async function pdfText(form) {
  const path = test.info().outputPath("posted.pdf");
  writeFileSync(path, Buffer.from(await form.get("pdf").arrayBuffer()));
  return pdfPages(path).join(" ");
}

async function sendOffline(wizard, context) {
  await openMill(wizard, "1/enquiry", MILL);
  await offlineReady(wizard.page);
  await context.setOffline(true);
  await wizard.button("Send enquiry").click();
  await expect(states(wizard.page)).toHaveText(["Waiting"]);
}

test.describe("an enquiry", () => {
  test("that is sent again unchanged is not posted again, and a changed one is", async ({ wizard, page, receiver }) => {
    await openMill(wizard, "1/enquiry", MILL);
    await wizard.button("Send enquiry").click();
    await expect(states(page)).toHaveText(["Sent"]);
    await wizard.button("Send enquiry").click();
    await expect(wizard.banners).toContainText("has been sent already");
    await wizard.field("Message").fill("Two spares as well");
    await wizard.button("Send enquiry").click();
    await expect(states(page)).toHaveText(["Sent", "Sent"]);
    expect([ids(receiver).length, new Set(ids(receiver)).size]).toEqual([2, 2]);
  });

  for (const stalls of [false, true]) {
    test(`outlives a reload before its PDF is made${stalls ? ", and before the database has it" : ""}`, async ({ wizard, page, receiver }) => {
      await openMill(wizard, "1/enquiry", MILL);
      await holdJobs(page);
      if (stalls) await page.evaluate(() => void (indexedDB.open = () => new EventTarget()));
      await wizard.button("Send enquiry").click();
      if (!stalls) await expect(states(page)).toHaveText(["Sending"]);
      await page.reload();
      await expect(states(page)).toHaveText(["Sent"]);
      expect(receiver.posts).toHaveLength(1);
      expect(await pdfText(receiver.posts[0])).toContain("A2AB1C2802300");
    });
  }

  test("is sent while a PDF is being made, and that is downloaded too", async ({ wizard, page, receiver }) => {
    await openMill(wizard, "1/enquiry", MILL);
    const release = await holdJobs(page);
    const before = await wizard.button("Send enquiry").boundingBox();
    await wizard.button("Download PDF").click();
    await expect(wizard.banners).toContainText("Making");
    expect.soft(await wizard.button("Send enquiry").boundingBox()).toEqual(before);
    await wizard.button("Send enquiry").click();
    await Promise.all([page.waitForEvent("download"), release()]);
    await expect(states(page)).toHaveText(["Sent"]);
    expect(receiver.posts).toHaveLength(1);
  });

  test("that waits takes the language of the last tap", async ({ wizard, page, context, receiver }) => {
    await sendOffline(wizard, context);
    await (await wizard.setting("language")).selectOption("de");
    await wizard.button("Anfrage senden").click();
    await context.setOffline(false);
    await expect(states(page)).toHaveText(["Gesendet"]);
    expect(receiver.posts).toHaveLength(1);
    expect(await pdfText(receiver.posts[0])).toContain("Alle Prüfungen sind erfüllt");
  });

  test("that is e-mailed by hand has its id, and is posted only on the user's say", async ({ wizard, page, context, receiver }) => {
    const lastMail = await preparedMail(page);
    await sendOffline(wizard, context);
    await download(page, "Share or e-mail");
    const body = new URL(await lastMail()).searchParams.get("body");
    await context.setOffline(false);
    await page.reload();
    await expect(states(page)).toHaveText(["By hand"]);
    expect(receiver.posts).toEqual([]);
    await wizard.button("Send it from here").click();
    await expect(states(page)).toHaveText(["Sent"]);
    expect(body).toContain(`ID: ${ids(receiver)[0]}`);
  });

  test("cannot be removed on its way, and is not called unsent after a lost answer", async ({ wizard, page, receiver }) => {
    let answer;
    receiver.answer = new Promise((resolve) => (answer = resolve));
    await openMill(wizard, "1/enquiry", MILL);
    await wizard.button("Send enquiry").click();
    await expect.poll(() => receiver.posts.length).toBe(1);
    await expect(states(page)).toHaveText(["Sending"]);
    await expect(wizard.button("Remove")).toHaveCount(0);
    answer([504, { "Retry-After": "3600" }]);
    await wizard.button("Remove").click();
    await wizard.button("Remove it? It may have arrived").click();
    await expect(page.locator(".posted")).toContainText("Stand 5 was removed");
    await wizard.button("Undo this").click();
    await expect(states(page)).toHaveText(["Waiting"]);
  });

  test("whose tab is suspended during the POST is sent by another, under the same id", async ({ wizard, page, context, receiver }) => {
    receiver.answer = new Promise(() => {});
    await openMill(wizard, "1/enquiry", MILL);
    await wizard.button("Send enquiry").click();
    await expect.poll(() => receiver.posts.length).toBe(1);
    // A suspended tab runs no timer.
    await page.evaluate(() => Array.from({ length: setTimeout(() => {}) }, (_, id) => clearInterval(id)));
    receiver.answer = [204];
    const other = new Wizard(await context.newPage());
    await other.open();
    await expect(states(other.page)).toHaveText(["Sent"]);
    expect(new Set(ids(receiver)).size).toBe(1);
  });

  test("needs a stand", async ({ wizard, receiver }) => {
    await openMill(wizard, "overview", projectJson([], { details: CONTACT }));
    await wizard.button("Send enquiry").click();
    await expect(wizard.banners).toContainText("this project has no stands");
    expect(receiver.posts).toEqual([]);
  });

  test("holds records only where they are ticked, and never a draft", async ({ wizard, page, receiver }) => {
    await openMill(wizard, "1/enquiry", projectJson([{ ...STAND_5, ...INSPECTIONS, ...LOG, "chart.draft.incidents": "Unsaved" }], { details: CONTACT }));
    const sent = async (count) => {
      await wizard.button("Send enquiry").click();
      await expect(states(page)).toHaveText(Array(count).fill("Sent"));
      const form = receiver.posts.at(-1);
      return (await form.get("project").text()) + (await pdfText(form));
    };
    const plain = await sent(1);
    expect(plain).toContain("logPeakKnm");
    expect(plain).not.toMatch(/Cobble|Unsaved|night shift|bands/);
    for (const box of await page.locator(".sending").getByRole("checkbox").all()) await box.check();
    const ticked = await sent(2);
    for (const part of ["Cobble 3", "night shift.csv: Torque"]) expect(ticked).toContain(part);
    expect(ticked).not.toContain("Unsaved");
  });

  test("that is sent before config.json has come is posted once it has", async ({ wizard, page, server, receiver }) => {
    let supply;
    const supplied = new Promise((resolve) => (supply = resolve));
    server.handle("config.json", (_, response) => supplied.then(() => response.end('{ "enquiryUrl": "enquiry" }')));
    await openMill(wizard, "1/enquiry", MILL);
    await wizard.button("Send enquiry").click();
    await expect(page.locator(".posted")).toContainText("has not yet said where enquiries go");
    supply();
    await expect(states(page)).toHaveText(["Sent"]);
    expect(receiver.posts).toHaveLength(1);
  });

  test("goes by e-mail on a host that answers 403 for a missing config.json", async ({ wizard, page, server }) => {
    server.handle("config.json", (_, response) => response.writeHead(403).end());
    const lastMail = await preparedMail(page);
    await openMill(wizard, "1/enquiry", MILL);
    await download(page, "Send enquiry");
    expect(await lastMail()).toContain("A2AB1C2802300");
  });

  test("that the first release has stored is shown, and sent whole", async ({ wizard, page, receiver, server }) => {
    const about = { title: "Old mill", made: "2026-12-01 08:00", subject: "Enquiry", body: "Please quote", mailto: "mailto:?subject=Enquiry&body=Please" };
    const project = projectJson([STAND_5], { version: 1, details: CONTACT });
    const entry = { id: "0".repeat(32), codes: ["A2AB1C2802300"], project, about: JSON.stringify(about), fileName: "Old mill.pdf", url: "enquiry" };
    await page.goto("icon.svg");
    await page.evaluate(async ([name, record]) => {
      const request = indexedDB.open(name);
      const whole = { ...record, pdf: new TextEncoder().encode("%PDF-old").buffer, made: 1, due: 0, claimedUntil: 0, attempts: 1, state: "unreachable", status: 0 };
      request.onupgradeneeded = () => request.result.createObjectStore("records", { keyPath: "id" }).put(whole);
      await new Promise((resolve) => (request.onsuccess = resolve));
    }, [`mill-spindle-outbox ${new URL(server.url).pathname}`, entry]);
    await wizard.open();
    await reconnect(page);
    await expect(page.locator(".posted")).toContainText(/Sent.*Old mill/);
    const [form] = receiver.posts;
    expect([form.get("id"), form.get("summary"), await form.get("pdf").text(), await form.get("project").text()]).toEqual([entry.id, about.body, "%PDF-old", project]);
  });
});
