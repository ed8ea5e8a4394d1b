// The search box and the two lists of links on a page of the manual or the reference.
addEventListener("DOMContentLoaded", () => {
  const MOST_RESULTS = 40;

  const form = document.querySelector(".sidebar form");
  const status = form.querySelector("[role=status]");
  const groups = document.querySelector(".groups");
  const results = groups.querySelector(".results");
  const pages = groups.querySelector(".pages");

  /** @type {Promise<string[][]> | undefined} Each entry is a title, a place, an address and a text. */
  let index;
  const fetchIndex = async () => (await fetch("../manual/search.json", { cache: "no-cache" })).json();

  /** Lets `onload` find `on_load`, and `lazy img` find `LazyImg`. */
  const squeeze = (text) => text.toLowerCase().replace(/[\s_-]/g, "");

  /** Lower is better. An entry that lacks one of the words has none. */
  const rank = ([title, place, , text], query) => {
    const [name, wanted] = [squeeze(title), squeeze(query)];
    if (name === wanted) return 0;
    const words = query.toLowerCase().match(/[^\s:()<>="]+/g) ?? [query];
    const hasAll = (within) => words.every((word) => within.toLowerCase().includes(word));
    if (wanted && name.includes(wanted)) return 1;
    if (words.some((word) => title.toLowerCase().includes(word)) && hasAll(`${title} ${place}`)) return 2;
    // A section that uses the first word more often comes earlier.
    if (hasAll(`${title} ${text}`)) return 3 + 1 / text.toLowerCase().split(words[0]).length;
  };

  const row = ([title, place, url]) => {
    const item = document.createElement("li");
    const link = item.appendChild(document.createElement("a"));
    link.href = `../${url}`;
    link.append(title, Object.assign(document.createElement("small"), { textContent: place }));
    return item;
  };

  const search = async () => {
    let entries;
    try {
      entries = await (index ??= fetchIndex());
    } catch {
      index = undefined;
      status.textContent = "The index did not load. Try again.";
      return;
    }
    const query = form.q.value.trim();
    const found = (query ? entries : [])
      .map((entry) => ({ entry, rank: rank(entry, query) }))
      .filter(({ rank }) => rank !== undefined)
      .sort((a, b) => a.rank - b.rank)
      .map(({ entry }) => entry);
    results.replaceChildren(...found.slice(0, MOST_RESULTS).map(row));
    pages.hidden = query !== "";
    groups.scrollTop = 0;
    if (!query) status.textContent = "";
    else if (found.length > MOST_RESULTS) status.textContent = `The first ${MOST_RESULTS} of ${found.length} results`;
    else status.textContent = ["Nothing matches.", "1 result"][found.length] ?? `${found.length} results`;
  };

  form.addEventListener("input", search);
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    await search();
    results.querySelector("a")?.click();
  });

  const asked = new URLSearchParams(location.search).get("q");
  if (asked) {
    form.q.value = asked;
    const menu = document.getElementById("menu");
    if (menu.offsetWidth) menu.click();
    search();
  }

  // Scrolls the list, and never the window, until the current page's link shows.
  const current = pages.querySelector("[aria-current]")?.getBoundingClientRect();
  const frame = groups.getBoundingClientRect();
  if (current?.bottom > frame.bottom) groups.scrollTop = current.top - frame.top - frame.height / 2;

  // The outline is open where it has a column of its own.
  const outline = document.querySelector(".outline details");
  const isWide = matchMedia("(min-width: 75rem)");
  const fold = () => outline?.toggleAttribute("open", isWide.matches);
  isWide.addEventListener("change", fold);
  fold();
});
