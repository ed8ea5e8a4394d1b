/** What to put on the page. `kind` and `grouped` choose among the Yew pages. */
interface Content {
  count: number;
  layout: "grid" | "rows" | "photos";
  kind?: string;
  grouped?: boolean;
  /** Images take their height from their width, as under a CSS reset. */
  fluid?: boolean;
}

/** A library under test, ready to fill the page. */
interface Subject {
  mount(root: HTMLElement, content: Content): void;
  wasmBytes?(): number;
}

interface Window {
  subject: Subject;
  pictures: typeof import("./pictures.js");
  photos: typeof import("./photos.js");
  hero: typeof import("./hero.js");
  cost: typeof import("./cost.js");
}

declare module "lazysizes";

declare module "*/pages.js" {
  export default function init(): Promise<{ memory: WebAssembly.Memory }>;
  export function mount(root: HTMLElement, kind: string, count: number, grouped: boolean): void;
}
