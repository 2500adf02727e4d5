/** @file The whole trip, offline: a stand list in, and every document out and read by another program. */
import { offlineReady } from "./support/fixtures.js";
import { answerAll, download, openMill, projectJson } from "./support/mill.js";
import { pdfCodes, pdfPages, readDxf, sheetRows } from "./support/readers.js";
import { expect, test } from "./support/wizard.js";

const GEAR = "A2AB1C2802300";
const FIXED = "BC31.2000.0000";
const TELESCOPIC = "BA25.1300.0250";

/** Stand 5, the catalogue's second selection example, and its example of a shaft's weight. */
const MIXED = `Stand;Code;Mill type;Power;Base speed;Ratio;Shaft speed;Service factor;Distribution factor;Ks;KL;Load;Load angle;Min centres;Min length;Max length
Stand 5;${GEAR};One-way hot;600;896;27;;2.75;;;;;1.5
Example II;${FIXED};;2600;;;750;5;0.66;3;1.4;Alternating;4;355;2000;2000
Edger;${TELESCOPIC};;600;;;750;5;1;3;1.4;Alternating;4;355;1300;1500`;

async function importOffline({ wizard, server }, file) {
  const { page } = wizard;
  await openMill(wizard, "import", projectJson([]));
  await offlineReady(page);
  await server.stop();
  await page.context().setOffline(true);
  await page.reload();
  await page.getByLabel("Stand list file").setInputFiles(file);
  await answerAll(page);
  await wizard.button("Import 3 stands").click();
  await expect(page.getByRole("heading", { name: "Mill overview" })).toBeVisible();
}

/** The overview's rows, each by its headers. */
async function overview(page, kind) {
  const [head, ...rows] = sheetRows(kind, (await download(page, `Download ${kind.toUpperCase()}`)).path);
  return rows.map((row) => Object.fromEntries(head.map((header, at) => [header, `${row[at] ?? ""}`])));
}

async function documentsOf(wizard, stand) {
  await wizard.open(`#/project/a/${stand}/review`);
  const { path } = await download(wizard.page, "Download PDF");
  const dxf = readDxf((await download(wizard.page, "Download DXF")).path);
  expect(dxf).toMatchObject({ complaints: [], units: 4 });
  return { path, pages: pdfPages(path), dxf };
}

test("the sample is sized, and every document holds its stands", async ({ page, wizard, server }) => {
  await importOffline({ wizard, server }, "tests/fixtures/stands.csv");
  const stands = [];
  for (const [name, power, dbse] of [["Stand 5", 600, 2300], ["Finisher F1", 7500, 3600], ["Cold mill", 2500, 1850]]) {
    const sized = new RegExp(`[A-Z]\\d[A-Z]{2}\\d[A-Z]\\d\\d0${dbse}`);
    const row = page.getByRole("row", { name }).first();
    await expect(row).toContainText(sized);
    await expect(row).not.toContainText("Incomplete");
    stands.push({ name, power, dbse, code: (await row.textContent()).match(sized)[0] });
  }
  expect(stands[0].code).toBe(GEAR);

  const mill = pdfPages((await download(page, "Download PDF")).path);
  for (const { name, code } of stands) expect(mill[0]).toContain(`${name} ${code}`);
  expect(mill.filter((text) => text.includes("Enquiry form"))).toHaveLength(3);
  for (const kind of ["xlsx", "csv"]) {
    const expected = stands.map(({ name, code, power }) => ({ "Stand name": name, "Resulting code": code, "Motor power [kW]": `${power}` }));
    expect(await overview(page, kind)).toMatchObject(expected);
  }
  const saved = JSON.parse((await download(page, "Export project file")).bytes);
  expect(saved.project.stands).toMatchObject(stands.map(({ name, dbse }) => ({ fields: { name, dbseMm: `${dbse}` } })));

  for (const [at, { name, code, power, dbse }] of stands.entries()) {
    const { pages, dxf } = await documentsOf(wizard, at + 1);
    for (const part of [name, code, `02 ■ Motor power ${power} kW`]) expect(pages.join(" ")).toContain(part);
    expect(dxf.texts).toEqual(expect.arrayContaining([`Order code: ${code}`, `DBSE ${dbse}`]));
    expect(dxf.layers.HEADS[0] + dxf.layers.HEADS[2]).toBe(dbse);
  }
});

test("a mill with both kinds of spindle has every document", async ({ page, wizard, server }) => {
  await importOffline({ wizard, server }, { name: "mill.csv", mimeType: "text/csv", buffer: Buffer.from(MIXED) });
  const codes = { "Stand 5": GEAR, "Example II": FIXED, Edger: TELESCOPIC };
  const mill = pdfPages((await download(page, "Download PDF")).path);
  for (const [name, code] of Object.entries(codes)) {
    await expect(page.getByRole("row", { name }).first()).toContainText(code);
    expect(mill[0]).toContain(`${name} ${code}`);
  }
  const rows = await overview(page, "xlsx");
  expect(rows).toMatchObject([
    { "Kind of spindle": "Gear spindle", "Resulting code": GEAR, "Service factor K1": "2.75", "Service factor SF": "" },
    { "Kind of spindle": "Universal shaft", "Resulting code": FIXED, "Service factor K1": "", "Service factor SF": "5" },
    { "Resulting code": TELESCOPIC, "Power [kW]": "600" },
  ]);
  const workbook = await download(page, "Download XLSX");
  await page.getByRole("link", { name: "Import a stand list" }).click();
  await page.getByLabel("Stand list file").setInputFiles(workbook.path);
  await wizard.button("Add all as new stands").click();
  expect(await overview(page, "csv")).toEqual([...rows, ...rows]);

  const edger = await documentsOf(wizard, 3);
  expect(edger.dxf.layers).toMatchObject({ JOINTS: [0, -125, 1300, 125], COMPENSATION: [1300, -125, 1550, 125] });

  const { path, pages, dxf } = await documentsOf(wizard, 2);
  expect(dxf.layers.JOINTS).toEqual([0, -157.5, 2000, 157.5]);
  const text = pages.join(" ");
  for (const part of ["Length 2000 Fixed", "Td 21.96 kNm", "Parts list", "EC.B3101", "Form for rolling mills", "Form for other machines"]) {
    expect(text).toContain(part);
  }
  expect(text).not.toMatch(/No\. |■|□|Still needed/);
  const [link] = pdfCodes(path, pages.length);
  await page.evaluate(() => localStorage.clear());
  await page.goto("about:blank");
  await page.goto(link);
  await expect(wizard.code).toHaveText(FIXED);
});
