//! Property tests that try the same cases at every run.

pub use proptest::prelude::*;
pub use proptest::string::string_regex;
use proptest::test_runner::RngSeed;

/// The default number of cases.
pub fn seeded(seed: u64) -> ProptestConfig {
    ProptestConfig {
        rng_seed: RngSeed::Fixed(seed),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

pub fn seeded_cases(seed: u64, cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        ..seeded(seed)
    }
}
