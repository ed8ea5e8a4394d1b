use crate::clock::window;

pub(crate) fn user_agent() -> String {
	let agent = window().and_then(|window| window.navigator().user_agent().ok());
	agent.unwrap_or_default()
}

/// The default test. It wants a mark after `bot`, since some phones have those letters in their names.
pub(crate) fn is_crawler(user_agent: &str) -> bool {
	let words = "bot/ bot- bot; crawler spider slurp inspectiontool";
	// `str::contains` would add 2 kB to the wasm.
	words.split_ascii_whitespace().any(|word| {
		let mut parts = user_agent.as_bytes().windows(word.len());
		parts.any(|part| part.eq_ignore_ascii_case(word.as_bytes()))
	})
}

#[cfg(test)]
mod tests;
