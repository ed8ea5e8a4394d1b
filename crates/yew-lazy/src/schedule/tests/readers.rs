//! People who scroll a little, stop to look and go on, beside the browser's own lazy loading.

use seeded::*;

use super::simulation::{COLUMN, GRID, Layout, Outcome, SIDEWAYS, Setup, Simulation};

const LAYOUTS: [Layout; 3] = [GRID, COLUMN, SIDEWAYS];
/// Mbit/s, and milliseconds of latency.
const NETWORKS: [(f64, f64); 6] = [(1.6, 80.0), (4.0, 150.0), (8.0, 80.0), (30.0, 80.0), (30.0, 300.0), (100.0, 20.0)];
const TWO_FRAMES_MS: f64 = 33.0;

/// One move, and the rest after it.
#[derive(Clone, Copy, Debug)]
struct Stride {
	px: f64,
	move_ms: f64,
	rest_ms: f64,
	/// From the share of the time to the share of the distance.
	curve: fn(f64) -> f64,
}

const fn stride(px: f64, move_ms: f64, rest_ms: f64, curve: fn(f64) -> f64) -> Stride {
	Stride { px, move_ms, rest_ms, curve }
}

const PAGE_DOWN: Stride = stride(700.0, 150.0, 1350.0, |t| t * t * (3.0 - 2.0 * t));
const WHEEL: Stride = stride(960.0, 320.0, 1080.0, |t| (t * 8.0).floor() / 8.0);
const SWIPE: Stride = stride(2000.0, 1400.0, 600.0, |t| 1.0 - (1.0 - t).powi(2));
const STEP: Stride = stride(600.0, 1.0, 900.0, |t| t);

fn setup(layout: Layout, megabits: f64, latency_ms: f64) -> Setup {
	Setup { layout, megabits, latency_ms, mixed: true, native: false }
}

fn read(page: &mut Simulation, strides: &[Stride]) -> Outcome {
	let duration: f64 = strides.iter().map(|s| s.move_ms + s.rest_ms).sum();
	page.scroll(duration, |share| {
		let (mut time, mut px) = (share * duration, 0.0);
		for stride in strides {
			px += stride.px * (stride.curve)((time / stride.move_ms).clamp(0.0, 1.0));
			time -= stride.move_ms + stride.rest_ms;
		}
		px
	})
}

/// The outcome of opening the page and reading it: the bytes of both, and the blank time of reading.
fn visit(setup: Setup, strides: &[Stride]) -> Outcome {
	let (mut page, opening) = Simulation::open(setup);
	let mut outcome = read(&mut page, strides);
	outcome.kilobytes += opening.kilobytes;
	outcome
}

#[test]
fn a_reader_sees_no_more_blank_than_with_native_loading_and_on_no_more_bytes() {
	for layout in LAYOUTS {
		for stride in [PAGE_DOWN, WHEEL, SWIPE, STEP] {
			for (megabits, latency_ms) in NETWORKS {
				let setup = setup(layout, megabits, latency_ms);
				let [ours, native] = [false, true].map(|native| visit(Setup { native, ..setup }, &[stride; 5]));
				let case = format!("{setup:?} {stride:?}: {ours:?} against {native:?}");
				assert!(ours.blank_ms <= native.blank_ms + TWO_FRAMES_MS, "{case}");
				assert!(ours.kilobytes.round() <= native.kilobytes.round(), "{case}");
			}
		}
	}
}

#[test]
fn page_down_shows_nothing_blank_on_a_network_that_keeps_up() {
	for layout in LAYOUTS {
		let outcome = visit(setup(layout, 8.0, 80.0), &[PAGE_DOWN; 5]);
		assert_eq!(outcome.blank_ms, 0.0, "{layout:?}");
	}
}

#[test]
fn after_a_jump_it_loads_one_page_down_ahead_until_the_reader_reads_on() {
	let (mut page, _) = Simulation::open(setup(GRID, 8.0, 80.0));
	// Rows of four: the screen is 4 rows, and there are 1 behind it and 3 ahead.
	assert_eq!(page.scroll(0.0, |_| 24_000.0).requests, 32);
	let next = read(&mut page, &[PAGE_DOWN]);
	assert_eq!((next.blank_ms, next.requests), (0.0, 20));
}

/// A move of any length and speed, and then perhaps the small step back of a lifting finger.
fn strides() -> impl Strategy<Value = Vec<Stride>> {
	let curves = [PAGE_DOWN, WHEEL, SWIPE, STEP].map(|stride| stride.curve);
	let forward = (20.0..3000.0, 1.0..900.0, 0.0..1200.0, 0..curves.len());
	let pair = (forward, prop_oneof![Just(0.0), 0.0..20.0]).prop_map(
		move |((px, move_ms, rest_ms, curve), back_px): (_, f64)| {
			[stride(px, move_ms, 0.0, curves[curve]), stride(-back_px, 30.0, rest_ms, STEP.curve)]
		},
	);
	prop::collection::vec(pair, 1..7).prop_map(|pairs| pairs.concat())
}

proptest! {
	#![proptest_config(seeded_cases(13, 48))]

	#[test]
	fn a_reader_who_goes_forward_never_has_a_picture_requested_twice(
		layout in prop::sample::select(&LAYOUTS[..]),
		megabits in prop::sample::select(&[1.0, 1.6, 3.0, 8.0, 30.0, 100.0][..]),
		latency_ms in 10.0..400.0,
		save_data: bool,
		strides in strides(),
	) {
		let (mut page, _) = Simulation::open(setup(layout, megabits, latency_ms));
		page.save_data = save_data;
		prop_assert_eq!(read(&mut page, &strides).repeated, 0);
	}
}
