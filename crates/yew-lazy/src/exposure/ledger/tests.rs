use super::*;

#[test]
fn a_key_is_claimed_once_until_it_is_forgotten() {
	let ledger = Ledger::default();
	let claims = ["a", "b", "a", ""].map(|key| ledger.claim(key));
	assert_eq!(claims, [true, true, false, true]);
	ledger.forget("a");
	assert_eq!(["a", "b"].map(|key| ledger.claim(key)), [true, false]);
	assert_eq!(Vec::from_iter(ledger.take()), ["", "a", "b"]);
	assert!(ledger.claim("b"));
}
