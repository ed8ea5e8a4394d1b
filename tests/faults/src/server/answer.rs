//! Answers an asset's URL as it asks.

use std::convert::Infallible;
use std::time::Duration;

use axum::body::{Body, Bytes};
use axum::http::request::Parts;
use axum::http::response::Builder;
use axum::http::{Method, StatusCode, header};
use axum::response::{IntoResponse, Response};
use futures::stream;
use serde::Deserialize;
use tokio::time::sleep;

use super::content::Kind;
use super::ledger::{Ledger, Line};

/// The route that `Asset::url` aims at.
pub(super) const ROUTE: &str = "/asset/{namespace}/{options}/{*name}";

#[derive(Deserialize)]
pub(super) struct Address {
    pub(super) namespace: String,
    options: String,
    name: String,
}

/// See the setters of `Asset`.
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Options {
    kind: Kind,
    width: Option<u32>,
    height: Option<u32>,
    color: Option<u32>,
    delay: u64,
    hold: bool,
    holds: usize,
    stall: bool,
    trickle: u64,
    status: Option<u16>,
    failures: usize,
    down: bool,
    cacheable: bool,
    cors: bool,
    auth: Option<String>,
}

pub(super) async fn answer(ledger: Ledger, address: Address, request: Parts) -> Response {
    let Address { options, name, .. } = address;
    let options = options.replace('_', "&").replace('-', "=");
    let options: Options = match serde_urlencoded::from_str(&options) {
        Ok(options) => options,
        Err(error) => return (StatusCode::BAD_REQUEST, error.to_string()).into_response(),
    };
    let mut head = Response::builder();
    if options.cors {
        head = allow(head, &request);
    }
    if request.method == Method::OPTIONS {
        return head.body(Body::empty()).expect("valid headers");
    }

    let line = ledger.open(&name, &request, &[]);
    if options.delay > 0 {
        sleep(Duration::from_millis(options.delay)).await;
    }
    if options.hold || line.earlier < options.holds {
        ledger.released(&name).await;
    }
    let down = line.earlier < options.failures || (options.down && !ledger.is_released(&name));
    if let Some(status) = refusal(&options, &request, down) {
        line.begin(status);
        line.finish();
        let head = head.status(status);
        let head = head.header(header::CACHE_CONTROL, "no-store");
        return head.body(Body::empty()).expect("valid headers");
    }

    let (mime, mut bytes) = options.kind.render(
        options.width.unwrap_or(400),
        options.height.unwrap_or(300),
        options.color.unwrap_or(0x2a_9d_8f),
    );
    let mut status = StatusCode::OK;
    if let Some(start) = range_start(&request).filter(|start| *start < bytes.len()) {
        let range = format!("bytes {start}-{}/{}", bytes.len() - 1, bytes.len());
        head = head.header(header::CONTENT_RANGE, range);
        (status, bytes) = (StatusCode::PARTIAL_CONTENT, bytes.slice(start..));
    }
    let caching = match options.cacheable {
        true => "max-age=3600",
        false => "no-store",
    };
    line.begin(status);
    head.status(status)
        .header(header::CACHE_CONTROL, caching)
        .header(header::CONTENT_TYPE, mime)
        .header(header::CONTENT_LENGTH, bytes.len())
        .body(paced(bytes, &options, line, ledger, name))
        .expect("valid headers")
}

fn allow(mut head: Builder, request: &Parts) -> Builder {
    let mirrored = [
        ("origin", "access-control-allow-origin"),
        (
            "access-control-request-headers",
            "access-control-allow-headers",
        ),
    ];
    for (asked, allowed) in mirrored {
        if let Some(value) = request.headers.get(asked) {
            head = head.header(allowed, value);
        }
    }
    head.header("access-control-allow-credentials", "true")
        .header("timing-allow-origin", "*")
}

fn refusal(options: &Options, request: &Parts, down: bool) -> Option<StatusCode> {
    let sent = request.headers.get(header::AUTHORIZATION);
    let accepts = |token| sent.is_some_and(|sent| *sent == format!("Bearer {token}"));
    if !options.auth.as_ref().is_none_or(accepts) {
        Some(StatusCode::UNAUTHORIZED)
    } else if down {
        Some(StatusCode::SERVICE_UNAVAILABLE)
    } else {
        let status = StatusCode::from_u16(options.status?);
        Some(status.unwrap_or(StatusCode::BAD_REQUEST))
    }
}

/// Media elements ask for `bytes=N-`. Any other range gets the whole body.
fn range_start(request: &Parts) -> Option<usize> {
    let range = request.headers.get(header::RANGE)?.to_str().ok()?;
    let start = range.strip_prefix("bytes=")?.strip_suffix('-')?;
    start.parse().ok()
}

fn paced(bytes: Bytes, options: &Options, line: Line, ledger: Ledger, name: String) -> Body {
    let stall = options.stall;
    let pieces = match (options.trickle, stall) {
        (0, false) => 1,
        (0, true) => 2,
        _ => 20,
    };
    let pause = Duration::from_millis(options.trickle) / pieces as u32;
    let cut = move |piece: usize, length: usize| length * piece / pieces;
    Body::from_stream(stream::unfold(Some((0, line)), move |next| {
        let (bytes, ledger, name) = (bytes.clone(), ledger.clone(), name.clone());
        async move {
            let (piece, line) = next?;
            if !pause.is_zero() {
                sleep(pause).await;
            }
            if stall && piece == pieces / 2 {
                ledger.released(&name).await;
            }
            let chunk = bytes.slice(cut(piece, bytes.len())..cut(piece + 1, bytes.len()));
            // Logged before the last piece leaves, so the log is never behind the browser.
            let next = if piece + 1 == pieces {
                line.finish();
                None
            } else {
                Some((piece + 1, line))
            };
            Some((Ok::<_, Infallible>(chunk), next))
        }
    }))
}
