/**
 * @file Ignores the second tap of a double tap, on every page. The first may have put another control under the finger, so it is the
 * place that counts. A control that is meant to be tapped in a run has `data-repeats`.
 */

const DOUBLE_TAP_MS = 500;
/** How far the second tap strays, in CSS pixels. Neighbouring buttons are 44 apart. */
const STRAY = { mouse: 8, finger: 32 };
const GUARDED = ":is(button, a[href]):not([data-repeats], [aria-expanded], [aria-pressed])";

/** @type {{ control: Element, x: number, y: number, until: number } | undefined} */
let first;
let stray = STRAY.finger;

/**
 * @param {MouseEvent} event
 * @param {Element} target
 * @returns {{ x: number, y: number }} A key or a screen reader gives no point, and so taps the control's middle.
 */
function pointOf({ detail, clientX, clientY }, target) {
  if (detail > 0) return { x: clientX, y: clientY };
  const { left, top, width, height } = target.getBoundingClientRect();
  return { x: left + width / 2, y: top + height / 2 };
}

/** @param {MouseEvent} event */
function guard(event) {
  const { target } = event;
  if (!(target instanceof Element)) return;
  const point = pointOf(event, target);
  if (first && event.timeStamp < first.until && (first.control.contains(target) || Math.hypot(point.x - first.x, point.y - first.y) <= stray)) {
    event.preventDefault();
    event.stopImmediatePropagation();
  } else if (event.type === "click") {
    const control = target.closest(GUARDED);
    if (!control) return;
    const tap = (first = { control, ...point, until: Infinity });
    // The time runs from when the app has dealt with the tap, which on a slow tablet can take as long again.
    setTimeout(() => (tap.until = performance.now() + DOUBLE_TAP_MS));
  }
}

export function ignoreSecondTaps() {
  addEventListener("pointerdown", ({ pointerType }) => (stray = pointerType === "mouse" ? STRAY.mouse : STRAY.finger), true);
  // The press would move the focus, or open a list.
  addEventListener("mousedown", guard, true);
  addEventListener("click", guard, true);
  const forget = () => (first = undefined);
  addEventListener("input", forget, true);
  addEventListener("keydown", ({ key }) => key === "Enter" || key === " " || forget(), true);
}
