//! The recipes of "Slide and scroll".

mod marquee;
mod panels;
mod sliders;
