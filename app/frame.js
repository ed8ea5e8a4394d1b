// The buttons that every page of the site has: skip, theme, menu and copy.
// It runs in the head, so that a stored theme applies before the first paint.
{
  const THEME_KEY = "yew-lazy-theme";
  const MOON = "M20 14.5A8.5 8.5 0 0 1 9.5 4 8.5 8.5 0 1 0 20 14.5z";
  const SUN =
    "M8 12a4 4 0 1 0 8 0 4 4 0 1 0-8 0m4-10v2m0 16v2M2 12h2m16 0h2M5 5l1.5 1.5m11 11L19 19M5 19l1.5-1.5m11-11L19 5";
  const COPY_NOTICE_MS = 2500;

  const root = document.documentElement;
  const systemIsDark = matchMedia("(prefers-color-scheme: dark)");
  const isDark = () => root.dataset.theme === "dark" || (root.dataset.theme !== "light" && systemIsDark.matches);

  // Storage throws where the user has blocked it. A choice then lasts until the next page.
  try {
    root.dataset.theme = localStorage.getItem(THEME_KEY) ?? "";
  } catch {}

  const labelThemeButton = () => {
    const button = document.getElementById("theme");
    button.title = isDark() ? "Use the light theme" : "Use the dark theme";
    button.setAttribute("aria-label", button.title);
    button.querySelector("path").setAttribute("d", isDark() ? SUN : MOON);
  };

  const switchTheme = () => {
    root.dataset.theme = isDark() ? "light" : "dark";
    labelThemeButton();
    try {
      localStorage.setItem(THEME_KEY, root.dataset.theme);
    } catch {}
  };

  const menuIsOpen = () => document.querySelector(".sidebar.open") !== null;

  /** @param {boolean} open */
  const showMenu = (open) => {
    document.querySelector(".sidebar").classList.toggle("open", open);
    document.getElementById("menu").setAttribute("aria-expanded", String(open));
  };

  /** @param {HTMLElement} button */
  const copy = async (button) => {
    const label = button.querySelector("[aria-live]");
    try {
      // A page served over plain HTTP from another machine has no clipboard.
      await navigator.clipboard.writeText(button.closest(".listing").querySelector("code").textContent);
      label.textContent = "Copied";
    } catch {
      label.textContent = "Blocked: select it by hand";
    }
    setTimeout(() => (label.textContent = "Copy"), COPY_NOTICE_MS);
  };

  addEventListener("DOMContentLoaded", labelThemeButton);
  systemIsDark.addEventListener("change", labelThemeButton);
  addEventListener("hashchange", () => showMenu(false));
  addEventListener("click", ({ target }) => {
    if (target.closest("#skip")) document.querySelector("main").focus();
    else if (target.closest("#theme")) switchTheme();
    else if (target.closest("#menu")) showMenu(!menuIsOpen());
    else if (target.closest(".sidebar a")) showMenu(false);
    else if (target.closest(".listing button")) copy(target.closest("button"));
  });
  addEventListener("keydown", ({ key }) => {
    if (key === "Escape" && menuIsOpen()) {
      showMenu(false);
      document.getElementById("menu").focus();
    }
  });
}
