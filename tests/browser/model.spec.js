import { testTour } from "./support/accessibility.js";
import { offlineReady } from "./support/fixtures.js";
import { STAND_5, download, openMill, projectJson } from "./support/mill.js";
import { readSteps } from "./support/readers.js";
import { expect, test } from "./support/wizard.js";

const WEARING = { ...STAND_5, maxRollDiameterMm: "450", shiftingMm: "100" };

/** Counts the pictures that are put on any canvas, and takes WebGL away. */
function watchCanvases(page) {
  return page.addInitScript(() => {
    const [{ getContext }, { putImageData }] = [HTMLCanvasElement.prototype, CanvasRenderingContext2D.prototype];
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind === "2d" ? getContext.call(this, kind, ...rest) : null;
    };
    window.paints = 0;
    CanvasRenderingContext2D.prototype.putImageData = function (...all) {
      window.paints++;
      putImageData.apply(this, all);
    };
  });
}

/** The picture at rest: the shares of it that are painted and red, and a sum of its pixels. */
async function picture(page) {
  const canvas = page.locator("canvas");
  await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
  await expect.poll(() => canvas.evaluate((own) => own.width / own.clientWidth)).toBeGreaterThan(1.6);
  return canvas.evaluate((own) => {
    const { data } = own.getContext("2d").getImageData(0, 0, own.width, own.height);
    let [painted, red, sum] = [0, 0, 0];
    for (let at = 0; at < data.length; at += 4) {
      painted += data[at + 3] / 255;
      red += data[at] > 2 * data[at + 2] ? 1 : 0;
      sum = (sum * 31 + data[at + 1]) % 1e9;
    }
    return { painted: (4 * painted) / data.length, red: (4 * red) / data.length, sum };
  });
}

test("offline and without WebGL, the view turns and the file downloads @layout", async ({ page, wizard, server }) => {
  await watchCanvases(page);
  await wizard.open();
  await offlineReady(page);
  await server.stop();
  await page.reload();
  await wizard.button("Open stand 5").click();
  await wizard.goTo("model");
  const seen = [await picture(page)];
  expect(seen[0].painted).toBeGreaterThan(0.08);

  await page.locator("canvas").hover();
  const { x, y, width, height } = await page.locator("canvas").boundingBox();
  await page.mouse.down();
  await page.mouse.move(x + width * 0.8, y + height * 0.6, { steps: 4 });
  await page.mouse.up();
  seen.push(await picture(page));
  for (const key of ["ArrowLeft", "+", "Home"]) {
    await page.locator("canvas").press(key);
    seen.push(await picture(page));
  }
  expect(new Set(seen.map(({ sum }) => sum)).size).toBe(4);
  expect(seen[4]).toEqual(seen[0]);
  await wizard.button("Half section").click();
  expect((await picture(page)).sum).not.toBe(seen[0].sum);

  const file = await download(page, "Download STEP");
  expect(file.name).toBe("Stand 5.step");
  const paints = await page.evaluate(() => window.paints);
  expect(readSteps([file.path])).toMatchObject([{ name: expect.stringMatching(/^A2AB1C2802300 [0-9A-F]{8}$/), faults: [], parts: { length: 3 } }]);
  expect(await page.evaluate(() => window.paints)).toBe(paints);
});

test("the sliders run the rolls from new to worn and through their shifting", async ({ page, wizard }) => {
  await openMill(wizard, "1/model", projectJson([{ ...WEARING, size: "28", material: "C", rollHead: "A", pinionHead: "B" }]));
  const [readings, canvas] = [page.locator(".model .figures"), page.locator("canvas")];
  // atan(10 / 2150), and 450 less the head's 340.
  await expect(readings).toContainText(/0\.27°.*450\smm.*110\smm.*65\smm/);
  await wizard.field("Rolls, from new to worn").fill("100");
  await expect(readings).toContainText(/0\.6°.*385\smm.*45\smm/);
  await wizard.field("Shifting").fill("0");
  // atan(22.5 / 2050)
  await expect(canvas).toHaveAccessibleName(/in 3D\. Angle: 0\.63°, Roll centres: 385.mm, Gap at the roll end: 45.mm/);
});

test("the file as installed has the position on screen", async ({ page, wizard }) => {
  await openMill(wizard, "1/model", projectJson([WEARING]));
  const opening = await download(page, "Download STEP as installed");
  await wizard.field("Rolls, from new to worn").fill("100");
  const worn = await download(page, "Download STEP as installed");
  const centres = ({ parts }) => {
    const [upper, lower] = parts.filter((part) => part.name.startsWith("Roll (")).map(({ box }) => (box[1] + box[4]) / 2);
    return Math.round(upper - lower);
  };
  expect(readSteps([opening.path, worn.path]).map(centres)).toEqual([450, 385]);
});

test("it follows the design, marks a part that fails, and a tap leads to the part's choice @layout", async ({ page, wizard }) => {
  await wizard.open("#/code/A2AB1C2802300");
  await wizard.goTo("model");
  expect((await picture(page)).red).toBe(0);
  await wizard.enter({ "Min roll diameter": "330", "Pinion centres": "430" });
  await expect(page.locator(".model .figures")).toContainText("Overlap of 10 mm");
  await expect(page.locator(".parts a", { hasText: "Fail" })).toHaveText([/Roll head A/]);
  await wizard.button("From the side").click();
  expect((await picture(page)).red).toBeGreaterThan(0.005);
  await page.locator("canvas").scrollIntoViewIfNeeded();
  const mark = await page.locator(".failure-marks span").first().boundingBox();
  await page.mouse.click(mark.x + mark.width / 2, mark.y + mark.height / 2);
  await expect(page.locator('[data-picker="rollHead"]')).toBeVisible();
});

test("two fingers zoom", async ({ page, wizard }) => {
  await openMill(wizard, "1/model");
  const before = await picture(page);
  const { x, y, width, height } = await page.locator("canvas").boundingBox();
  const session = await page.context().newCDPSession(page);
  const fingers = (apart) => [-apart, apart].map((by, id) => ({ id, x: x + width / 2 + by, y: y + height / 2 }));
  for (const [type, touchPoints] of [["touchStart", fingers(80)], ["touchMove", fingers(60)], ["touchMove", fingers(40)], ["touchEnd", []]]) {
    await session.send("Input.dispatchTouchEvent", { type, touchPoints });
  }
  expect((await picture(page)).painted / before.painted).toBeCloseTo(0.25, 1);
  await wizard.expectStep("model");
});

test("without a size or a length, the view and the download say what is missing", async ({ page, wizard }) => {
  await openMill(wizard, "1/model", projectJson([{}, { ...STAND_5, dbseMm: "" }]));
  await expect(page.locator(".model")).toContainText("There is no size to draw yet");
  await wizard.open("#/project/a/2/review");
  await wizard.button("Download STEP").click();
  await expect(wizard.banners).toContainText("needs the distance between shaft ends");
});

testTour("the 3D view", async (wizard, inspect) => {
  await openMill(wizard, "1/model", projectJson([{ ...WEARING, size: "22", material: "C" }]));
  await wizard.button("Half section").click();
  await inspect("a design that fails");
});
