//! Single rules, each on the smallest page that shows it.

use super::super::motion::{Motion, ScrollHistory};
use super::super::network::Network;
use super::super::policy::{self, MAX_SCROLL_WAIT_MS};
use super::*;

fn look_ahead() -> LookAhead {
	policy::look_ahead(&Network::default(), false)
}

/// A queue whose owners are the tops of pictures.
fn queue(items: &[(i32, Claim)], max: Option<usize>) -> Queue<i32> {
	let (mut queue, limit) = (Queue::default(), limit(max));
	for &(top, claim) in items {
		queue.insert(top, constraints(claim, &limit), 0.0);
	}
	queue
}

fn decide(queue: &mut Queue<i32>, now: f64, scrolled: i32) -> (Vec<i32>, Vec<i32>) {
	queue.scrolled();
	let mut screen = still(SCREEN);
	screen.motion[1].reading_direction = scrolled.signum().into();
	queue.plan(now, false, |top, look_ahead| place((*top - scrolled).into(), screen, look_ahead));
	drain(queue, now)
}

#[test]
fn the_order_is_priority_then_the_screen_from_the_top_then_the_rest() {
	let items = [
		(900, Claim::Adaptive),
		(9000, Claim::Demanded),
		(480, Claim::Near),
		(240, Claim::Demanded),
		(0, Claim::Adaptive),
		(5000, Claim::Priority),
	];
	let mut queue = queue(&items, Some(1));
	for (id, (top, _)) in items.iter().enumerate().rev() {
		assert_eq!(decide(&mut queue, 0.0, 0).0, [*top]);
		queue.remove(id, 0.0);
	}
}

#[test]
fn prefetching_reaches_as_far_as_native_loading_and_little_under_save_data() {
	let items = [850, 1200, 2000, 2100].map(|top| (top, Claim::Adaptive));
	for (save_data, expected) in [(false, &[850, 1200, 2000][..]), (true, &[850])] {
		let mut queue = queue(&items, None);
		queue.plan(0.0, save_data, |top, look_ahead| place((*top).into(), still(SCREEN), look_ahead));
		assert_eq!(drain(&mut queue, 0.0).0, expected);
		assert_eq!(queue.wake_at_ms(), None);
	}
}

#[test]
fn prefetching_waits_for_the_screen_but_not_for_a_hung_response() {
	let mut queue = queue(&[(0, Claim::Adaptive), (900, Claim::Adaptive)], None);
	assert_eq!(decide(&mut queue, 0.0, 0).0, [0]);
	let mut started = Vec::new();
	while let Some(at) = queue.wake_at_ms() {
		assert!(at <= 5500.0);
		started.extend(decide(&mut queue, at, 0).0);
	}
	assert_eq!(started, [900]);
}

#[test]
fn a_load_left_behind_is_aborted_as_far_as_its_claim_allows() {
	let cases = [
		(Claim::Adaptive, &[0][..], &[][..]),
		(Claim::Near, &[], &[0]),
		(Claim::Demanded, &[], &[]),
		(Claim::Priority, &[], &[]),
	];
	for (claim, on_an_idle_network, for_the_screen) in cases {
		let mut queue = queue(&[(0, claim), (4000, Claim::Adaptive)], None);
		assert_eq!(decide(&mut queue, 0.0, 0).0, [0]);
		assert_eq!(decide(&mut queue, 10.0, 1500).1, on_an_idle_network);
		assert_eq!(decide(&mut queue, 20.0, 4000).1, for_the_screen);
	}
}

#[test]
fn a_load_ahead_of_the_reader_is_kept_however_far_it_is() {
	let mut queue = queue(&[(2000, Claim::Adaptive)], None);
	assert_eq!(decide(&mut queue, 0.0, 1500).0, [2000]);
	assert_eq!(decide(&mut queue, 10.0, 1), (vec![], vec![]));
}

#[test]
fn a_small_step_back_keeps_the_reading_direction_and_a_long_one_reverses_it() {
	let mut history = ScrollHistory::resting_at(0.0);
	let directions = [(0.0, 700.0), (500.0, 580.0), (1000.0, 460.0)].map(|(time, position)| {
		history.record(time, position);
		history.motion(true).reading_direction
	});
	assert_eq!(directions, [1.0, 1.0, -1.0]);
}

#[test]
fn a_box_that_only_touches_the_edge_is_off_screen_whatever_an_observer_says() {
	let below = Some(area(0.0, 800.0, 320.0, 240.0));
	assert!(Place::of(below, &[still(SCREEN)], Some(true), look_ahead()).now_screens > 0.0);
}

#[test]
fn what_stays_on_screen_loads_though_the_scroll_never_ends() {
	let mut queue = queue(&[(0, Claim::Adaptive)], None);
	let mut screen = still(SCREEN);
	screen.motion[1] =
		Motion { direction: 1.0, reading_direction: 1.0, px_per_ms: 50.0, covered_px: 1e6, ..Motion::default() };
	for (now, expected) in [(0.0, &[][..]), (MAX_SCROLL_WAIT_MS, &[0])] {
		queue.scrolled();
		queue.plan(now, false, |_, look_ahead| place(0.0, screen, look_ahead));
		assert_eq!(drain(&mut queue, now).0, expected);
	}
}

#[test]
fn a_long_queue_is_measured_a_few_times_an_item() {
	let items: Vec<_> = (0..10_000).map(|n| (n * 240, Claim::Demanded)).collect();
	let mut queue = queue(&items, Some(4));
	let (mut measured, mut order) = (0, Vec::new());
	for id in 0..items.len() {
		let changed = constraints(Claim::Demanded, &limit(Some(4)));
		queue.update(items.len() - 1, changed);
		queue.plan(0.0, false, |top, look_ahead| {
			measured += 1;
			place((*top).into(), still(SCREEN), look_ahead)
		});
		order.extend(drain(&mut queue, 0.0).0);
		queue.remove(id, 0.0);
	}
	assert_eq!(order.len(), items.len());
	assert!(measured < 10 * items.len(), "{measured}");
}

#[test]
fn distance_is_in_screens_of_the_scroller_and_adds_up_outwards() {
	let slide = |carousel_top| {
		let scrollports = [still(area(0.0, carousel_top, 400.0, 300.0)), still(SCREEN)];
		let slide = area(600.0, carousel_top, 400.0, 300.0);
		Place::of(Some(slide), &scrollports, None, look_ahead()).now_screens
	};
	assert_eq!((slide(0.0), slide(1000.0)), (0.5, 0.75));
}

#[test]
fn an_observer_outranks_geometry_except_just_after_a_scroll() {
	let far = Some(area(0.0, 1600.0, 320.0, 240.0));
	for (scrolling, expected) in [(false, 0.0), (true, 1.0)] {
		let mut screen = still(SCREEN);
		screen.scrolling = scrolling;
		let place = Place::of(far, &[screen], Some(true), look_ahead());
		assert_eq!(place.now_screens, expected);
	}
}

#[test]
fn the_stop_is_foreseen_for_constant_cubic_and_exponential_slowing_in_both_directions() {
	let curves: [fn(f64) -> f64; 3] = [|t| (1.0 - t).powi(2), |t| (1.0 - t).powi(3), |t| (-5.0 * t).exp()];
	let both_ways = curves.map(|curve| [(curve, 1.0), (curve, -1.0)]);
	for (curve, sign) in both_ways.concat() {
		let mut history = ScrollHistory::default();
		for time in (0..=1200).step_by(16).map(f64::from) {
			history.record(time, (sign * 10_000.0 * curve(time / 2000.0)).round());
		}
		let ratio = history.motion(false).shift_px(1e6) / (-sign * 10_000.0 * curve(0.6));
		assert!((0.9..1.1).contains(&ratio), "{ratio}");
	}
}

#[test]
fn uneven_frames_do_not_hide_the_stop_whether_the_browser_or_a_script_scrolls() {
	let glide = |time: f64| (19_200.0 * (1.0 - (1.0 - time / 2000.0).powi(2))).round();
	for by_script in [false, true] {
		let (mut history, mut time) = (ScrollHistory::default(), 0.0);
		for frames in [1, 3, 1, 1, 2, 4, 1].into_iter().cycle().take(55) {
			let before = time;
			time += 16.0 * f64::from(frames);
			let position = glide(if by_script { before } else { time });
			history.record(time, position);
			let error = position + history.motion(false).shift_px(1e6) - 19_200.0;
			assert!(time < 1200.0 || error.abs() < 800.0, "{error} at {time}");
		}
	}
}

#[test]
fn a_fast_scroll_that_stumbles_is_not_about_to_stop() {
	let (mut history, mut position) = (ScrollHistory::default(), 0.0);
	for (frame, step) in (0..).zip([300.0, 300.0, 280.0, 140.0]) {
		position += step;
		history.record(16.0 * f64::from(frame), position);
	}
	assert_eq!(history.motion(false).remaining_px, None);
}

#[test]
fn the_screen_where_a_fast_scroll_may_stop_gets_only_the_networks_capacity() {
	let started = [8.0, 1.0].map(|px_per_ms| {
		let mut queue = queue(&[(400, Claim::Adaptive); 16], None);
		let mut screen = still(SCREEN);
		screen.motion[1] = Motion { direction: 1.0, px_per_ms, remaining_px: Some(100.0), ..Motion::default() };
		queue.plan(0.0, false, |_, look_ahead| place(400.0, screen, look_ahead));
		drain(&mut queue, 0.0).0.len()
	});
	assert_eq!(started, [Network::default().capacity(), 16]);
}

#[test]
fn a_jump_has_no_speed_and_a_steady_scroll_no_stop() {
	let mut history = ScrollHistory::default();
	history.record(0.0, 0.0);
	history.record(1000.0, 30_000.0);
	assert_eq!(history.motion(false).px_per_ms, 0.0);
	for frame in 1..40 {
		history.record(f64::from(1000 + 16 * frame), f64::from(30_000 + 48 * frame));
	}
	let motion = history.motion(false);
	assert_eq!((motion.px_per_ms, motion.remaining_px), (3.0, None));
}

#[test]
fn a_quick_load_never_counts_against_the_network() {
	let estimate_after = |took: f64| {
		let mut network = Network::default();
		let transfer = network.begin(0.0, true);
		network.end(transfer, took, true);
		network.ms_per_load()
	};
	let ms_per_load = Network::default().ms_per_load();
	assert!(estimate_after(ms_per_load / 2.0) < ms_per_load);
	assert_eq!(estimate_after(ms_per_load * 2.0), ms_per_load);
	assert!(estimate_after(ms_per_load * 8.0) > ms_per_load);
}
