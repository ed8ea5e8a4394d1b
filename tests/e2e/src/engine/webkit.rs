//! WebKitGTK, through its window and the settings of the desktop that `scripts/lib/engines.sh`
//! gives it.

use std::fs;
use std::process::Command;

use fantoccini::wd::Capabilities;
use serde_json::json;

use super::console::RECORDER;
use super::{Controls, Preferences, shared_options};
use crate::Page;
use crate::wait::{poll, until};

const OPTIONS: &str = "webkitgtk:browserOptions";

/// Repaints one pixel in a corner, too faintly to see, until `repainted` is removed.
const KEEP_PAINTING: &str = "
    window.repainted = document.documentElement.appendChild(document.createElement('div'));
    repainted.style.cssText = 'position: fixed; top: 0; left: 0; width: 1px; height: 1px';
    repainted.animate({ backgroundColor: ['#0001', '#fff1'] }, { duration: 100, iterations: Infinity });";

pub(super) struct WebKit;

/// GTK scales by whole numbers, and WebKit zooms the page for the rest. Gives both factors.
fn scale_and_zoom(page: &Page) -> (f64, f64) {
    let scale = page.scale;
    (scale.floor(), scale / scale.floor())
}

fn set_desktop(page: &Page, wanted: &Preferences) {
    let driver = &page.browser.driver;
    let theme = if wanted.dark {
        "Adwaita-dark"
    } else {
        "Adwaita"
    };
    let animations = u8::from(!wanted.reduced_motion);
    let (scale, zoom) = scale_and_zoom(page);
    let dpi = (96.0 * 1024.0 * zoom).round();
    let settings = format!(
        "Net/ThemeName \"{theme}\"\nGtk/EnableAnimations {animations}\n\
         Gdk/WindowScalingFactor {scale}\nGdk/UnscaledDPI {dpi}\nXft/DPI {dpi}\n"
    );
    fs::write(&driver.settings_file, settings).expect("room for the settings");
    let reload = format!("kill -HUP {}", driver.settings_pid);
    let status = Command::new("sh").args(["-c", &reload]).status();
    assert!(status.expect("a shell").success(), "xsettingsd is gone");
}

/// The display has no window manager to do this, and nothing matches `:focus` in an idle window.
fn focus_newest_window(page: &Page) {
    let command =
        "xdotool windowfocus $(xdotool search --onlyvisible --class MiniBrowser | tail -n 1)";
    until("the window to take the focus", || {
        let mut shell = Command::new("sh");
        shell
            .args(["-c", command])
            .env("DISPLAY", &page.browser.driver.display);
        shell.status().expect("a shell").success() && page.get("document.hasFocus()")
    });
}

impl Controls for WebKit {
    fn capabilities(&self, _: &[&str]) -> Capabilities {
        Capabilities::from_iter([
            (OPTIONS.into(), shared_options(OPTIONS)),
            // With "eager", every command waits for a picture that holds up `load`.
            ("pageLoadStrategy".into(), json!("none")),
        ])
    }

    fn navigate(&self, page: &Page, url: Option<&str>, go: &dyn Fn()) {
        const PLACE: &str = "`${performance.timeOrigin} ${location.href}`";
        let before: String = page.get(PLACE);
        go();
        if !url.is_some_and(|url| url.contains('#') && before.ends_with(url)) {
            let before = json!(before);
            page.wait_for(&format!(
                "{PLACE} !== {before} && document.readyState !== 'loading'"
            ));
        }
    }

    fn has_tabs(&self) -> bool {
        false
    }

    fn prepare(&self, page: &Page) {
        page.site().inject(RECORDER);
        self.set_media(page, &[]);
        focus_newest_window(page);
        let (scale, zoom) = scale_and_zoom(page);
        page.wait_eq("devicePixelRatio", scale);
        page.wait_for(&format!(
            "Math.abs(outerWidth / innerWidth - {zoom}) < 0.01"
        ));
    }

    /// The driver waits for the next paint, which never comes on a page that has come to rest.
    fn screenshot(&self, page: &Page) -> Result<Vec<u8>, String> {
        page.attempt(KEEP_PAINTING, &[])?;
        let png = page.browser.driver.call(page.browser.client.screenshot())?;
        page.attempt("repainted.remove();", &[])?;
        Ok(png)
    }

    fn set_viewport(&self, page: &Page, width: u32, height: u32) {
        let (_, zoom) = scale_and_zoom(page);
        poll(|| {
            let (_, window) = page.done(page.browser.client.get_window_size());
            let inner: [f64; 2] = page.get("[innerWidth, innerHeight]");
            let [width, height] = [width, height].map(f64::from);
            if (inner[0] - width).abs() < zoom && (inner[1] - height).abs() < zoom {
                return Ok(());
            }
            let toolbar = (window as f64 - inner[1] * zoom).max(0.0);
            let size = [width * zoom, height * zoom + toolbar].map(|side| side.round() as u32);
            page.post(
                "window/rect",
                json!({ "width": size[0], "height": size[1] }),
            );
            page.frames(2);
            Err(format!(
                "a viewport of {width} x {height}; last saw {inner:?}"
            ))
        });
    }

    fn set_media(&self, page: &Page, features: &[(&str, &str)]) {
        let wanted = Preferences::of(features);
        set_desktop(page, &wanted);
        wanted.wait(page);
    }

    fn set_offline(&self, _: &Page, _: bool) {
        panic!("WebKit's driver cannot go offline: put this test in a module named `not_webkit`");
    }

    fn set_user_agent(&self, page: &Page, agent: &str) {
        let property = json!({ "value": agent });
        page.before_load(&format!(
            "Object.defineProperty(navigator, 'userAgent', {property});"
        ));
    }

    fn disable_scripts(&self, page: &Page) {
        // The browser's own switch would stop the driver's scripts too.
        page.site()
            .header("content-security-policy", "script-src 'none'");
    }
}
