/**
 * @file The start screen of index.html, until the app's own replaces it. What the user did there is
 * done again on the app's: the two have the same ways in, named by `data-way`.
 */

/** @type {(target: EventTarget | null) => string | undefined} */
const wayOf = (target) => (target instanceof Element ? target.closest("[data-way]")?.getAttribute("data-way") ?? undefined : undefined);

/** @type {(way: string | undefined) => HTMLElement | null} */
const twinOf = (way) => document.querySelector(`#app [data-way="${way}"]`);

/**
 * Starts to note taps and typing.
 * @returns {() => void} Acts on them. Call it once the app is on screen.
 */
export function takeEarlyInput() {
  const screen = document.getElementById("loading");
  const box = screen?.querySelector("input");
  if (!screen || !box) return () => {};
  // An address that names a page does not lead to the start screen.
  screen.className = /^#\/?[^/]/.test(location.hash) ? "linked" : "listening";
  /** @type {{ chosen?: string, pressed?: string, focused?: EventTarget | null }} */
  const user = {};

  /** @param {string | undefined} way */
  const choose = (way) => {
    user.chosen = way;
    for (const button of screen.querySelectorAll("[data-way]")) button.setAttribute("aria-busy", `${wayOf(button) === way}`);
  };
  screen.addEventListener("click", ({ target }) => wayOf(target) && choose(wayOf(target)));
  screen.addEventListener("submit", (event) => {
    event.preventDefault();
    choose("code");
  });
  box.addEventListener("input", () => choose(undefined));
  screen.addEventListener("focusin", ({ target }) => (user.focused = target));
  screen.addEventListener("pointerdown", ({ target }) => (user.pressed = wayOf(target)));
  addEventListener("pointercancel", () => delete user.pressed);
  addEventListener("pointerup", () => {
    // A tap that began on this screen and ends on the app's makes no click.
    if (!screen.isConnected) twinOf(user.pressed)?.click();
    delete user.pressed;
  });

  return () => {
    const code = document.getElementById("code");
    if (!(code instanceof HTMLInputElement)) return;
    code.value = box.value;
    code.dispatchEvent(new Event("input", { bubbles: true }));
    (user.focused === box ? code : twinOf(wayOf(user.focused ?? null)))?.focus();
    if (user.focused === box) code.setSelectionRange(box.selectionStart, box.selectionEnd);
    if (!user.pressed) twinOf(user.chosen)?.click();
  };
}
