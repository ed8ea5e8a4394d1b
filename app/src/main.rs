//! The yew-lazy gallery: recipes, and the shell that shows them.

mod images;
mod pages;
mod recipes;
mod shell;

fn main() {
    shell::start();
}
