/** @file In a frame that is taller than the window, finds the top of the part that can be seen. The banners stick to it. */

/** An observer reports only when a share of its element changes, so one element would miss most scrolling. */
const MARKS = 60;
const STEPS = 40;

export function followHostScroll() {
  if (parent === window) return;
  const ruler = Object.assign(document.createElement("div"), { id: "ruler" });
  /** @type {Map<Element, number>} The top of what is seen of each mark. */
  const tops = new Map();
  const observer = new IntersectionObserver(
    (changes) => {
      for (const { target, isIntersecting, intersectionRect } of changes) tops.set(target, isIntersecting ? intersectionRect.top : Infinity);
      const top = Math.min(...tops.values());
      if (top < Infinity) document.documentElement.style.setProperty("--seen-top", `${Math.ceil(top)}px`);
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
