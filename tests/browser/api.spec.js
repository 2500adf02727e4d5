import { apiReady } from "./support/fixtures.js";
import { expect, test } from "./support/wizard.js";

const CODE = "A2FB1C2802300";
const STAND = {
  name: "Stand 5", millType: "oneWayHot", drive: "pinionBox", motorPowerKw: 600, motorBaseRpm: 896, motorMaxRpm: 1600,
  gearRatio: 27, torqueSharePct: 60, continuousOverloadPct: 100, peakOverloadPct: 200, tafPct: 170, serviceFactor: 2.75,
  loadAngleDeg: 1.5, minRollDiameterMm: 385, pinionCentresMm: 430, rollNeckDiameterMm: 220, rollNeckFlatsMm: 165,
  pinionShaftDiameterMm: 220, dbseMm: 2300, shiftingMm: 0, groundTeeth: false, method: "full",
};

const call = (page, name, ...args) => page.evaluate(([name, args]) => window.millSpindle[name](...args), [name, args]);

test.describe("the JavaScript API", () => {
  test("works by the time that it announces itself, once", async ({ page, wizard }) => {
    await page.addInitScript(() => {
      window.heard = [];
      addEventListener("mill-spindle:ready", () => window.heard.push(window.millSpindle.decode("a2f b1 c46 2300")));
    });
    await wizard.openApi();
    expect(await page.evaluate(() => window.heard)).toMatchObject([{ kind: "gearSpindle", code: "A2FB1C4602300", size: 46 }]);
  });

  test("check gives unrounded figures, and names what is missing", async ({ page, wizard }) => {
    await wizard.openApi();
    const { verdict, checks } = await call(page, "check", CODE, STAND);
    expect(verdict).toBe("pass");
    expect(checks.find(({ id }) => id === "fatigueTorque")).toMatchObject({
      status: "pass",
      demand: expect.closeTo((360 * 30 * 27) / (Math.PI * 896), 9),
      capacity: expect.closeTo(107.27, 2),
      unit: "kNm",
    });
    const large = await call(page, "check", "A2FB1C3202300", STAND);
    expect(large.checks.filter(({ status }) => status === "fail")).toMatchObject([{ id: "rollDiameter", demand: 390, capacity: 385 }]);
    const empty = await call(page, "check", CODE, {});
    expect(empty.verdict).toBe("incomplete");
    expect(empty.checks.find(({ id }) => id === "rollDiameter")).toMatchObject({ status: "missing", needs: ["minRollDiameterMm"] });
  });

  test("select lists the best first, with head C for ground teeth", async ({ page, wizard }) => {
    await wizard.openApi();
    const selection = await call(page, "select", "A2FB1C4602300", STAND);
    expect(selection[0]).toEqual({ code: CODE, verdict: "pass" });
    const ground = selection.filter(({ code }) => "AB".includes(code[5]));
    expect(new Set(ground.map(({ code }) => code[0]))).toEqual(new Set(["C"]));
  });

  test("bad input throws an Error that names the field and the cause, and does no harm", async ({ page, wizard }) => {
    await wizard.openExample();
    await apiReady(page);
    const badStands = [
      [{ motorPower: 600 }, /motorPower: unknown key/],
      [{ motorPowerKw: "600" }, /motorPowerKw: .*must be a number/],
      [{ motorPowerKw: [600] }, /motorPowerKw: .*must be a number/],
      [{ groundTeeth: 1 }, /groundTeeth: .*true or false/],
      [{ millType: "warm" }, /millType: .*not an option/],
      [{ gearRatio: NaN }, /gearRatio: .*finite/],
      [{ gearRatio: Infinity }, /gearRatio: .*finite/],
      [{ minRollDiameterMm: -385 }, /minRollDiameterMm: .*(greater than zero|at least)/],
      [{ motorBaseRpm: 0 }, /motorBaseRpm: .*greater than zero/],
      ...[null, undefined, "stand", 5, []].map((stand) => [stand, /must be a plain object/]),
    ];
    const cases = [
      ["decode", ["AZFB1C4602300"], /Roll-end bore: found “Z”/],
      ["decode", [46], /code must be a string/],
      ["decode", [""], /Type a code/],
      ...["check", "select"].flatMap((name) => [
        [name, ["A2FB1C", STAND], /Size: the code ends before it/],
        ...badStands.map(([stand, message]) => [name, [CODE, stand], message]),
      ]),
    ];
    for (const [name, args, message] of cases) {
      const thrown = await page.evaluate(([name, args]) => {
        try {
          return window.millSpindle[name](...args);
        } catch (error) {
          return error instanceof Error && error.message;
        }
      }, [name, args]);
      expect.soft(thrown).toMatch(message);
    }
    expect((await call(page, "check", CODE, STAND)).verdict).toBe("pass");
    await wizard.enter({ "Motor power": "9000" });
    await expect(wizard.verdict).toHaveText("Fails");
  });
});
