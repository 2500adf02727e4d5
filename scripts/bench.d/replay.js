/** @file Takes the app out of a page and replays its writes, to time the browser's share of a key. */
import { textsAfter } from "./example.js";

/**
 * Runs in the page: notes each key's writes, outside the parts that are left out.
 * @param {string} leftOut A selector.
 */
function record(leftOut) {
  /** @type {(() => void)[][]} */
  const writes = [];
  /** @type {(node: Node) => [Node, string | null][]} */
  const textsIn = (node) => (node instanceof Text ? [[node, node.data]] : [...node.childNodes].flatMap(textsIn));
  /** @type {(change: MutationRecord) => () => void} */
  const again = ({ type, target, attributeName, addedNodes }) => {
    if (type === "characterData") {
      const text = target.nodeValue;
      return () => (target.nodeValue = text);
    }
    const element = /** @type {Element} */ (target);
    if (attributeName) {
      const value = element.getAttribute(attributeName);
      if (attributeName === "style") return () => (/** @type {HTMLElement} */ (element).style.cssText = value ?? "");
      return () => (value === null ? element.removeAttribute(attributeName) : element.setAttribute(attributeName, value));
    }
    const [children, texts] = [[...element.childNodes], [...addedNodes].flatMap(textsIn)];
    return () => {
      // A later key may have reworded what this one adds.
      for (const [node, text] of texts) node.nodeValue = text;
      for (const child of [...element.childNodes]) if (!children.includes(child)) child.remove();
      children.forEach((child, at) => element.childNodes[at] === child || element.insertBefore(child, element.childNodes[at] ?? null));
    };
  };
  const observer = new MutationObserver((changes) => {
    const kept = changes.filter(({ target }) => !(target instanceof Element ? target : target.parentElement)?.closest(leftOut));
    writes.at(-1)?.push(...kept.map(again));
  });
  observer.observe(document.body, { subtree: true, attributes: true, characterData: true, childList: true });
  const begin = () => writes.push([]);
  addEventListener("keydown", begin, true);

  let next = 0;
  return {
    takeOver() {
      observer.disconnect();
      removeEventListener("keydown", begin, true);
      // The parts keep their room, as they would if another thread drew them.
      for (const part of /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll(leftOut))) {
        Object.assign(part.style, { display: "block", height: `${part.offsetHeight}px`, contentVisibility: "hidden" });
      }
      addEventListener("beforeinput", (event) => event.stopPropagation(), true);
      /** @param {Event} event */
      const replay = (event) => {
        event.stopPropagation();
        for (const write of writes[next++ % writes.length]) write();
      };
      addEventListener("input", replay, true);
    },
    rewind() {
      next = 0;
    },
  };
}

/**
 * From now on the app hears no key, and each key repeats the writes that the app made for it.
 * @param {import("@playwright/test").Page} page
 * @param {string[]} keys One round, which leaves the field as it found it.
 * @param {string} leftOut Selects the parts that are neither written nor drawn.
 * @returns {Promise<() => Promise<void>>} Goes back to the first key.
 */
export async function replayWrites(page, keys, leftOut) {
  const recording = await page.evaluateHandle(record, leftOut);
  const results = async () => JSON.stringify(await textsAfter(page, keys, ".summary, .checks, .advice"));
  const original = await results();
  await recording.evaluate((own) => own.takeOver());
  if ((await results()) !== original) throw new Error("The replay does not show what the app showed");
  return () => recording.evaluate((own) => own.rewind());
}
