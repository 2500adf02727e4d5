/** @file A made-up mill of several stands, and ways to put it on the device and get files back. */
import { readFileSync } from "node:fs";
import { expect } from "./fixtures.js";

export const KEY = "mill-spindle:project:";

export const STAND_5 = {
  name: "Stand 5",
  millType: "oneWayHot",
  motorPowerKw: "600",
  motorBaseRpm: "896",
  motorMaxRpm: "1600",
  gearRatio: "27",
  loadAngleDeg: "1.5",
  minRollDiameterMm: "385",
  pinionCentresMm: "430",
  rollNeckDiameterMm: "220",
  pinionShaftDiameterMm: "220",
  dbseMm: "2300",
};

/** At 630 kW, Td = 108.8 kNm is past size 28's 107.3 and within size 29's 320 / 2.75 = 116.4. */
export const STANDS = [STAND_5, { ...STAND_5, name: "Stand 6", motorPowerKw: "630" }, { name: "Stand 7", gearRatio: "4:" }];

export function projectJson(stands = STANDS, { version = 2, catalogue = "197C + 2009", details = { projectName: "Rod mill" } } = {}) {
  const sorted = (fields) => Object.fromEntries(Object.entries(fields).sort(([a], [b]) => (a < b ? -1 : 1)));
  const numbered = stands.map((fields, place) => ({ id: place + 1, fields: sorted(fields) }));
  return JSON.stringify({ format: "mill-spindle-project", version, project: { catalogue, details: sorted(details), stands: numbered } });
}

/** Stores a project under the id `a`, and opens one of its pages. */
export async function openMill(wizard, path = "overview", json = projectJson()) {
  await wizard.open();
  await wizard.page.evaluate(([key, text]) => localStorage.setItem(key, text), [`${KEY}a`, json]);
  await wizard.open(`#/project/a/${path}`);
  await expect(wizard.page.locator("main.start")).toHaveCount(0);
}

/** The text of every project on the device. */
export function stored(page) {
  return page.evaluate((prefix) => Object.keys(localStorage).filter((key) => key.startsWith(prefix)).map((key) => localStorage[key]), KEY);
}

/** Clicks a button and returns the download that follows. */
export async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name, exact: true }).click()]);
  const path = await file.path();
  return { name: file.suggestedFilename(), path, bytes: readFileSync(path) };
}

/** The stands of every project on the device, each as its `id` and fields. */
export async function storedStands(page) {
  return (await stored(page)).flatMap((json) => JSON.parse(json).project.stands.map(({ id, fields }) => ({ id, ...fields })));
}

/** Stores projects under the ids `p0`, `p1` and so on, which are listed the last first, and shows the start screen. */
export async function openShelf(wizard, names) {
  await wizard.open();
  const items = names.map((projectName, place) => [`${KEY}p${place}`, projectJson(STANDS, { details: { projectName } })]);
  await wizard.page.evaluate((all) => all.forEach(([key, json]) => localStorage.setItem(key, json)), items);
  await wizard.page.reload();
  await expect(wizard.saved.first()).toBeVisible();
}

export const linkTo = (fields) => `#/stand/2/${Buffer.from(JSON.stringify(fields)).toString("base64url")}`;

/** Three inspections, as a stand's fields. */
export const INSPECTIONS = Object.fromEntries([1, 2, 3].flatMap((id) => [[`chart.${id}.date`, `2027-0${id}-01`], [`chart.${id}.incidents`, `Cobble ${id}`]]));

/** A torque log, as a stand's fields. */
export const LOG = {
  logPlace: "spindle",
  logPeakKnm: "200",
  logTorqueKnm: "90",
  logStepS: "0.002",
  "log.record": JSON.stringify({ file: "night shift.csv", column: "Torque", samples: 3, duration: 1, trace: { band: 0.5, bands: [[0, 90], [0, 200]] } }),
};

/** Takes the likely answer to each question about the list on screen, and returns their number. */
export async function answerAll(page) {
  await expect(page.locator(".outcome-of-import")).toBeVisible();
  let count = 0;
  for (const question of await page.locator("#questions > .asked").all()) {
    await question.locator(".answers button").first().click();
    await expect(question).not.toHaveClass(/open/);
    count++;
  }
  return count;
}
