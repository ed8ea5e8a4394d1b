//! What `static/pages.js` searches.

use std::path::Path;

use crate::Result;
use crate::page::write_file;

#[derive(Default)]
pub struct Index(Vec<[String; 4]>);

impl Index {
    /// `place` tells entries with the same title apart. `url` is from the site's root.
    pub fn add(&mut self, title: &str, place: &str, url: &str, words: &str) {
        let words = Vec::from_iter(words.split_whitespace()).join(" ");
        self.0.push([title, place, url, &words].map(String::from));
    }

    pub fn write(&self, site: &Path) -> Result<()> {
        write_file(
            &site.join("manual/search.json"),
            serde_json::to_vec(&self.0)?,
        )
    }
}
