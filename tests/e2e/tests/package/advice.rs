//! The advice on the largest paint, which a page has only one of.

use e2e::Page;

pub fn listen(page: &Page) {
    page.site()
        .inject("advice = []; console.info = (text) => advice.push(text)");
}

pub fn heard(page: &Page) -> Vec<String> {
    page.get("advice")
}

/// WebKitGTK does not report a largest paint.
mod not_webkit {
    use e2e::{Page, built, serve};

    fn readme_app_with(style: &str) -> Page {
        let page = Page::new(serve(built("from-package"), "/"));
        super::listen(&page);
        page.site().inject(&format!(
            "const sheet = new CSSStyleSheet();
            sheet.replaceSync('body {{ padding: 0 !important }} {style}');
            document.adoptedStyleSheets = [sheet];
            new PerformanceObserver((all) => window.largest = all.getEntries().pop().element?.localName)
                .observe({{ type: 'largest-contentful-paint', buffered: true }});"
        ));
        page.goto("/");
        page.wait_present("img[data-lazy=loaded]");
        page
    }

    fn on_the_largest_paint(page: &Page) -> Vec<String> {
        page.frames(10);
        let mut all = super::heard(page);
        all.retain(|text| text.contains("largest paint"));
        all
    }

    #[test]
    fn a_lazy_picture_that_is_the_largest_paint_is_told_once() {
        let page = readme_app_with("");
        page.wait_for("advice.some((text) => text.includes('largest paint'))");
        let [text] = &on_the_largest_paint(&page)[..] else {
            panic!("told twice")
        };
        let start = format!(
            "yew-lazy: {} is the largest paint (320 by 240, at ",
            page.site().url("/heron.jpg")
        );
        assert!(text.starts_with(&start), "{text}");
        assert!(
            text.contains(" ms), but is lazy. Give it trigger={Trigger::Priority}"),
            "{text}"
        );
    }

    #[test]
    fn a_lazy_picture_beside_larger_text_is_not() {
        let page =
            readme_app_with("p { font-size: 200px; margin: 0 } img { width: 80px; height: 60px }");
        page.wait_eq("window.largest", "p");
        assert_eq!(on_the_largest_paint(&page), [""; 0]);
    }
}
