import { download, openMill, projectJson, STAND_5, stored } from "./support/mill.js";
import { sheetRows } from "./support/readers.js";
import { expect, test } from "./support/wizard.js";

const NAMES = ["=1+1", "+x", "@a", "-2", "Клеть 5"];
const STANDS = [...NAMES.map((name) => ({ ...STAND_5, name })), { ...STAND_5, size: "46", material: "C" }];

for (const kind of ["xlsx", "csv"]) {
  test(`the overview as ${kind} holds the results, keeps names as text and imports again`, async ({ page, wizard }) => {
    await openMill(wizard, "overview", projectJson(STANDS));
    const file = await download(page, `Download ${kind.toUpperCase()}`);
    const [head, ...rows] = sheetRows(kind, file.path);
    const first = Object.fromEntries(head.map((header, at) => [header, rows[0][at]]));
    const figure = kind === "csv" ? String : Number;
    expect(first).toMatchObject({
      "Resulting code": "A2AB1C2802300",
      Verdict: "Passes",
      "Limiting check": "Roll bore",
      // The Ø220 neck against the Ø225 that this bore takes in size 28.
      "Utilisation [%]": figure(97.8),
      "Motor power [kW]": figure(600),
      "Load angle [°]": figure(1.5),
    });
    expect(rows.slice(0, 5).map((row) => row[0])).toEqual(kind === "csv" ? ["'=1+1", "'+x", "'@a", "'-2", "Клеть 5"] : NAMES);

    await page.getByRole("link", { name: "Import a stand list" }).click();
    await page.getByLabel("Stand list file").setInputFiles(file.path);
    await expect(page.locator(".revision")).toContainText("Stands that stay as they are: 6.");
    await wizard.button("Add all as new stands").click();
    const { stands } = JSON.parse((await stored(page))[0]).project;
    expect(stands.map((stand) => stand.fields)).toEqual([...STANDS, ...STANDS]);
  });

  test(`the ${kind} template has a header with units, and no stand`, async ({ page, wizard }) => {
    await openMill(wizard, "import");
    const file = await download(page, `Template (${kind.toUpperCase()})`);
    expect(file.name).toBe(`Stand list template.${kind}`);
    expect(sheetRows(kind, file.path).map((row) => row.slice(0, 4))).toEqual([["Stand name", "Mill type", "Drive", "Motor power [kW]"]]);
  });
}
