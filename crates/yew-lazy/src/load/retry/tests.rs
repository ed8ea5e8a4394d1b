use super::*;

fn plan(retry: &Retry, count: u32) -> Option<(Duration, Option<AttrValue>)> {
	let (url, error) = ("a.jpg".into(), Error::invalid("gone"));
	retry.plan(FailedAttempt { url, count, error })
}

#[test]
fn a_count_backs_off_and_then_gives_up() {
	let retry = Retry::times(3).backoff(Duration::from_millis(100));
	let pauses = [1, 2, 3, 4].map(|count| plan(&retry, count).map(|(pause, _)| pause.as_millis()));
	assert_eq!(pauses, [Some(100), Some(200), Some(400), None]);
}

#[test]
fn the_pause_is_capped_however_long_it_goes_on() {
	let last = plan(&Retry::forever(), u32::MAX);
	assert_eq!(last, Some((LONGEST_BACKOFF, None)));
	let patient = Retry::forever().backoff(Duration::MAX);
	assert_eq!(plan(&patient, 9), Some((Duration::MAX, None)));
}

#[test]
fn a_function_may_change_the_url_and_the_pause() {
	let retry = Retry::from_fn(|failure| {
		let mirror = RetryPlan::new().url(format!("mirror/{}", failure.url));
		(failure.count == 1).then(|| mirror.after(Duration::ZERO))
	});
	let mirror = Some("mirror/a.jpg".into());
	assert_eq!(plan(&retry, 1), Some((Duration::ZERO, mirror)));
	assert_eq!(plan(&retry, 2), None);
}
