//! Sites to open, each on a fresh origin with its own log.

use std::path::{Path, PathBuf};

use axum::Router;
use axum::body::Body;
use axum::extract::Request;
use axum::http::{HeaderValue, StatusCode, header};
use axum::middleware::map_response;
use axum::response::Response;
use faults::Site;
use hyper_util::client::legacy::Client;
use hyper_util::rt::TokioExecutor;
use tower_http::services::ServeDir;

/// The root of the repository.
pub fn root() -> PathBuf {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2);
    root.expect("two folders up").to_owned()
}

/// The folder that `scripts/test` built a site into, such as `gallery`.
pub fn built(name: &str) -> PathBuf {
    let folder = root().join("target/sites").join(name);
    assert!(folder.is_dir(), "no {folder:?}: run this with scripts/test");
    folder
}

/// Serves `folder` at `prefix`, which is `/` or like `/sub/path/`. Anything else is a 404. Files
/// may be cached, unless [`Site::header`] says otherwise.
pub fn serve(folder: impl AsRef<Path>, prefix: &str) -> Site {
    let files = ServeDir::new(folder);
    let router = match prefix.trim_end_matches('/') {
        "" => Router::new().fallback_service(files),
        prefix => Router::new().nest_service(prefix, files),
    };
    Site::start(router.layer(map_response(cacheable)))
}

/// Without this a browser would guess from the age of the file.
async fn cacheable(mut response: Response) -> Response {
    if response.status().is_success() {
        let hour = HeaderValue::from_static("max-age=3600");
        response.headers_mut().insert(header::CACHE_CONTROL, hour);
    }
    response
}

/// Passes every request on to a server that the test started, such as `http://127.0.0.1:3000`.
pub fn proxy(origin: &str) -> Site {
    let client = Client::builder(TokioExecutor::new()).build_http::<Body>();
    let origin = origin.to_owned();
    Site::start(
        Router::new().fallback(move |mut request: Request| async move {
            let target = format!("{origin}{}", request.uri());
            *request.uri_mut() = target.parse().expect("an address");
            let response = client.request(request).await;
            response.map_err(|error| (StatusCode::BAD_GATEWAY, error.to_string()))
        }),
    )
}
