use super::*;

#[test]
fn a_delay_is_never_shortened_and_never_overflows() {
	assert_eq!(millis(Duration::from_micros(1_000_001)), 1001);
	assert_eq!(millis(Duration::ZERO), 0);
	assert!((2_000_000_000..=i32::MAX as u32).contains(&millis(Duration::MAX)));
}
