//! Telling crawlers, which do not scroll, from readers.

use crate::clock::window;

pub(crate) fn user_agent() -> String {
    let agent = window().and_then(|window| window.navigator().user_agent().ok());
    agent.unwrap_or_default()
}

/// The default test. It wants a mark after `bot`, since some phones have those letters in their names.
pub(crate) fn is_crawler(user_agent: &str) -> bool {
    let words = "bot/ bot- bot; crawler spider slurp inspectiontool";
    // `str::contains` would add 2 kB to the wasm.
    words.split_ascii_whitespace().any(|word| {
        let mut parts = user_agent.as_bytes().windows(word.len());
        parts.any(|part| part.eq_ignore_ascii_case(word.as_bytes()))
    })
}

#[cfg(test)]
mod tests {
    use super::is_crawler;

    #[test]
    fn crawlers_are_told_from_browsers() {
        assert!(is_crawler("Mozilla/5.0 (compatible; Googlebot/2.1)"));
        let baidu = "Mozilla/5.0 (compatible; Baiduspider-render/2.0)";
        let phone = "Mozilla/5.0 (Linux; Android 10; CUBOT X30) Chrome/120";
        assert!(is_crawler(baidu) && !is_crawler(phone));
        assert!(!is_crawler(""));
    }
}
