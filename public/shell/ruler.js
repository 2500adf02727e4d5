/** @file In a frame that is taller than the window, finds the part that can be seen. Banners and dialogs stay within it. */

/** An observer reports only when a share of its element changes, so one element would miss most scrolling. */
const MARKS = 60;
const STEPS = 40;

export function followHostScroll() {
  if (parent === window) return;
  const ruler = Object.assign(document.createElement("div"), { id: "ruler" });
  /** @type {Map<Element, DOMRectReadOnly>} What is seen of each mark that is in view. */
  const seen = new Map();
  const observer = new IntersectionObserver(
    (changes) => {
      for (const { target, isIntersecting, intersectionRect } of changes) {
        if (isIntersecting) seen.set(target, intersectionRect);
        else seen.delete(target);
      }
      if (seen.size === 0) return;
      const top = Math.ceil(Math.min(...Array.from(seen.values(), (part) => part.top)));
      const bottom = Math.floor(Math.max(...Array.from(seen.values(), (part) => part.bottom)));
      const { style } = document.documentElement;
      style.setProperty("--seen-top", `${top}px`);
      style.setProperty("--seen-height", `${bottom - top}px`);
    },
    { threshold: Array.from({ length: STEPS + 1 }, (_, step) => step / STEPS) },
  );
  const marks = Array.from({ length: MARKS }, () => ruler.appendChild(document.createElement("div")));
  const measure = () => {
    observer.disconnect();
    for (const mark of marks) observer.observe(mark);
  };
  // A new height moves every mark, also those whose share in view stays the same.
  addEventListener("resize", measure);
  measure();
  document.body.append(ruler);
}
