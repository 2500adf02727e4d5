/** @file A seeded walk of a user in a hurry. It loses no stand out of sight, and delivers no enquiry under two ids. */
import { appReady, offlineReady } from "./support/fixtures.js";
import { STANDS, linkTo, openMill, projectJson } from "./support/mill.js";
import { CONTACT, expect, test } from "./support/receiver.js";

const STEPS = 220;
const SEED = Number(process.env.SEED ?? 22);
/** What may be tapped, by kind, so that each kind is as likely as the others in any language. */
const TAPS = [
  '.stands [id^="delete-"]',
  '.stands [id^="duplicate-"]',
  '.stands :is([id^="up-"], [id^="down-"])',
  ".stands tbody th a",
  '.shelf :is([id^="delete-"], [id^="duplicate-"])',
  ".saved, .shelf .gap button",
  ".last-change button, .masthead .actions button",
  ".stepper ol a",
  '.stepper a[href$="/enquiry"]',
  ".sending .primary",
  '.overview a[href$="/import"]',
  ".outcome-of-import .primary",
  ".trail a, .brand",
];

/** Park and Miller's generator. The function that it gives picks one of a list. */
function picker(seed) {
  let state = seed;
  return (all) => all[(state = (state * 48_271) % 2_147_483_647) % all.length];
}

/** Runs in the page, once it is drawn. A stand is `project/id`. */
async function observe() {
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const standsOf = (prefix) =>
    Object.keys(localStorage).filter((key) => key.startsWith(prefix)).flatMap((key) => JSON.parse(localStorage[key]).project.stands.map(({ id }) => `${key.split(":").at(-1)}/${id}`));
  const isOnOverview = Boolean(document.querySelector("main.overview"));
  return { saved: standsOf("mill-spindle:project:"), binned: standsOf("mill-spindle:deleted:"), isTold: isOnOverview && Boolean(document.querySelector(".last-change")) };
}

test("a hurried walk loses no stand out of sight, and delivers no enquiry under two ids", async ({ wizard, page, receiver, server }) => {
  const pick = picker(SEED);
  const log = [];
  await openMill(wizard, "overview", projectJson(STANDS, { details: CONTACT }));
  await offlineReady(page);

  /** The controls on screen that match, once a list that is being read or sized has its own. */
  async function present(selector) {
    await expect(page.locator(".part-status, main progress:visible:not(.budget *)")).toHaveCount(0);
    return page.locator(selector).filter({ visible: true }).all();
  }
  async function tap() {
    await present("main");
    const kinds = await page.evaluate((all) => all.filter((kind) => [...document.querySelectorAll(kind)].some((one) => one.checkVisibility())), TAPS);
    const control = pick(await present(pick(kinds)));
    const id = await control.getAttribute("id");
    await control.dispatchEvent("pointerdown");
    await control.dispatchEvent("click");
    return `tap ${id ?? control}`;
  }
  async function type() {
    const box = pick(await present('#list-cells, #motorPowerKw, #message, #cell-1-gearRatio, #code'));
    await box?.fill((await box.getAttribute("id")) === "list-cells" ? "Stand\tPower [kW]\nA\t600\nB\t700" : pick(["20", "700"]));
  }
  async function travel(go) {
    await go();
    if (!page.url().startsWith(server.url)) await page.goForward();
    await appReady(page);
  }
  async function choose(id, attribute, values) {
    const value = pick(values);
    await page.locator(id).selectOption(value);
    await expect(page.locator("html")).toHaveAttribute(attribute, value);
  }
  const ACTIONS = {
    tap,
    type,
    undo: () => page.keyboard.press("Control+z"),
    redo: () => page.keyboard.press("Control+y"),
    back: () => travel(() => page.goBack()),
    forward: () => travel(() => page.goForward()),
    reload: () => travel(() => page.reload()),
    language: () => choose("#language", "lang", ["en", "de", "it", "ru"]),
    units: () => choose("#unit-system", "data-units", ["metric", "us"]),
    link: () => wizard.open(linkTo(STANDS[0])),
    mill: () => wizard.open("#/project/a/overview"),
    send: async () => (await present(".sending .primary"))[0]?.click(),
  };
  const WEIGHTED = [...Object.keys(ACTIONS), ...Array(8).fill("tap"), "undo", "undo", "type", "send", "send", "mill"];

  let [before, removals] = [await page.evaluate(observe), 0];
  for (let step = 0; step < STEPS; step++) {
    const name = pick(WEIGHTED);
    receiver.answer = pick([[204], [204], [503]]);
    const done = await ACTIONS[name]();
    log.push(name === "tap" ? done : name);
    const after = await page.evaluate(observe);
    for (const stand of before.saved.filter((one) => !after.saved.includes(one))) {
      const [project, id] = stand.split("/");
      const isInBin = log.at(-1) === `tap delete-${project}` && after.binned.includes(stand);
      const isMeant = log.at(-1) === `tap delete-${id}` || /^(undo|redo)$|last-change/.test(log.at(-1));
      expect(isInBin || (isMeant && after.isTold), `stand ${stand} went after: ${log.slice(-6).join(", ")}`).toBe(true);
      removals++;
    }
    before = after;
  }

  const idsByText = new Map();
  for (const form of receiver.posts) {
    const text = await form.get("project").text();
    idsByText.set(text, new Set(idsByText.get(text)).add(form.get("id")));
  }
  expect([...idsByText.values()].filter((ids) => ids.size > 1)).toEqual([]);
  expect(Math.min(removals, idsByText.size), "the walk deletes and sends").toBeGreaterThan(1);
});
