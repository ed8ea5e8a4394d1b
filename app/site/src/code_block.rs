//! A block of code with a caption and a copy button, for `styles/listing.css` and `frame.js`.

use std::fmt::Write;

/// `caption` is text. `code` is HTML in which no element spans two lines, or else is `<span>`s that do not nest.
pub fn code_block(caption: &str, code: &str) -> String {
    let caption = escape(caption);
    format!(
        "<div class=\"listing\" data-caption=\"{caption}\"><div><span>{caption}</span>\
         <button><span aria-live=\"polite\">Copy</span><span class=\"unseen\"> {caption}</span></button></div>\
         <pre><code>{}</code></pre></div>\n",
        lines(code)
    )
}

pub fn escape(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('"', "&quot;")
}

/// Puts each line in an element that knows its indentation, so that a long one can wrap under it.
fn lines(code: &str) -> String {
    let mut html = String::new();
    let mut open = "";
    for line in code.split_inclusive('\n') {
        let text = line.trim_start_matches(' ');
        let indent = &line[..line.len() - text.len()];
        html += "<span class=\"line\"";
        if !indent.is_empty() {
            let width = indent.len();
            write!(
                html,
                " style=\"--indent:{width}\"><span class=\"indent\">{indent}</span"
            )
            .ok();
        }
        write!(html, ">{open}{text}").ok();
        if let Some(at) = text.rfind("<span").max(text.rfind("</span")) {
            let tag = text[at..].split_inclusive('>').next().unwrap_or_default();
            open = if tag.starts_with("</") { "" } else { tag };
        }
        html += if open.is_empty() {
            "</span>"
        } else {
            "</span></span>"
        };
    }
    html
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_coloured_run_that_spans_lines_is_closed_and_opened_again() {
        assert_eq!(
            lines("a <span class=\"s\">b\n  c</span>\n"),
            "<span class=\"line\">a <span class=\"s\">b\n</span></span>\
             <span class=\"line\" style=\"--indent:2\"><span class=\"indent\">  </span>\
             <span class=\"s\">c</span>\n</span>"
        );
    }

    #[test]
    fn a_caption_stays_text() {
        assert!(code_block("<b>\"", "").contains("<span>&lt;b>&quot;</span>"));
    }
}
