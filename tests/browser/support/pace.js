/** @file A test taps faster than a person can, and the app ignores a second tap at one place. */

/** Runs in the page. It makes each tap a first tap, as anything typed before it would. */
export function tapDeliberately() {
  for (const type of ["pointerdown", "keydown"]) addEventListener(type, () => dispatchEvent(new Event("input")), true);
}

/** Taps an element's place twice, 150 ms apart by the events' own clock, however slow the machine is. A finger strays further than a mouse. */
export async function doubleTap(page, element, { byFinger = false } = {}) {
  await element.hover();
  const { x, y, width, height } = await element.boundingBox();
  const [session, start] = [await page.context().newCDPSession(page), Date.now() / 1000];
  for (const [after, stray] of [[0, 0], [0.15, byFinger ? 18 : 3]]) {
    const [point, timestamp] = [{ x: x + width / 2 + stray, y: y + height / 2 }, start + after];
    await page.waitForTimeout(after * 1000);
    for (const isDown of [true, false]) {
      if (byFinger) await session.send("Input.dispatchTouchEvent", { type: isDown ? "touchStart" : "touchEnd", touchPoints: isDown ? [point] : [], timestamp });
      else await session.send("Input.dispatchMouseEvent", { type: isDown ? "mousePressed" : "mouseReleased", ...point, button: "left", clickCount: 1, timestamp });
    }
  }
}

/** Keeps the worker's jobs from starting. The function that it returns lets them go. A reload ends it too. */
export async function holdJobs(page) {
  await page.evaluate(() => {
    const [{ postMessage }, held] = [Worker.prototype, []];
    Worker.prototype.postMessage = function (message) {
      held.push([this, message]);
    };
    window.releaseJobs = () => {
      Worker.prototype.postMessage = postMessage;
      for (const [worker, message] of held) worker.postMessage(message);
    };
  });
  return () => page.evaluate(() => window.releaseJobs());
}
