use super::is_crawler;

#[test]
fn crawlers_are_told_from_browsers() {
	assert!(is_crawler("Mozilla/5.0 (compatible; Googlebot/2.1)"));
	let baidu = "Mozilla/5.0 (compatible; Baiduspider-render/2.0)";
	let phone = "Mozilla/5.0 (Linux; Android 10; CUBOT X30) Chrome/120";
	assert!(is_crawler(baidu) && !is_crawler(phone));
	assert!(!is_crawler(""));
}
