/** @file Paper shows what is folded away on screen. */

export function unfoldForPrint() {
  addEventListener("beforeprint", () => {
    const closed = [...document.querySelectorAll("details:not([open])")];
    for (const fold of closed) fold.setAttribute("open", "");
    addEventListener("afterprint", () => closed.forEach((fold) => fold.removeAttribute("open")), { once: true });
  });
}
