use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use seeded::*;

use super::Pixels;
use crate::error::Error;
use crate::source::Placeholder;

/// The hashes of one format, with the pixels that its npm package decodes them to.
fn references(format: &str) -> Vec<(&'static str, Pixels)> {
	let lines = include_str!("reference/pixels.txt").lines();
	let rows = lines.map(|line| line.split(' ').collect::<Vec<_>>());
	let references: Vec<_> = rows
		.filter(|row| row[0] == format)
		.map(|row| {
			let pixels = Pixels {
				width: row[2].parse().unwrap(),
				height: row[3].parse().unwrap(),
				rgba: STANDARD.decode(row[4]).unwrap(),
			};
			(row[1], pixels)
		})
		.collect();
	assert_eq!(references.len(), 3);
	references
}

fn assert_matches_references(format: &str, decode: fn(&str) -> Result<Pixels, Error>) {
	for (hash, expected) in references(format) {
		let got = decode(hash).unwrap();
		assert_eq!((got.width, got.height), (expected.width, expected.height));
		assert_eq!(got.rgba.len(), expected.rgba.len());
		let pairs = got.rgba.iter().zip(&expected.rgba);
		let worst = pairs.map(|(a, b)| a.abs_diff(*b)).max().unwrap();
		assert!(worst <= 2, "{hash} is off by {worst} levels");
	}
}

#[track_caller]
fn assert_refused(placeholder: Placeholder, cause: &str) {
	let message = placeholder.paint(None).unwrap_err().to_string();
	assert!(message.contains(cause) && message.len() < 200, "{message}");
}

fn is_whole_and_small(pixels: &Pixels) -> bool {
	(1..=32).contains(&pixels.width)
		&& (1..=32).contains(&pixels.height)
		&& pixels.bitmap().len() as u32 == 122 + pixels.width * pixels.height * 4
}

#[cfg(feature = "blurhash")]
mod blur {
	use super::super::blur::decode;
	use super::*;

	#[test]
	fn pixels_match_the_reference_package() {
		assert_matches_references("blurhash", decode);
	}

	#[test]
	fn space_around_a_hash_is_ignored() {
		let hash = references("blurhash")[1].0;
		let paint = Placeholder::blurhash(format!(" {hash}\n")).paint(None);
		assert!(paint.is_ok());
		assert_eq!(paint, Placeholder::blurhash(hash).paint(None));
	}

	#[test]
	fn a_bad_hash_is_refused_with_its_cause() {
		let hash = references("blurhash")[1].0;
		for (bad, cause) in [
			(String::new(), "length"),
			(hash[..20].to_owned(), "length"),
			(format!("{}é", &hash[..26]), "base 83"),
			("L".repeat(1_000_000), "limit of 166"),
		] {
			assert_refused(Placeholder::blurhash(bad), cause);
		}
	}

	proptest! {
		#![proptest_config(seeded(7))]

		#[test]
		fn any_text_is_refused_or_decodes_small(text in ".{0,40}") {
			prop_assert!(decode(&text).map_or(true, |pixels| is_whole_and_small(&pixels)));
		}

		#[test]
		fn any_digits_of_the_stated_length_decode(hash in "(0[0-9A-Za-z~{]{5}|L[0-9A-Za-z~{]{27})") {
			prop_assert!(is_whole_and_small(&decode(&hash).unwrap()));
		}
	}
}

#[cfg(feature = "thumbhash")]
mod thumb {
	use super::super::thumb::decode;
	use super::*;

	#[test]
	fn pixels_match_the_reference_package() {
		assert_matches_references("thumbhash", decode);
	}

	#[test]
	fn padding_line_breaks_and_the_url_safe_alphabet_make_no_difference() {
		let references = references("thumbhash");
		assert!(references.iter().any(|(hash, _)| hash.ends_with('=')));
		assert!(references.iter().any(|(hash, _)| hash.contains(['+', '/'])));
		for (hash, _) in references {
			let expected = Placeholder::thumbhash(hash).paint(None).unwrap();
			for written in [
				hash.trim_end_matches('=').to_owned(),
				hash.replace('+', "-").replace('/', "_"),
				format!(" {}\n{}\n", &hash[..9], &hash[9..]),
			] {
				let paint = Placeholder::thumbhash(written).paint(None);
				assert_eq!(paint.unwrap(), expected);
			}
		}
	}

	#[test]
	fn a_bad_hash_is_refused_with_its_cause() {
		for (bad, cause) in [
			(String::new(), "cut short"),
			(STANDARD.encode([0, 0, 0x80, 0, 0]), "cut short"),
			(STANDARD.encode([0; 25]), "zero size"),
			("not base64!".to_owned(), "not base64"),
			("A".repeat(1_000_000), "limit of 64"),
		] {
			assert_refused(Placeholder::thumbhash(bad), cause);
		}
	}

	proptest! {
		#![proptest_config(seeded(7))]

		#[test]
		fn any_text_is_refused_or_decodes_small(text in ".{0,40}") {
			prop_assert!(decode(&text).map_or(true, |pixels| is_whole_and_small(&pixels)));
		}

		#[test]
		fn any_bytes_are_refused_or_decode_small(bytes in prop::collection::vec(any::<u8>(), 0..40)) {
			let decoded = decode(&STANDARD.encode(bytes));
			prop_assert!(decoded.map_or(true, |pixels| is_whole_and_small(&pixels)));
		}
	}
}
