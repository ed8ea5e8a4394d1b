//! Printing to a PDF, which Poppler's tools then read.

/// WebKit's driver cannot print.
mod not_webkit {
    use std::io::Write;
    use std::process::{Command, Stdio};

    use e2e::{Engine, until_eq};

    use crate::fixture::{assets, noted, open, wait_state};

    /// Runs a Poppler tool on a PDF, and gives its output.
    fn poppler(tool: &str, arguments: [&str; 2], pdf: &[u8]) -> String {
        let mut child = Command::new(tool)
            .args(arguments)
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .expect("poppler-utils");
        child.stdin.take().unwrap().write_all(pdf).unwrap();
        let output = child.wait_with_output().unwrap();
        assert!(output.status.success(), "{tool} failed");
        String::from_utf8(output.stdout).unwrap()
    }

    #[test]
    fn after_load_all_everything_is_on_paper_despite_a_missing_picture() {
        let page = open("print");
        wait_state(&page, "img", "loaded");
        page.click("button");
        page.wait_for(&noted("settled"));
        let pdf = page.pdf();

        let images = poppler("pdfimages", ["-list", "-"], &pdf);
        let width = |line| str::split_whitespace(line).nth(3);
        let widths: Vec<_> = images.lines().filter_map(width).collect();
        for width in ["101", "102", "104", "105"] {
            assert!(widths.contains(&width), "no {width} in {images}");
        }
        if Engine::current() == Engine::Firefox {
            // It draws the background anew, at another size. Two lines are the table's head.
            assert_eq!(images.lines().count(), 2 + 5, "{images}");
        } else {
            assert!(widths.contains(&"103"), "no background in {images}");
        }
        let text = poppler("pdftotext", ["-", "-"], &pdf);
        for section in ["deferred", "nested", "passing"] {
            assert!(text.contains(section), "no {section} section in {text:?}");
        }

        page.frames(5);
        assert_eq!(page.eval(&noted("exposed")), 0);
        page.scroll_into_view("#offer");
        page.wait_eq(&noted("exposed"), 1);
    }

    #[test]
    fn printing_alone_starts_every_load() {
        let page = open("print");
        wait_state(&page, "img", "loaded");
        assert_eq!(assets(&page), ["101"]);
        page.pdf();
        let everything = ["101", "102", "103", "104", "105", "missing"];
        until_eq(|| assets(&page), everything);
        assert_eq!(page.eval(&noted("exposed")), 0);
    }
}
