use seeded::*;

use super::Sight::{Gone, Present, Seen};
use super::*;

type Steps = Vec<(usize, Step)>;

/// Drives the clock as the browser does: it is asked only on a change and when it is due.
fn clock(ticks: &[Sight], dwell: usize, repeat: bool) -> Steps {
	let (mut clock, mut steps, dwell) = (Dwell::default(), Vec::new(), dwell as f64);
	for (now, &sight) in ticks.iter().enumerate() {
		if now == 0 || ticks[now - 1] != sight || clock.due(dwell) == Some(now as f64) {
			let step = clock.sample(now as f64, sight, dwell, repeat);
			steps.extend(step.map(|step| (now, step)));
		}
	}
	steps
}

/// The definition, with hindsight: a visit counts at the end of its first long enough run.
fn model(ticks: &[Sight], dwell: usize, repeat: bool) -> Steps {
	let seen = |ticks: &[Sight]| ticks.iter().filter(|sight| **sight == Seen).count() as f64;
	let (mut steps, mut start) = (Vec::new(), 0);
	for visit in ticks.split(|sight| *sight == Gone) {
		let end = start + visit.len();
		let mut runs = visit.windows(dwell + 1);
		if let Some(run) = runs.position(|run| run.iter().all(|sight| *sight == Seen)) {
			let at = run + dwell;
			steps.push((start + at, Step::Expose(seen(&visit[..at]))));
			if end < ticks.len() {
				steps.push((end, Step::Leave(seen(visit))));
			}
			if !repeat {
				break;
			}
		}
		start = end + 1;
	}
	steps
}

fn ticks(spans: &[(Sight, usize)]) -> Vec<Sight> {
	let spans = spans.iter();
	spans.flat_map(|&(sight, n)| vec![sight; n]).collect()
}

fn sight() -> impl Strategy<Value = Sight> {
	prop_oneof![Just(Gone), Just(Present), Just(Seen), Just(Seen)]
}

proptest! {
	#![proptest_config(seeded_cases(1, 1000))]

	#[test]
	fn the_clock_agrees_with_the_definition(
		spans in prop::collection::vec((sight(), 1..12usize), 0..30),
		dwell in 0..16usize,
		repeat: bool,
	) {
		let ticks = ticks(&spans);
		prop_assert_eq!(clock(&ticks, dwell, repeat), model(&ticks, dwell, repeat));
	}

	#[test]
	fn further_samples_change_nothing(
		spans in prop::collection::vec((sight(), 1..12usize), 0..30),
		dwell in 0..16usize,
		repeat: bool,
	) {
		let (ticks, mut busy) = (ticks(&spans), Dwell::default());
		let twice = ticks.iter().enumerate().flat_map(|tick| [tick, tick]);
		let steps = twice.filter_map(|(now, sight)| {
			Some((now, busy.sample(now as f64, *sight, dwell as f64, repeat)?))
		});
		prop_assert_eq!(steps.collect::<Steps>(), model(&ticks, dwell, repeat));
	}
}

#[test]
fn short_visits_do_not_add_up() {
	let ticks = ticks(&[(Seen, 600), (Present, 1), (Seen, 600), (Gone, 1)]);
	assert_eq!(clock(&ticks, 1000, false), []);
}

#[test]
fn a_leave_tells_the_time_seen_without_the_pauses() {
	let ticks = ticks(&[(Seen, 1200), (Present, 5000), (Seen, 300), (Gone, 1)]);
	let steps = [(1000, Step::Expose(1000.0)), (6500, Step::Leave(1500.0))];
	assert_eq!(clock(&ticks, 1000, false), steps);
}

#[test]
fn a_late_report_of_leaving_is_no_exposure() {
	let mut clock = Dwell::default();
	assert_eq!(clock.sample(0.0, Seen, 1000.0, false), None);
	assert_eq!(clock.sample(5000.0, Gone, 1000.0, false), None);
}
