//! The browser suites believe this server, so its own behaviour is checked over plain sockets.

use std::io::{Read, Write};
use std::net::TcpStream;
use std::time::{Duration, Instant};

use axum::Router;
use faults::Site;

fn site() -> Site {
    Site::start(Router::new().fallback(async || "a page"))
}

fn send(url: &str, headers: &str) -> TcpStream {
    let (host, path) = url["http://".len()..].split_once('/').unwrap();
    let mut stream = TcpStream::connect(host).unwrap();
    let request = format!("GET /{path} HTTP/1.1\r\nconnection: close\r\n{headers}\r\n");
    stream.write_all(request.as_bytes()).unwrap();
    stream
}

fn status(mut stream: TcpStream) -> u16 {
    let mut response = Vec::new();
    stream.read_to_end(&mut response).unwrap();
    str::from_utf8(&response[9..12]).unwrap().parse().unwrap()
}

#[track_caller]
fn until(condition: impl Fn() -> bool) {
    let start = Instant::now();
    while !condition() {
        assert!(start.elapsed() < Duration::from_secs(60), "timed out");
        std::thread::sleep(Duration::from_millis(5));
    }
}

#[test]
fn held_requests_stay_open_until_their_name_is_released() {
    let site = site();
    let [first, _second] = ["a", "b"].map(|name| send(&site.asset(name).hold().url(), ""));
    until(|| site.log().open() == ["a", "b"]);
    site.release("a");
    assert_eq!(status(first), 200);
    let log = site.log();
    assert_eq!(log.finished(), ["a"]);
    assert_eq!(log.open(), ["b"]);
    assert_eq!(log.peak, 2);
}

#[test]
fn hanging_up_is_logged_as_an_abort() {
    let site = site();
    let held = send(&site.asset("held").hold().url(), "");
    let mut stalled = send(&site.asset("stalled").stall().url(), "");
    stalled.read_exact(&mut [0; 1000]).unwrap();
    until(|| site.log().open().len() == 2);
    drop((held, stalled));
    until(|| site.log().aborted() == ["held", "stalled"]);
}

#[test]
fn failures_end_as_asked() {
    let site = site();
    let flaky = site.asset("flaky").fail_first(2).url();
    assert_eq!([(); 3].map(|()| status(send(&flaky, ""))), [503, 503, 200]);
    let down = site.asset("down").fail_until_released().url();
    assert_eq!(status(send(&down, "")), 503);
    site.release("down");
    assert_eq!(status(send(&down, "")), 200);
}

#[test]
fn a_guarded_asset_needs_its_token() {
    let site = site();
    let url = site.asset("a").auth("sesame").url();
    assert_eq!(status(send(&url, "")), 401);
    assert_eq!(status(send(&url, "authorization: Bearer sesame\r\n")), 200);
}

#[test]
fn a_site_logs_its_pages_and_fails_those_that_match() {
    let site = site();
    site.fail(".wasm", 404);
    assert_eq!(status(send(&site.url("/app.wasm"), "")), 404);
    assert_eq!(status(send(&site.url("/index.html?x=1"), "")), 200);
    let log = site.log();
    assert_eq!(log.names(), ["/app.wasm", "/index.html"]);
    assert_eq!(log.hits[1].query, "x=1");
}
