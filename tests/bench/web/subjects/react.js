import { createElement } from "react";
import { createRoot } from "react-dom/client";
import { useInView } from "react-intersection-observer";

/** @param {{ index: number }} props */
function Row({ index }) {
  const { ref, inView } = useInView();
  return createElement("div", { ref, className: inView ? "row on" : "row" }, index);
}

/** @type {Subject["mount"]} */
export function mount(root, { count }) {
  const rows = Array.from({ length: count }, (_, index) => createElement(Row, { key: index, index }));
  createRoot(root).render(rows);
}
