/** @file Every control that creates, deletes, overwrites or sends gives with two taps what it gives with one. */
import { INSPECTIONS, KEY, LOG, STANDS, STAND_5, openShelf, projectJson } from "./support/mill.js";
import { doubleTap } from "./support/pace.js";
import { CONTACT, expect, states, test } from "./support/receiver.js";

const FIRST = { ...STAND_5, ...INSPECTIONS, ...LOG, installedCode: "A2AB1C2802300", "chart.draft.date": "2027-06-01" };
const projectNamed = (projectName) => projectJson([FIRST, STANDS[1], { ...STAND_5, name: "Stand 7", dbseMm: undefined }], { details: { ...CONTACT, projectName } });

const tap = (name) => (wizard) => wizard.button(name).click();
const fill = (selector, text) => (wizard) => wizard.page.locator(selector).fill(text);
async function refuseEnquiry(wizard) {
  await wizard.button("Send enquiry").click();
  await expect(states(wizard.page)).toHaveText(["Refused"]);
}
const pasteList = (name) => async (wizard) => {
  await wizard.page.locator("#list-cells").fill(`Stand\tPower [kW]\n${name}\t700`);
  await expect(wizard.page.locator(".import progress")).toHaveCount(0);
};

/** Each is the page, the button, and what has to be done before. */
const CONTROLS = [
  ["", "Size a gear spindle"],
  ["", "Open stand 5"],
  ["", "Open", fill("#code", "A2FB1C4602300")],
  ["", "Duplicate Mill c"],
  ["", "Move Mill c down"],
  ["", "Move Mill a up"],
  ["", "Delete Mill c"],
  ["", "Undo delete", tap("Delete Mill c")],
  ["", "Restore Mill c", tap("Delete Mill b"), tap("Delete Mill c"), (wizard) => wizard.page.getByText("Deleted projects").click()],
  ["overview", "Add a stand"],
  ["overview", "Duplicate Stand 5"],
  ["overview", "Move Stand 5 down"],
  ["overview", "Move Stand 7 up"],
  ["overview", "Delete Stand 5"],
  ["overview", "Undo this", tap("Delete Stand 5"), tap("Delete Stand 6")],
  ["overview", "Fill down", (wizard) => wizard.page.locator("#cell-1-motorPowerKw").click()],
  ["overview", "Set", fill("#lack-dbseMm", "2000")],
  ["overview", "Set for all", (wizard) => wizard.page.locator("#set-field").selectOption("motorPowerKw"), fill("#set-value", "700")],
  ["overview", "Use for these stands"],
  ["overview", "Send enquiry"],
  ["overview", "Share or e-mail instead"],
  ["overview", "Export project file"],
  ["overview", "Try again", refuseEnquiry],
  ["overview", "Remove", refuseEnquiry],
  ["overview", "Remove it unsent?", refuseEnquiry, tap("Remove")],
  ["import", "Import 1 stand", pasteList("A")],
  ["import", "Update the mill", pasteList("Stand 5")],
  ["import", "Add all as new stands", pasteList("Stand 5")],
  ["1/compare", "Use this design"],
  ["1/service/chart", "Save entry"],
  ["1/service/chart", "Cancel", tap("Edit 1 Feb 2027")],
  ["1/service/chart", "Delete 1 Mar 2027"],
  ["1/installed/log", "Remove the log"],
  ["1/driveline", "Take figures from this stand"],
];

/** Runs in the page. Ids that hold a time are left out. */
function snapshot() {
  const timeless = (text) => text.replace(/[0-9a-f]{15}|\d{8}:/g, "");
  const items = [localStorage, sessionStorage].flatMap(Object.entries).filter(([key]) => /:(project|deleted|visit):|:order/.test(key));
  const texts = (selector) => [...document.querySelectorAll(selector)].map((element) => element.textContent);
  return {
    items: items.map((item) => timeless(item.join(" "))).sort(),
    page: timeless(location.hash),
    said: texts(".banners p, .last-change p, .error, .posted :is(.badge, button)"),
  };
}

test.use({ isHurried: true });

test("two taps, 150 ms apart, leave the state that one tap gives", async ({ wizard, page, receiver }) => {
  test.slow();
  receiver.answer = [403];
  let downloads = 0;
  page.on("download", () => downloads++);
  await page.addInitScript(() => delete Navigator.prototype.canShare);
  const items = ["a", "b", "c"].map((id) => [KEY + id, projectNamed(`Mill ${id}`)]);

  async function stateAfter(act, [path, name, ...steps]) {
    await page.goto("icon.svg");
    await page.evaluate(async (all) => {
      for (const storage of [localStorage, sessionStorage]) storage.clear();
      for (const item of all) localStorage.setItem(...item);
      for (const { name } of await indexedDB.databases()) await new Promise((done) => (indexedDB.deleteDatabase(name).onsuccess = done));
    }, items);
    await wizard.open(path && `#/project/a/${path}`);
    for (const step of steps) {
      await step(wizard);
      await page.keyboard.press("Shift");
    }
    [downloads, receiver.posts] = [0, []];
    const before = await page.evaluate(snapshot);
    await act(wizard.button(name).first());
    const state = async () => ({ ...(await page.evaluate(snapshot)), downloads, posts: receiver.posts.length });
    await expect.poll(state, { message: `${name} does something` }).not.toEqual({ ...before, downloads: 0, posts: 0 });
    return state;
  }

  /** The state once no work is under way, and it has stopped changing. */
  async function settled(state) {
    let last;
    await expect(async () => {
      await expect(page.locator(".task, .part-status").or(states(page).filter({ hasText: "Sending" }))).toHaveCount(0);
      const earlier = last;
      last = await state();
      expect(last).toEqual(earlier);
    }).toPass({ intervals: [250] });
    return last;
  }

  for (const control of CONTROLS) {
    const once = await settled(await stateAfter((button) => button.click(), control));
    const twice = await settled(await stateAfter((button) => doubleTap(page, button), control));
    expect.soft(twice, control[1]).toEqual(once);
  }
});

test("Undo and the grid's pages take taps in a run", async ({ wizard, page }) => {
  await wizard.open();
  await page.evaluate((item) => localStorage.setItem(...item), [`${KEY}a`, projectJson(Array.from({ length: 70 }, (_, at) => ({ name: `S${at + 1}` })))]);
  await wizard.open("#/project/a/overview");
  for (const id of [1, 2]) await page.locator(`#cell-${id}-motorPowerKw`).fill("600");
  await doubleTap(page, wizard.button("Undo"));
  await expect(wizard.button("Undo")).toBeDisabled();
  await doubleTap(page, wizard.button("Next"));
  await expect(page.locator(".pages")).toContainText("61 to 70");
});

test.describe("on a touch screen", () => {
  test.use({ hasTouch: true, isMobile: true });

  test("a finger that strays onto the row that has moved under it does nothing @layout", async ({ wizard, page }) => {
    await openShelf(wizard, ["Bar mill", "Rod mill"]);
    await doubleTap(page, wizard.button("Move Rod mill down"), { byFinger: true });
    // A later tap shows that both have been dealt with.
    await page.keyboard.press("Shift");
    await wizard.button("Delete Rod mill").tap();
    await expect(page.locator(".shelf > ul > li")).toHaveText([/^Bar mill/, /Rod mill was deleted/]);
  });
});
