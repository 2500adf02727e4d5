/** @file Keeps a tapped control under the finger when a message appears above it. WebKit has no scroll anchoring to do so. */

export function anchorTaps() {
  if (!CSS.supports("overflow-anchor", "auto")) addEventListener("click", holdInPlace, true);
}

/** @param {MouseEvent} event */
function holdInPlace({ target }) {
  if (!(target instanceof Element) || !target.closest(".step")) return;
  const { top } = target.getBoundingClientRect();
  const scrolled = scrollY;
  requestAnimationFrame(() => {
    const now = target.getBoundingClientRect();
    // Where the app has removed the control or scrolled the page, it has its reasons.
    if (now.height > 0 && scrollY === scrolled) scrollBy(0, now.top - top);
  });
}
