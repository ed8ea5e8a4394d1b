//! Whole scrolls on a simulated network. A screen is 16 to 20 pictures: 640 to 800 kB.

use super::simulation::{GRID, Outcome, Setup, Simulation};

/// What is loaded ahead of the place where a fling stops.
const PAGE_DOWN_KB: f64 = 480.0;

fn open(megabits: f64) -> (Simulation, Outcome) {
	Simulation::open(Setup { layout: GRID, megabits, latency_ms: 50.0, mixed: false, native: false })
}

fn run(megabits: f64, duration: f64, path: impl Fn(f64) -> f64) -> Outcome {
	open(megabits).0.scroll(duration, path)
}

fn fling(t: f64) -> f64 {
	19_200.0 * (1.0 - (1.0 - t).powi(2))
}

fn decay(t: f64) -> f64 {
	12_000.0 * (1.0 - (-6.0 * t).exp())
}

#[test]
fn opening_gives_the_screen_the_whole_network_and_then_prefetches_five_rows() {
	let (_, outcome) = open(10.0);
	assert!(outcome.wait < 570.0, "{outcome:?}");
	assert_eq!(outcome.requests, 36);
}

#[test]
fn nothing_is_blank_at_reading_speed() {
	let outcome = run(10.0, 4800.0, |t| 2880.0 * t);
	assert_eq!(outcome.blank, 0.0);
}

#[test]
fn a_jump_gives_the_new_screen_the_whole_network_at_once() {
	let outcome = run(10.0, 0.0, |_| 36_000.0);
	assert!(outcome.wait < 570.0, "{outcome:?}");
}

#[test]
fn a_fling_loads_where_it_will_stop_and_little_of_what_it_passes() {
	for path in [fling, decay] {
		let outcome = run(10.0, 2000.0, path);
		assert!(outcome.wait < 150.0, "{outcome:?}");
		assert!(outcome.kilobytes < 1300.0 + PAGE_DOWN_KB, "{outcome:?}");
	}
}

#[test]
fn a_network_that_can_keep_up_with_a_fling_fills_the_screens_that_it_passes() {
	let outcome = run(100.0, 2000.0, fling);
	assert!(outcome.blank < 0.25, "{outcome:?}");
}

#[test]
fn a_steady_fast_scroll_is_held_on_a_slow_network_and_loaded_on_a_fast_one() {
	let [slow, fast] = [10.0, 100.0].map(|megabits| run(megabits, 3000.0, |t| 18_000.0 * t));
	assert!(slow.kilobytes < 1100.0 + PAGE_DOWN_KB, "{slow:?}");
	assert!(fast.blank < 0.1, "{fast:?}");
}

#[test]
fn save_data_holds_a_fast_scroll_on_any_network() {
	let (mut page, _) = open(100.0);
	page.save_data = true;
	let outcome = page.scroll(3000.0, |t| 18_000.0 * t);
	assert!(outcome.kilobytes < 1200.0, "{outcome:?}");
}

#[test]
fn a_network_too_slow_for_the_reader_finishes_some_pictures_instead_of_starting_all() {
	let outcome = run(1.6, 9600.0, |t| 5760.0 * t);
	// The network carries half of what scrolls by. Starting everything leaves over 80% blank.
	assert!(outcome.blank < 0.65, "{outcome:?}");
	assert_eq!((outcome.kilobytes / 40.0).round(), outcome.requests as f64);
}

#[test]
fn a_scroll_that_stops_short_of_its_estimate_still_loads_the_screen() {
	let outcome = run(10.0, 1500.0, |t| fling(0.75 * t));
	assert!(outcome.wait < 1200.0, "{outcome:?}");
}
