mod candidates;
mod layers;
mod placeholder;
mod properties;
mod rules;
mod sources;
mod text;

use super::*;

fn measured(width: f64, height: f64, density: f64) -> Env {
	Env { size: Some((width, height)), density, covering: None }
}

fn on_server(selection: &Selection) -> Resolved {
	selection.resolve(&Env::default())
}

#[track_caller]
fn assert_one_problem(selection: &Selection, cause: &str) {
	let problems = selection.problems();
	assert!(
		problems.len() == 1 && problems[0].message().contains(cause),
		"wanted one problem naming `{cause}`, got {problems:?}"
	);
}

fn with_srcset(srcset: impl Into<Srcset>) -> Selection {
	Selection { srcset: srcset.into(), ..Selection::default() }
}

fn with_sizes(sizes: impl Into<Sizes>) -> Selection {
	Selection { sizes: sizes.into(), ..with_srcset("s 200w, m 400w, l 1200w") }
}

fn with_sources(sources: impl Into<Vec<Source>>) -> Selection {
	Selection { src: Some("main".into()), sources: sources.into(), ..Selection::default() }
}

fn with_candidates(candidates: Candidates) -> Selection {
	Selection { candidates: Some(candidates), ..with_sources([]) }
}

/// The `srcset` of each `<source>`, in order.
fn order(selection: &Selection) -> Vec<String> {
	let sources = on_server(selection).sources.into_iter();
	sources.map(|source| source.srcset.to_string()).collect()
}

/// What is picked in a viewport of this width, where only `min-width` queries can match.
fn picked(selection: &Selection, width: u32, density: f64) -> String {
	let matches = |query: &str| {
		let least = query.strip_prefix("(min-width: ");
		let least = least.and_then(|rest| rest.strip_suffix("px)"));
		least.is_some_and(|least| width >= least.parse().unwrap())
	};
	let viewport = pick::Viewport { width: width.into(), matches: &matches };
	let env = Env { density, ..Env::default() };
	let url = selection.resolve(&env).pick_in(&env, &viewport);
	url.unwrap().to_string()
}
