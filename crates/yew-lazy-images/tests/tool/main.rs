//! The tool as its users meet it: the command, run on folders of small pictures.

mod app;
mod pictures;

mod avif;
mod cache;
mod color;
mod errors;
mod library;
mod metadata;
mod module;
mod options;
mod orientation;
mod output;
mod passing_through;
mod preload;
mod scan;
mod sizes;
mod trunk;
