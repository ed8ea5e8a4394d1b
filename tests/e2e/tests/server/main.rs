//! What only a real server and a whole browser can show: server rendering, printing, device
//! scales, policies, tabs and the network.

mod access;
mod article;
mod example;
mod exposure;
mod fixture;
mod layout;
mod network;
mod pixels;
mod print;
mod screens;
mod screenshot;
mod shop;
mod support;

/// The build of the server-rendered example that `example` tests.
const PROFILE: &str = "debug";
