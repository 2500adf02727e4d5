import { cpSync, readdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { launchOptions } from "../../scripts/site/chromium.js";
import { offlineReady } from "../browser/support/fixtures.js";
import { KEY, STANDS } from "../browser/support/mill.js";
import { pdfPages } from "../browser/support/readers.js";
import { CONTACT, MILL, states } from "../browser/support/receiver.js";
import { openHost } from "../browser/support/site.js";
import { freePort, startProgram } from "../cross-browser/support/processes.js";
import { block, test as base, text } from "./support/archive.js";
import { expect } from "./support/fixtures.js";
import { startNginx } from "./support/nginx.js";

const test = base.extend({
  /** The archive's site and receiver behind its nginx lines, in which only the receiver's port differs. */
  maker: async ({ archive, site, folder }, use) => {
    const [unpacked, inbox, port] = [join(folder, basename(archive, ".tar.gz")), join(folder, "inbox"), await freePort()];
    const lines = text(unpacked, "receiver/nginx.conf");
    expect(lines).toBe(block("nginx", "enquiries.md"));
    writeFileSync(join(folder, "receiver.conf"), lines.replace(":8025", `:${port}`));
    writeFileSync(join(site, "config.json"), block("json", "enquiries.md"));
    const direct = `http://127.0.0.1:${port}/`;
    const start = () => startProgram(direct, ["node", join(unpacked, "receiver/receiver.mjs"), inbox, `${port}`]);
    let receiver = await start();
    const nginx = await startNginx(folder, join(unpacked, "nginx.conf"), join(folder, "receiver.conf"));
    await use({
      url: nginx.url,
      direct,
      unpacked,
      stored: () => readdirSync(inbox).map((name) => join(inbox, name)),
      stopReceiver: () => receiver.stop(),
      startReceiver: async () => (receiver = await start()),
    });
    await nginx.stop();
    await receiver.stop();
  },
});

async function openOverview(page, url) {
  await page.goto(url);
  await offlineReady(page);
  await page.evaluate(([key, json]) => localStorage.setItem(key, json), [`${KEY}a`, MILL]);
  await page.goto(`${url}#/project/a/overview`);
}

function form(changes = {}) {
  const data = new FormData();
  const parts = { id: "one", contact: '{"phone":"12345"}', codes: "[]", pdf: new File(["%PDF-1.7"], "../../a.pdf"), project: new File(["{}"], "../a.sh"), ...changes };
  for (const [name, value] of Object.entries(parts)) if (value) data.set(name, value);
  return data;
}

test("an enquiry made offline arrives once, with its PDF, after a restart of the browser", async ({ playwright, maker, folder }) => {
  const launch = () => playwright.chromium.launchPersistentContext(join(folder, "profile"), { ...launchOptions(), locale: "en-GB" });
  const plant = await launch();
  const page = await plant.newPage();
  await openOverview(page, maker.url);
  await plant.setOffline(true);
  await page.getByRole("button", { name: "Send enquiry" }).click();
  await expect(states(page)).toHaveText(["Waiting"]);
  await plant.close();
  expect(maker.stored()).toEqual([]);

  const office = await launch();
  const tabs = [await office.newPage(), await office.newPage()];
  const posts = [];
  office.on("request", (request) => request.method() === "POST" && posts.push(request.url()));
  await Promise.all(tabs.map((tab) => tab.goto(maker.url)));
  for (const tab of tabs) await expect(states(tab)).toHaveText(["Sent"]);
  await office.close();

  const [enquiry, ...others] = maker.stored();
  expect([posts, others]).toEqual([[`${maker.url}enquiry`], []]);
  expect(JSON.parse(text(enquiry, "enquiry.json"))).toMatchObject({ contact: CONTACT, codes: ["A2AB1C2802300", "A2AB1C2902300"] });
  expect(JSON.parse(text(enquiry, "project.json")).project.stands.map((stand) => stand.fields)).toEqual(STANDS.slice(0, 2));
  expect(pdfPages(join(enquiry, "enquiry.pdf"))[0]).toMatch(/Rod mill.*A2AB1C2802300/);
});

test("while the receiver is down, the enquiry waits", async ({ page, maker }) => {
  await maker.stopReceiver();
  await openOverview(page, maker.url);
  await page.getByRole("button", { name: "Send enquiry" }).click();
  await expect(page.locator(".posted")).toContainText("status 502");
  await maker.startReceiver();
  await expect(states(page)).toHaveText(["Sent"]);
  expect(maker.stored()).toHaveLength(1);
});

test("the receiver drops repeats, chooses its own names, and refuses what is no enquiry", async ({ maker }) => {
  const post = async (body, url = `${maker.url}enquiry`) => (await fetch(url, { method: "POST", body })).status;
  expect((await Promise.all([form(), form(), form()].map((body) => post(body)))).sort()).toEqual([200, 200, 201]);
  const large = () => form({ id: "two", project: new File([Buffer.alloc(32 * 2 ** 20)], "a") });
  expect(await post(large(), maker.direct)).toBe(413);
  expect(await post(large())).toBe(413);
  for (const fault of [{ id: "../two" }, { id: "" }, { pdf: new File(["text"], "a.pdf") }, { project: "" }, { contact: "{}" }, { codes: "[" }]) {
    expect(await post(form({ id: "two", ...fault })), JSON.stringify(fault)).toBe(400);
  }
  expect([await post("text"), (await fetch(`${maker.url}enquiry`)).status]).toEqual([415, 405]);
  expect(maker.stored().map((enquiry) => [basename(enquiry), readdirSync(enquiry)])).toEqual([
    [expect.stringMatching(/^[0-9a-f]{24}$/), ["enquiry.json", "enquiry.pdf", "project.json"]],
  ]);
});

test("in a frame under nginx's policy, the prepared e-mail leaves the app where it is", async ({ page, context, maker, site }) => {
  cpSync(join(maker.unpacked, "extras/example"), join(site, "example"), { recursive: true });
  writeFileSync(join(site, "config.json"), JSON.stringify({ embedOrigins: [new URL(maker.url).origin] }));
  const { app, frame } = await openHost(page, `${maker.url}example/host.html`);
  await app.button("Open stand 5").click();
  await frame.locator('.stepper a[href$="/enquiry"]').click();
  await Promise.all([page.waitForEvent("download"), app.button("Send enquiry").click()]);
  await Promise.all([context.waitForEvent("page"), app.banners.getByRole("link", { name: "Open the e-mail" }).click()]);
  await (await app.reveal(app.field("Motor power"))).fill("630");
  await expect(page.locator("#current")).toContainText("A2AB1C2902300");
});
