/**
 * @file Holds the docs' examples to the app. They have two forms:
 * - A `js` block with lines such as `expression; // → [103.6, 107.3] kNm`. The value is JSON, and numbers are
 *   compared to the digits shown. The blocks of one page share their variables.
 * - A section with a list to paste, or a table whose last columns are "Field" and "Type". The screen must show the
 *   section's bold text.
 */
import { readFileSync, readdirSync } from "node:fs";
import { download } from "./support/mill.js";
import { pdfPages } from "./support/readers.js";
import { preparedMail } from "./support/site.js";
import { expect, test } from "./support/wizard.js";

const ROOT = new URL("../../", import.meta.url);
const PAGES = ["README.md", ...readdirSync(new URL("docs", ROOT)).filter((name) => name.endsWith(".md")).map((name) => `docs/${name}`)];
const EXAMPLE = /^(.+); \/\/ → (\[.*?\]|"[^"]*"|[^\s,]+).*$/gm;

const read = (path) => readFileSync(new URL(path, ROOT), "utf8");
const blocks = (text, language) => [...text.matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, "gm"))].map((match) => match[1]);

/** The text under a heading, up to the next heading. */
function section(path, heading) {
  const found = read(path).split(/^#+ /m).find((part) => part.startsWith(heading));
  expect(found, `${path}: ${heading}`).toBeDefined();
  return found;
}

async function runExamples(page, path) {
  const source = blocks(read(path), "js").filter((block) => block.includes("// →")).join("");
  const examples = [...source.matchAll(EXAMPLE)];
  expect(examples, `${path}: each "// →" follows an expression on its line`).toHaveLength(source.split("// →").length - 1);
  const results = await page.evaluate(`(async () => { const results = []; ${source.replace(EXAMPLE, "results.push($1);")} return results; })()`);
  examples.forEach(([line, , written], place) => {
    const decimals = written.split(",").map((item) => /\.(\d+)/.exec(item)?.[1].length ?? 0);
    const expected = [JSON.parse(written)].flat().map((value, item) => (typeof value === "number" ? expect.closeTo(value, decimals[item]) : value));
    expect.soft([results[place]].flat(), `${path}: ${line}`).toEqual(expected);
  });
  return examples.length;
}

/** Fills in the fields of a section's table. A row may begin with the step that has its field. */
async function typeTable(wizard, text) {
  const rows = /\| Field \| Type \|\n.*\n((?:\|.*\n)+)/.exec(text)[1].trim().split("\n");
  for (const row of rows) {
    const [typed, label, step] = row.slice(2, -2).split(" | ").reverse();
    if (step) await wizard.page.locator(".stepper").getByRole("link", { name: step }).click();
    const field = await wizard.reveal(wizard.page.locator("main").getByLabel(label, { exact: true }));
    await ((await field.evaluate((element) => element.tagName)) === "SELECT" ? field.selectOption(typed) : field.fill(typed));
    await field.blur();
  }
}

/** Runs each action of a section in turn. Each bold text must be on screen before, between or after them. */
async function follow(page, text, ...actions) {
  let unseen = [...text.matchAll(/\*\*(.+?)\*\*/g)].map((match) => match[1]);
  expect(unseen).not.toEqual([]);
  const look = async () => {
    const shown = (await page.locator("#app").innerText()).replace(/\s+/g, " ");
    const isShown = (bold) => new RegExp(`(?<![\\d.])${bold.replace(/[.()[\]+*?^]/g, "\\$&")}(?!\\.?\\d)`).test(shown);
    return (unseen = unseen.filter((bold) => !isShown(bold)));
  };
  for (const action of actions) {
    await look();
    await action(text);
  }
  await expect.configure({ soft: true, timeout: 5000 }).poll(look, text.split("\n")[0]).toEqual([]);
}

test("the docs' examples and the guide give the figures that they show", async ({ page, wizard }) => {
  const lastMail = await preparedMail(page);
  const press = (name) => () => page.getByRole("button", { name }).or(page.getByRole("link", { name })).first().click();
  const waitFor = (selector) => () => page.locator(selector).first().waitFor();
  const type = (text) => typeTable(wizard, text);
  const paste = (text) => page.getByLabel("Paste cells").fill(blocks(text, "csv")[0]);
  const unfold = () => page.locator("main details").evaluateAll((folds) => folds.forEach((fold) => (fold.open = true)));
  const toStart = async () => {
    await press("Mill Spindle Configurator")();
    await waitFor("main.start")();
  };
  await wizard.openApi();

  await test.step("the console's examples", async () => {
    let count = 0;
    for (const path of PAGES) count += await runExamples(page, path);
    expect(count).toBeGreaterThan(0);
  });

  await test.step("a list with questions", async () => {
    await follow(page, section("docs/import.md", "Stand lists"), press("Import a stand list"), paste);
    await toStart();
  });

  await test.step("the guide", async () => {
    const step = (number, ...actions) => follow(page, section("docs/guide.md", `${number}. `), ...actions);
    await step(1, press("Size a gear spindle"), type);
    await step(2, press("Next: Geometry"), type);
    await step(3, press("Size and material"));
    await step(4, press("Next: Review"));
    await step(5, toStart, press("Import a stand list"), paste);
    await step(6, press("Min roll diameter, mm"));
    await step(7, press("Import 3 stands"), () => page.getByLabel("3 stands need").fill("1.5"), () => page.keyboard.press("Enter"));
    await step(8, type);
    const pdf = pdfPages((await download(page, "Send enquiry")).path).join(" ");
    for (const part of ["A2AB1C3202300", "A2AB1C2802300", "A. Rossi"]) expect(pdf).toContain(part);
    await expect(wizard.banners).toContainText("Attach it");
    expect(decodeURIComponent(await lastMail())).toContain("S4: A2AB1C3202300");
  });

  await test.step("the drive line", async () => {
    await toStart();
    await press("Open stand 5")();
    await wizard.goTo("driveline");
    for (const name of ["Intermediate shaft", "Press fit", "Roll-neck bearing", "Screw-down screw", "Screw-down nut"]) {
      await press(name)();
      await expect(page.locator("#part-verdict").getByRole("heading")).toHaveText(name);
      await follow(page, section("docs/drive-line.md", name), type, unfold);
    }
  });

  await test.step("the service plan", async () => {
    for (const [example, heading] of [["Open stand 5", "A gear spindle's"], ["Open Example II", "A universal shaft's"]]) {
      await toStart();
      await press(example)();
      await wizard.goTo("service");
      await follow(page, section("docs/service.md", heading), type, waitFor(".due"), unfold);
    }
  });

  await test.step("a universal shaft's results", async () => {
    const text = section("docs/universal-shafts.md", "Results");
    await toStart();
    await wizard.pasteCode(/the code `(.+?)`/.exec(text)[1]);
    await follow(page, text, type, () => wizard.goTo("flanges"), unfold);
  });
});
