/** @file What WebKit does otherwise than Chromium: downloads, a lost database, and a frame's storage. */
import { createServer } from "node:http";
import { once } from "node:events";
import { KEY, STAND_5, linkTo } from "../browser/support/mill.js";
import { MILL, expect, ids, test as base } from "../browser/support/receiver.js";
import { User, button, field } from "./support/job.js";
import { startDeadEnd } from "./support/processes.js";
import { startWebKit } from "./support/webkit.js";

const test = base.extend({
  // These tests open no Chromium.
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  problems: [({}, use) => use([]), { auto: true }],

  /** Starts WebKit, or quits it and starts it again. */
  launch: async ({ viewport }, use, info) => {
    const proxy = await startDeadEnd();
    let driver;
    await use(async () => {
      await driver?.stop();
      driver = await startWebKit({ folder: info.outputPath("browser"), proxyPort: proxy.port, viewport });
      return new User(driver);
    });
    await Promise.all([driver?.stop(), proxy.stop()]);
  },
});

async function openEnquiry(user, server) {
  await user.driver.open(server.url);
  await user.driver.evaluate((item) => localStorage.setItem(...item), [`${KEY}a`, MILL]);
  await user.driver.open(`${server.url}#/project/a/1/enquiry`);
}

test("Send with no receiver and no share sheet saves the PDF, and opens the e-mail", async ({ launch, server }) => {
  const user = await launch();
  await openEnquiry(user, server);
  await user.click(button("Send enquiry"));
  await user.sees(".banners", /Attach it/);
  await expect.poll(() => user.driver.saved()["Stand 5.pdf"]).toMatch(/^%PDF-/);
  await user.click('//a[normalize-space()="Open the e-mail"]');
  await expect.poll(user.driver.mail).toMatch(/^mailto:.*A2AB1C2802300/);
});

test("two unsaved projects are both exported", async ({ launch, server }) => {
  const user = await launch();
  await user.driver.open(server.url);
  await user.driver.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  for (const name of ["First", "Second"]) {
    await user.click(button("Size a gear spindle"));
    await user.type(field("Stand name"), name);
    await user.click('//a[@class="brand"]');
  }
  await user.click(button("Export unsaved work"));
  await expect.poll(() => Object.values(user.driver.saved()).map((json) => JSON.parse(json).project.stands[0].fields.name).sort()).toEqual(["First", "Second"]);
});

test("a lost database is said, sends nothing twice, and a removal that fails is said", async ({ launch, server, receiver }) => {
  const user = await launch();
  receiver.answer = [503, { "Retry-After": "3600" }];
  await openEnquiry(user, server);
  await user.click(button("Send enquiry"));
  await user.sees(".posted", /Waiting/);
  await user.driver.evaluate(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException("Connection to Indexed Database server lost. Refresh the page to try again", "UnknownError");
    };
  });
  await user.click(button("Remove"));
  await user.click('//button[starts-with(., "Remove it")]');
  await user.sees(".banners", /could not remove the enquiry/);
  await user.sees("#outbox", /cannot read the stored enquiries.*Waiting/);

  receiver.answer = [204];
  await user.click(button("Send enquiry"));
  await user.sees(".posted", /Sent/);
  await user.driver.reload();
  await user.sees(".posted", /Sent/);
  expect(new Set(ids(receiver)).size).toBe(1);
});

test("a frame of another site promises nothing, and its work outlives the browser in a tab of its own", async ({ launch, server, receiver }) => {
  const page = `<!doctype html><iframe src="${server.url}${linkTo(STAND_5)}" width="780" height="1000"></iframe>`;
  const host = createServer((_, response) => response.writeHead(200, { "Content-Type": "text/html" }).end(page));
  await once(host.listen(0, "127.0.0.1").unref(), "listening");
  receiver.answer = [503, { "Retry-After": "3600" }];

  let user = await launch();
  await user.driver.open(`http://localhost:${host.address().port}/`);
  await user.driver.enterFrame();
  await user.goTo("enquiry");
  await user.type(field("E-mail address or phone"), "buyer@mill.example");
  await user.click(button("Send enquiry"));
  await user.sees(".posted", /Waiting.*the browser may drop it/);
  await user.click(button("Continue in its own tab"));
  await user.driver.enterOtherWindow();
  await user.sees(".posted", /Waiting.*goes out by itself/);

  user = await launch();
  receiver.answer = [204];
  await user.driver.open(server.url);
  await user.sees(".posted", /Sent/);
  await user.sees(".saved", /Stand 5/);
  expect(new Set(ids(receiver)).size).toBe(1);
  host.close();
});
