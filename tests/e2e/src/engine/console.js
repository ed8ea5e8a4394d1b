// Records what Chromium's driver would report of the console, in the same shape.
{
  /** @typedef {{ level: string, source: string, message: string }} Line */
  const KEY = "e2e-console";
  /** @type {[Line, Event | undefined][]} */
  const heard = [];

  /** @param {string} level @param {string} source @param {string} message @param {Event} [event] */
  const note = (level, source, message, event) => heard.push([{ level, source, message }, event]);

  /** @returns {Line[]} The lines not yet taken, with those of the tab's earlier pages. */
  window.takeConsole = () => {
    const earlier = JSON.parse(sessionStorage.getItem(KEY) ?? "[]");
    sessionStorage.removeItem(KEY);
    const unhandled = heard.splice(0).filter(([, event]) => !event?.defaultPrevented);
    return [...earlier, ...unhandled.map(([line]) => line)];
  };
  addEventListener("pagehide", () => {
    if (window === top) sessionStorage.setItem(KEY, JSON.stringify(takeConsole()));
  });

  for (const [method, level] of Object.entries({ error: "SEVERE", warn: "WARNING" })) {
    const write = console[method];
    console[method] = (...parts) => {
      note(level, "console-api", parts.map(String).join(" "));
      write.apply(console, parts);
    };
  }
  addEventListener("unhandledrejection", (event) => {
    note("SEVERE", "javascript", `Uncaught (in promise) ${event.reason}`, event);
  });
  addEventListener("securitypolicyviolation", (event) => {
    note("SEVERE", "security", `${event.blockedURI} violates ${event.effectiveDirective}`);
  });
  addEventListener(
    "error",
    (event) => {
      if (event instanceof ErrorEvent) {
        note("SEVERE", "javascript", `${event.filename} Uncaught ${event.message}`, event);
        return;
      }
      const url = event.target.currentSrc || event.target.src || event.target.href;
      if (url?.startsWith("http")) note("SEVERE", "network", `${url} - Failed to load resource`);
    },
    true,
  );
}
