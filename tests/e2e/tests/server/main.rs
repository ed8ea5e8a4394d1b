//! What only a real server and a whole browser can show: server rendering, printing, device
//! scales, policies, tabs and the network.

mod support;
