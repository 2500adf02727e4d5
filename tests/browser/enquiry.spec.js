import { STAND_5, download, openMill, projectJson, stored } from "./support/mill.js";
import { preparedMail } from "./support/site.js";
import { expect, test } from "./support/wizard.js";

const details = { projectName: "Rod mill", contactName: "Purchasing desk", makerEmail: "sales@maker.example" };

test("the enquiry form is filled from the wizard and meters what a budget price needs @phone", async ({ wizard, page }) => {
  await openMill(wizard, "1/enquiry");
  await expect(wizard.step.locator(":is(input, textarea, select):visible")).toHaveCount(3);
  await expect(wizard.button("Send enquiry")).toBeInViewport();
  await wizard.step.getByText("A budget price needs 5 more").click();
  await expect(page.locator(".item")).toHaveCount(40 + 11);
  await expect(wizard.field("Motor power")).toHaveValue("600");
  // The catalogue marks 16 items. Shifting, vertical, the roll-change angle and two engagements are open.
  await expect(page.locator(".budget")).toContainText("11 of the 16");
  await wizard.field("Vertical stand").selectOption("No");
  await wizard.enter({ "Roll shifting": "0", "Angle at roll change": "4", "Pinion shaft length in the head": "250", "Roll neck length in the head": "long" });
  await expect(wizard.remarks("Roll neck length in the head")).toContainText("not a number");
  await expect(page.locator(".budget")).toContainText("15 of the 16");
  await wizard.enter({ "Roll neck length in the head": "240" });
  await expect(page.locator(".budget")).toContainText("All 16");
});

test("sending opens the share sheet with the PDF where there is one", async ({ wizard, page }) => {
  await page.addInitScript(() => {
    navigator.canShare = () => true;
    navigator.share = async ({ files: [file], title }) => {
      window.shared = [file.name, file.type, (await file.text()).slice(0, 5), title];
    };
  });
  await openMill(wizard, "1/enquiry");
  await wizard.button("Send enquiry").click();
  await expect.poll(() => page.evaluate(() => window.shared)).toEqual(["Stand 5.pdf", "application/pdf", "%PDF-", "Spindle enquiry: Stand 5"]);
});

test("without one it downloads the PDF and prepares an e-mail", async ({ wizard, page }) => {
  const lastMail = await preparedMail(page);
  await openMill(wizard, "overview", projectJson([{ ...STAND_5, name: "A&bcc=x" }], { details }));
  expect((await download(page, "Send enquiry")).name).toBe("Rod mill.pdf");
  await expect(wizard.banners).toContainText("Attach it");
  const mail = new URL(await lastMail());
  expect([mail.pathname, ...mail.searchParams.keys()]).toEqual(["sales@maker.example", "subject", "body"]);
  expect(mail.searchParams.get("body")).toContain("A&bcc=x: A2AB1C2802300");
});

test("the e-mail's address is capped by its length, not by a count of stands", async ({ wizard, page }) => {
  const lastMail = await preparedMail(page);
  const mailFor = async (name, count) => {
    await openMill(wizard, "overview", projectJson(Array.from({ length: count }, (_, at) => ({ ...STAND_5, name: `${name}${at + 1}` })), { details }));
    await page.reload();
    await download(page, "Send enquiry");
    return lastMail();
  };
  const russian = await mailFor("Чистовая клеть проволочного блока № ", 10);
  expect(russian.length).toBeLessThanOrEqual(2048);
  expect(new URL(russian).searchParams.get("body")).toMatch(/блока № 1: A2AB1C2802300[^]*The PDF lists the other stands[^]*Purchasing desk/);
  expect(new URL(await mailFor("F", 30)).searchParams.get("body")).toContain("F30: A2AB1C2802300");
});

test("a stand with too much text for a link says so", async ({ wizard, page }) => {
  await openMill(wizard, "1/share", projectJson([{ ...STAND_5, name: "long ".repeat(11_000) }]));
  await expect(page.locator(".share [role=status]")).toContainText("too much text for a link");
});

test("a share link opens beside existing work, without contact details", async ({ wizard, page }) => {
  await openMill(wizard, "1/share", projectJson([{ ...STAND_5, name: "Клеть #5/?", shaft: "F" }], { details }));
  await expect(page.locator(".qr svg")).toBeVisible();
  const address = await page.locator("a.address").getAttribute("href");
  expect(Buffer.from(address.split("/").at(-1), "base64url").toString()).not.toMatch(/Purchasing|maker\.example|Rod mill/);
  const [before] = await stored(page);
  await page.goto(address);
  await wizard.expectStep("review");
  await expect(wizard.code).toHaveText("A2FB1C2802300");
  await expect(wizard.step).toContainText("Клеть #5/?");
  await wizard.goTo("drive");
  await wizard.enter({ "Motor power": "590" });
  expect(await stored(page)).toEqual(expect.arrayContaining([before, expect.not.stringContaining("Purchasing")]));

  await page.goto(address.slice(0, -8));
  await expect(wizard.banners).toContainText("cut short");
  await page.goto(address + "A".repeat(70_000));
  await expect(wizard.banners).toContainText("longer than the limit");
  expect(await stored(page)).toHaveLength(2);
});
