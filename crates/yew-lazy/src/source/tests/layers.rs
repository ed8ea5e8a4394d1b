use super::*;

/// Each layer as its CSS, or as its sources and `srcset`.
pub(super) fn read(layers: impl Into<Layers>) -> (Vec<String>, Vec<crate::Error>) {
	let mut problems = Vec::new();
	let layers = layers.into().over(Selection::default(), &mut problems);
	let describe = |layer: &Layer| match layer {
		Layer::Drawn(css) => css.to_string(),
		Layer::Picture(selection) => {
			let mut parts = order(selection);
			parts.extend(on_server(selection).srcset.map(|srcset| srcset.to_string()));
			parts.join(" | ")
		}
	};
	(layers.iter().map(describe).collect(), problems)
}

#[test]
fn css_text_is_split_into_layers_outside_quotes_and_brackets() {
	let text = r#" Linear-Gradient(red, rgb(0, 0, 9)) ,
        URL( a,b.png ), url("c), \"d\".png"), url(\65 .png),"#;
	let expected = ["Linear-Gradient(red, rgb(0, 0, 9))", "a,b.png", "c),%20\"d\".png", "e.png"];
	assert_eq!(read(text), (expected.map(String::from).to_vec(), vec![]));
}

#[test]
fn an_image_set_becomes_typed_sources_and_a_srcset() {
	let text = "-webkit-image-set(url(a) 1x, 'b' 2DPPX, 'c' type('image/avif'), 'd' 192dpi type('image/avif'))";
	assert_eq!(read(text), (vec!["c, d 2x | a, b 2x".to_owned()], vec![]));
}

#[test]
fn a_bad_layer_is_named_and_the_rest_kept() {
	for bad in ["a.png", "image-set()", "image-set('a' big)", "linear-gradient(red); top: calc(0)", "var(--a, url(b))"]
	{
		let (layers, problems) = read(format!("url(x), {bad}, url(y)"));
		assert_eq!(layers, ["x", "y"]);
		assert!(problems[0].message().contains(bad), "{problems:?}");
	}
}

#[test]
fn layers_and_options_past_their_limits_are_named_and_the_first_kept() {
	let (layers, problems) = read("url(a),".repeat(100_000));
	assert!(problems[0].message().contains("limit of 256 layers"));
	assert_eq!((layers.len(), problems.len()), (256, 1));
	let options: String = (0..50_000).map(|n| format!("'a' type('image/{n}'),")).collect();
	let (layers, problems) = read(format!("image-set({options})"));
	assert!(problems[0].message().contains("options past the limit of 256"));
	assert_eq!(layers[0].split(" | ").count(), 256);
}
