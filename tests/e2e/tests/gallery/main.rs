//! End-to-end tests of the built gallery: its shell, and one module for each group of recipes.

mod audit;
mod coverage;
mod finding;
mod home;
mod links;
mod listing;
mod manual;
mod monitor;
mod navigation;
mod pages;
mod pictures;
mod reference;
mod rules;
mod site;

mod deferring;
mod exposure;
mod images;
mod jobs;
mod loading;
mod media;
mod scrolling;
mod visibility;
