import { testTour } from "./support/accessibility.js";
import { STAND_5, openMill, projectJson } from "./support/mill.js";
import { expect, test } from "./support/wizard.js";

const STEPS = ["duty", "angles", "series", "shaftSize", "flanges", "review"];
const cell = (page, size, series) => page.locator(`.cell[aria-label^="Size ${size}, series ${series},"]`);

async function typeDuty(wizard, load, duty, geometry) {
  await wizard.open();
  await wizard.button("Size a universal shaft").click();
  await (await wizard.reveal(wizard.field("Load"))).selectOption(load);
  await wizard.enter({ ...duty, "Life factor KL": "1.4" });
  await wizard.goTo("angles");
  await wizard.enter(geometry);
  await wizard.goTo("series");
}

/** The catalogue's first selection example. */
const exampleOne = (wizard) =>
  typeDuty(
    wizard,
    "pulsating",
    { Power: "1200", "Shaft speed": "120", "Max shaft speed": "120", "Distribution factor Z": "0.7", "Overload factor Ks": "5", "Service factor SF": "4" },
    { "Joint angle": "1", "Shortest working length": "1310", "Longest working length": "1360", "Min centre distance": "445" },
  );

test("example I gives the catalogue's torques for BB 39, and fails its length", async ({ wizard, page }) => {
  await exampleOne(wizard);
  await wizard.choose("series", "B");
  await wizard.choose("execution", "BB");
  await wizard.goTo("shaftSize");
  await expect(page.locator(".advice")).toContainText(/BB39.1350.0070 would work with a shortest length of 1350\smm/);
  await cell(page, 39, "B").click();
  await wizard.goTo("review");
  await expect(wizard.code).toHaveText("BB39.1350.0070");
  await expect(wizard.verdict).toHaveText("Fails");
  await expect(wizard.check("staticTorque")).toContainText(/Pass.*268.8\skNm \/ 302\skNm.*= 67.2\skNm/);
  await expect(wizard.check("fatigueTorque")).toContainText(/Pass.*94.08\skNm \/ 224\skNm/);
  await expect(wizard.check("peakTorque")).toContainText(/Pass.*336\skNm \/ 392.6\skNm/);
  await expect(wizard.check("length")).toContainText(/Fail.*BB39 is 1350\smm long at its shortest, but it must fit into 1310\smm/);
  await expect(wizard.check("bearingLife")).toHaveCount(0);
});

test("example II gives the catalogue's bearing life for size 31", async ({ wizard, page }) => {
  await typeDuty(
    wizard,
    "alternating",
    { Power: "2600", "Shaft speed": "750", "Max shaft speed": "750", "Distribution factor Z": "0,66", "Overload factor Ks": "3", "Service factor SF": "5" },
    { "Joint angle": "4", "Shortest working length": "2000", "Longest working length": "2 m", "Required bearing life": "10 000", "Min centre distance": "355" },
  );
  await wizard.goTo("shaftSize");
  await wizard.openFolds();
  await wizard.enter({ "Size that the graphs were read for": "31", "Life constant C": "55000" });
  await expect(wizard.code).toHaveText("BC31.2000.0000");
  await wizard.goTo("review");
  await expect(wizard.check("staticTorque")).toContainText(/= 21.96\skNm/);
  await expect(wizard.check("bearingLife")).toContainText(/Pass.*10\s000\sh \/ 22\s240\sh/);
  await expect(wizard.check("speedAtAngle")).toContainText(/Ask the maker.*table 37/);
  await expect(wizard.step).toContainText("EC.B3101.0230");

  // A constant that was read for size 31 says nothing about size 28.
  await wizard.goTo("shaftSize");
  await cell(page, 28, "B").click();
  await wizard.goTo("review");
  await expect(wizard.check("bearingLife")).toContainText(/Ask the maker.*life constant C of at least/);
});

test("guided choices fill the factors, and say so", async ({ wizard }) => {
  await wizard.open();
  await wizard.button("Size a universal shaft").click();
  await (await wizard.reveal(wizard.field("Shocks"))).selectOption("HS");
  await wizard.field("Starts and reversals").selectOption("M");
  await expect(wizard.remarks("Service factor SF")).toHaveText("Taken as 4, from table 31.");
});

test("BA25 opens from its code with its weight, grease and inertia", async ({ wizard }) => {
  await wizard.open("#/code/BA25.1300.0250");
  await expect(wizard.step).toContainText(/Weight218.7\skg.*inertia1.151\skg·m².*telescope1.5\skg.*bearings0.16\skg/);
});

test("every printed code opens from the box and from its link, offline, unchanged", async ({ wizard, page, server }) => {
  await wizard.openApi();
  await expect(page.locator("html")).toHaveAttribute("data-offline", "ready");
  await server.stop();
  for (const [code, kind] of Object.entries({ "CB18.0795.0140": "universalShaft", "EH.C2201.0295": "companionFlange", "DB.B2201": "spare", "DB.C2201.285": "spare" })) {
    await wizard.open("#/");
    await wizard.pasteCode(code.toLowerCase());
    await expect(wizard.code).toHaveText(code);
    await page.reload();
    await expect(wizard.code).toHaveText(code);
    expect(await page.evaluate((text) => window.millSpindle.decode(text), code)).toMatchObject({ kind, code });
  }
});

test("a flange that is too small for its shaft is mended in one tap", async ({ wizard }) => {
  await wizard.open("#/code/BC31.2000.0000");
  await wizard.goTo("flanges");
  // Size 31 bores to 165 mm in table 10, and to 210 mm in table 17.
  await wizard.enter({ "Driven shaft diameter": "200" });
  await expect(wizard.step).toContainText("EK.B3101.0230");
  await wizard.choose("drivenFlange", "EC");
  await wizard.failure("drivenFlange").getByRole("button").click();
  await wizard.choose("drivenBore", "11");
  await expect(wizard.step).toContainText("EK.B3111.0230");
});

const steep = projectJson([{ ...STAND_5, loadAngleDeg: "5", motorPowerKw: "290", rollNeckDiameterMm: "200", pinionShaftDiameterMm: "200" }]);

test("past 3° one tap shows the universal shafts for the same stand", async ({ wizard, page }) => {
  await openMill(wizard, "1/size", steep);
  await page.locator(".advice").getByRole("link", { name: "Show universal shafts" }).click();
  // Td · SF = 55.37 kNm × 4 needs size 35 (227 kNm), which is also the largest inside Ø385.
  await expect(page.locator(".compare .code").nth(1)).toHaveText("BC35.2300.0000");
  await expect(page.locator(".compare tr", { hasText: /^Diameter/ })).toContainText(/350\smm/);
  await expect(page.locator(".compare tr", { hasText: "Rated angle" })).toContainText("3°15°");
  await wizard.button("Add as a stand").first().click();
  await expect(wizard.code).toHaveText("BC35.2300.0000");
  await wizard.openTool("All stands");
  await expect(page.locator(".stands tbody th")).toHaveText(["Stand 5", "Stand 5, universal"]);
});

testTour("universal shafts", async (wizard, inspect) => {
  await exampleOne(wizard);
  for (const step of ["review", ...STEPS.slice(0, 5)]) {
    await wizard.goTo(step);
    await wizard.openFolds();
    await wizard.page.evaluate(() => scrollTo(0, 0));
    await inspect(step);
  }
  await wizard.page.getByRole("link", { name: "Enquiry", exact: true }).click();
  await wizard.expectStep("enquiry");
  await inspect("enquiry");
  await wizard.open("#/code/EH.C2201.0295");
  await inspect("flange");
  await openMill(wizard, "1/universal", steep);
  await inspect("both answers");
});

test("the code's five parts stand in one row, even on a phone", async ({ wizard, page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await exampleOne(wizard);
  await wizard.openPanel();
  const tops = await page.locator(".segments a").evaluateAll((all) => all.map((one) => one.getBoundingClientRect().top));
  expect(tops).toEqual(Array(5).fill(tops[0]));
});
