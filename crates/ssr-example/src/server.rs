//! Renders the app into the page that Trunk built, and serves the rest of Trunk's output.

use std::error::Error;
use std::net::Ipv4Addr;
use std::path::Path;
use std::{env, fs};

use axum::Router;
use axum::response::Html;
use axum::routing::get;
use tokio::net::TcpListener;
use tower_http::services::ServeDir;
use yew::ServerRenderer;

use crate::app::App;

#[tokio::main]
pub async fn run() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<_> = env::args().skip(1).collect();
    let [dist, port] = arguments.as_slice() else {
        return Err("usage: ssr-example DIST PORT; scripts/ssr builds DIST and runs this".into());
    };
    let port: u16 = port.parse().map_err(|_| format!("{port} is no port"))?;
    let index = Path::new(dist).join("index.html");
    let template = fs::read_to_string(&index)
        .map_err(|error| format!("cannot read {}: {error}", index.display()))?;
    let (head, tail) = template.split_once("<body>").ok_or("no <body> to fill")?;
    let (head, tail) = (head.to_owned(), tail.to_owned());

    let page = get(|| async move {
        let body = ServerRenderer::<App>::new().render().await;
        Html(format!("{head}<body>{body}{tail}"))
    });
    let router = Router::new()
        .route("/", page)
        .fallback_service(ServeDir::new(dist));
    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, port))
        .await
        .map_err(|error| format!("cannot listen on port {port}: {error}"))?;
    println!("Serving at http://{}", listener.local_addr()?);
    Ok(axum::serve(listener, router).await?)
}
