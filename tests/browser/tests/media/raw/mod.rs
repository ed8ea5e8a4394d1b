//! `LazyContainer` with the HTML that Markdown and content systems produce.

mod articles;
mod authors;
mod changes;
mod choice;
mod parsing;
mod plain;
mod systems;

use browser_tests::prelude::*;

use crate::support::{hydrate, serve};

const SIZE: &str = "width=40 height=30";
const PIXEL: &str = "data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==";
const RESET: &str = "<style>img { display: block; max-width: 100%; height: auto }</style>";

/// How a page comes to the browser.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Way {
    Client,
    Served,
    Hydrated,
}

const WAYS: [Way; 3] = [Way::Client, Way::Served, Way::Hydrated];

impl Way {
    async fn show(self, page: Html) -> Stage {
        if self == Way::Client {
            return Stage::mount(page).await;
        }
        let stage = serve(page.clone()).await;
        if self == Way::Hydrated {
            frames(3).await;
            hydrate(&stage, page).await;
        }
        stage
    }
}

/// The names that were requested, with repeats. A video may ask for its file in several parts.
fn requested(net: &Net) -> Vec<String> {
    let mut names = net.log().sorted_names();
    names.dedup_by(|a, b| a == b && a.starts_with("clip"));
    names
}

fn image(stage: &Stage, selector: &str) -> web_sys::HtmlImageElement {
    stage.get_as(selector)
}

fn size(stage: &Stage, selector: &str) -> (f64, f64) {
    let rect = stage.rect(selector);
    (rect.width().round(), rect.height().round())
}

fn run(script: &str) {
    eval(&format!(
        "{{ const $ = (selector) => document.querySelector('[data-stage] ' + selector); {script} }}"
    ));
}
