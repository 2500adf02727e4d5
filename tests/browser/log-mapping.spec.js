/** @file Confirming how a torque log is read, and what a doubt does to the verdict. Every log here is synthetic. */
import { STAND_5, download, openMill, projectJson } from "./support/mill.js";
import { pdfPages } from "./support/readers.js";
import { expect, test } from "./support/wizard.js";

const csv = (header, row) => `${header}\n${Array.from({ length: 2000 }, (_, at) => row(at)).join("\n")}\n`;
const INSTALLED = { ...STAND_5, installedCode: "A2AB1C2802300" };
const facts = (page) => page.locator(".log .facts");
const questions = (page) => page.locator("#log-questions .doubts");

async function choose(wizard, text) {
  await wizard.page.getByLabel("Torque log file").setInputFiles({ name: "log.txt", mimeType: "text/plain", buffer: Buffer.from(text) });
  await expect(wizard.page.locator("#log-columns")).toBeFocused();
}

async function read(wizard, place = "spindle") {
  await wizard.field("Measured at").selectOption(place);
  await wizard.button("Read the log").click();
  await expect(wizard.page.locator("#log-columns")).toHaveCount(0);
}

test("a log of an unknown recorder is mapped by hand, and its next log asks nothing", async ({ page, wizard }) => {
  const dump = (peak) => csv("XR-7 dump\nalpha|beta|gamma\nAI0|AI1|AI2", (at) => `7|${at === 900 ? peak : 0.45}|50`);
  await openMill(wizard, "1/installed/log", projectJson([INSTALLED]));
  await choose(wizard, dump(3.9));
  await expect(page.getByRole("group", { name: "The first lines of the file" })).toContainText("XR-7 dump");
  await expect(questions(page)).toContainText("no torque column");
  await wizard.field("Header row").selectOption("2");
  await expect(page.locator(".traces li")).toContainText(["alpha", /beta.*0\.45 … 3\.9/, "gamma"]);
  await wizard.field("Torque column").selectOption("beta");
  await wizard.field("Speed column").selectOption("gamma");
  await wizard.field("Step between rows").fill("0.002");
  await wizard.field("Factor").fill("200");
  await expect(questions(page)).toHaveCount(1);
  await questions(page).getByRole("button", { name: "kNm" }).click();
  await expect(questions(page)).toHaveCount(0);
  await read(wizard);
  await expect(facts(page)).toContainText(/780\skNm at 1\.8\ss[^]*50\srpm/);
  await expect(wizard.verdict).toHaveText("Fails");

  await page.reload();
  await choose(wizard, dump(1.5));
  await expect(page.locator(".remembered")).toBeVisible();
  await expect(questions(page)).toHaveCount(0);
  await read(wizard);
  await expect(facts(page)).toContainText(/300\skNm at/);
  await expect(wizard.verdict).toHaveText("Passes");
});

test("a doubt reaches the verdict, the PDF and a share link, until it is answered", async ({ page, wizard }) => {
  const rivals = csv("Time [ms],Torque top [kNm],Torque bottom [kNm]", (at) => `${2 * at},90,${at === 900 ? 300 : 80}`);
  await openMill(wizard, "1/installed/log", projectJson([INSTALLED]));
  await choose(wizard, rivals);
  await expect(questions(page).getByRole("button")).toHaveText(["The most demanding", "Torque top [kNm]", "Torque bottom [kNm]"]);
  await read(wizard);
  await expect(wizard.verdict).toHaveText("Maker must confirm");
  await expect(page.locator("#log-outcome")).toContainText(/doubtful.*several columns/);
  expect(pdfPages((await download(page, "Download PDF")).path).join(" ")).toMatch(/This log is doubtful.*several columns/);
  const logPage = page.url();
  await page.goto(logPage.replace("installed/log", "share"));
  await page.goto(await page.locator("a.address").getAttribute("href"));
  await expect(wizard.verdict).toHaveText("Maker must confirm");
  await expect(wizard.check("torqueLog")).toContainText("The log is doubtful");

  await page.goto(logPage);
  await choose(wizard, rivals);
  await wizard.button("The most demanding").click();
  await read(wizard);
  await expect(facts(page)).toContainText(/300\skNm at.*90\skNm/);
  await expect(wizard.verdict).toHaveText("Passes");
});

test("one log's torque at 100 % is not used for the next", async ({ page, wizard }) => {
  const perCent = csv("Time [ms],Torque [%]", (at) => `${2 * at},${at === 900 ? 200 : 100}`);
  await openMill(wizard, "1/installed/log", projectJson([INSTALLED]));
  await choose(wizard, perCent);
  await wizard.field("Torque at 100 %").fill("6.5");
  await read(wizard, "motor");
  await expect(facts(page)).toContainText(/13\skNm at/);
  await choose(wizard, perCent);
  await expect(wizard.field("Torque at 100 %")).toHaveValue("");
  await read(wizard);
  // Twice the spindle's 103.59 kNm.
  await expect(facts(page)).toContainText(/207\.2\skNm at/);
});
