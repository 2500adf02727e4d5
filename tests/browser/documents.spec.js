import { offlineReady } from "./support/fixtures.js";
import { STANDS, STAND_5, download, openMill, projectJson } from "./support/mill.js";
import { imageCodes, pdfCodes, pdfLinks, pdfPages, pdfStencils, readDxf } from "./support/readers.js";
import { expect, test } from "./support/wizard.js";

const NAME = "Клеть №5 (a) \\P %%c <b>=1+1 漢";
const CODE = "A2AB1C2802300";
const details = { projectName: "Стан 150", customer: "Сталь & Söhne", email: "anna@example.com" };

/** Opens a page of a project with neither server nor network. */
async function openOffline({ wizard, server }, path, stands) {
  await wizard.open();
  await offlineReady(wizard.page);
  await server.stop();
  await wizard.page.context().setOffline(true);
  await openMill(wizard, path, projectJson(stands, { details }));
}

function expectFooters(pages) {
  pages.forEach((text, at) => {
    expect(text).toContain(`Page ${at + 1} of ${pages.length}`);
    expect(text).toMatch(/This is a pre-selection.*independent of MAINA/);
  });
}

test("a stand's PDF holds its checks and its enquiry, and its QR code reopens it", async ({ page, wizard, server }) => {
  await openOffline({ wizard, server }, "1/review", [{ ...STAND_5, name: NAME }]);
  const { path } = await download(page, "Download PDF");
  const pages = pdfPages(path);
  expectFooters(pages);
  for (const part of ["Стан 150", "Сталь & Söhne", NAME, CODE, "197C", "M Ø340", "DBSE 2300 mm", "Rated torque Tk 295 kNm", "Distance between shaft ends 2300 mm"]) {
    expect(pages[0]).toContain(part);
  }
  for (const part of ["Td ≤ Tk · K2 · Kr / K1", "107.3 kNm", "TAB.04, size 28", "170 % (assumed)", "To ask the maker", "02 ■ Motor power 600 kW", "Still needed", `l Pre-selected spindle ${CODE}`]) {
    expect(pages.join(" ")).toContain(part);
  }

  const links = pdfCodes(path, pages.length);
  expect(links).toHaveLength(1);
  expect(pdfLinks(path)).toEqual(links);
  expect(Buffer.from(links[0].split("/").at(-1), "base64url").toString()).not.toContain(details.email);
  await page.evaluate(() => localStorage.clear());
  await page.goto("about:blank");
  await page.goto(links[0]);
  await expect(wizard.code).toHaveText(CODE);
});

test("a mill's PDF has the order list and the overview, then every stand", async ({ page, wizard, server }) => {
  const more = Array.from({ length: 56 }, (_, at) => ({ ...STAND_5, name: `Клеть ${at}` }));
  await openOffline({ wizard, server }, "overview", [...STANDS, { ...STAND_5, name: "Weak", size: "22", material: "E" }, ...more]);
  const pages = pdfPages((await download(page, "Download PDF")).path);
  expectFooters(pages);
  expect(pages[0]).toMatch(/Stand 5 \w{5}C2802300 97 % Passes .* Stand 6 \w{5}C2902300 93 % Passes .* Stand 7 \S+ Incomplete Gear ratio: .* Weak \w{5}E2202300 483 % Fails Cause: fatigue torque/);
  // Two spindles for each of the 57 stands with this code.
  expect(pages[0]).toMatch(/Order list .* A2AB1C2802300 114 .* Mill overview/);
  for (const text of pages.slice(0, 2)) expect(text).toContain("Stand Order code Torque Verdict Reason");
  expect(pages.slice(1, 3).join(" ")).toContain("Size 29, material C would suit: Stand 5, Stand 6, Weak, Клеть 0");
  expect(pages.filter((text) => text.includes("Enquiry form"))).toHaveLength(60);
});

test("a customer's name prints in any script, and can be searched", async ({ page, wizard }) => {
  const contact = { customer: "中国宝武 Thép Việt", contactName: "Mu\u0308ller", projectName: "مصنع الحديد" };
  await openMill(wizard, "1/review", projectJson([STAND_5], { details: contact }));
  const { path } = await download(page, "Download PDF");
  const text = pdfPages(path).join(" ");
  for (const name of ["中国宝武 Thép Việt", "Müller", "مصنع الحديد"]) expect(text).toContain(name);
  expect(text).not.toContain("□");
  // Four boxes would be four times the same picture, and an empty stencil no picture.
  await openMill(wizard, "1/review", projectJson([STAND_5], { details: { customer: "中 a 国 a 宝 a 武" } }));
  await page.reload();
  expect(new Set(pdfStencils((await download(page, "Download PDF")).path)).size).toBe(4);
});

test("a long unbroken name is printed whole", async ({ page, wizard }) => {
  await openMill(wizard, "1/review", projectJson([{ ...STAND_5, name: "Щ".repeat(200) }]));
  const [first] = pdfPages((await download(page, "Download PDF")).path);
  expect(first.match(/Щ/g)).toHaveLength(200);
});

test("the DXF is the envelope at full size", async ({ page, wizard, server }) => {
  await openOffline({ wizard, server }, "1/review", [{ ...STAND_5, name: `${NAME}\n0\nEOF` }]);
  const { path, bytes } = await download(page, "Download DXF");
  const { complaints, units, texts, layers } = readDxf(path);
  // ezdxf would add a missing style by itself, so the text is read. Its handle has the code 105.
  expect(bytes.toString().replace(/\s+/g, " ")).toMatch(/ 0 DIMSTYLE 105 \w+ 330 \w+ 100 AcDbSymbolTableRecord 100 AcDbDimStyleTableRecord 2 STANDARD /);
  expect({ complaints, units }).toEqual({ complaints: [], units: 4 });
  // Size 28 in TAB.06 and TAB.07: C 260, J 75, E 105, D 211, and M 365 for the larger head.
  expect(layers).toMatchObject({ HEADS: [-260, -182.5, 2560, 182.5], SHAFT: [180, -105.5, 2120, 105.5] });
  expect(Object.keys(layers).sort()).toEqual(["BORES", "CENTRE_LINE", "DIMENSIONS", "HEADS", "SHAFT", "TEXT"]);
  expect(texts).toEqual(expect.arrayContaining([`Стан 150 / ${NAME.replace("%%", "% %")} 0 EOF`, `Order code: ${CODE}`, "DBSE 2300"]));
  expect(texts.join(" ")).toMatch(/not for manufacture.*independent of MAINA/);
});

test("a stand without a size has no DXF, and is told why", async ({ wizard }) => {
  await openMill(wizard, "3/review");
  await wizard.button("Download DXF").click();
  await expect(wizard.banners).toContainText("There is no size to draw yet");
});

test("the QR code on a dark screen reopens the stand", async ({ page, wizard }, testInfo) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await openMill(wizard, "1/share");
  const path = testInfo.outputPath("qr.png");
  await page.getByRole("img", { name: "QR code of the link" }).screenshot({ path });
  const [link] = imageCodes(path);
  await page.goto("about:blank");
  await page.goto(link);
  await expect(wizard.code).toHaveText(CODE);
});
