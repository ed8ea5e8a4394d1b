//! Works the main control of each recipe in the `scrolling` group.
