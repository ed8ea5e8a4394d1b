//! Puts scripts at the top of an HTML page, for browsers whose driver cannot run one there.

use axum::body::{Body, to_bytes};
use axum::http::HeaderValue;
use axum::http::header::{CONTENT_LENGTH, CONTENT_TYPE};
use axum::response::Response;

const DOCTYPE: &str = "<!doctype html>";

/// Any other response than HTML is left as it is.
pub(super) async fn with_scripts(response: Response, scripts: &str) -> Response {
    let kind = response.headers().get(CONTENT_TYPE);
    if !kind.is_some_and(|kind| kind.as_bytes().starts_with(b"text/html")) {
        return response;
    }
    let (mut head, body) = response.into_parts();
    let body = to_bytes(body, usize::MAX).await.expect("a whole page");
    let mut page = String::from_utf8_lossy(&body).into_owned();
    let doctype = page.to_ascii_lowercase().find(DOCTYPE);
    page.insert_str(doctype.map_or(0, |start| start + DOCTYPE.len()), scripts);
    head.headers.remove(CONTENT_LENGTH);
    // The page's own `<meta charset>` now comes too late.
    let utf8 = HeaderValue::from_static("text/html; charset=utf-8");
    head.headers.insert(CONTENT_TYPE, utf8);
    Response::from_parts(head, Body::from(page))
}
