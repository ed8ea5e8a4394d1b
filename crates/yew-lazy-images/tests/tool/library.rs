use std::cell::RefCell;

use yew_lazy_images::{Options, Progress, run};

use crate::app::{App, CACHE, MODULE, OUT};
use crate::pictures::{png, ripples};

fn options(app: &App) -> Options {
    let mut options = Options::new(app.path("photos"));
    (options.out, options.module, options.cache) = (app.path(OUT), app.path(MODULE), app.path(CACHE));
    options
}

#[test]
fn progress_counts_every_photo_and_the_report_sums_up() {
    let app = App::with_heron();
    run(&options(&app), &|_| {}).unwrap();
    app.add("pond.png", png(ripples(48, 32)));
    app.add("empty.jpg", "");
    app.add("phone.heic", "");

    let (steps, failures) = (RefCell::new(Vec::new()), RefCell::new(Vec::new()));
    let report = run(&options(&app), &|progress| match progress {
        Progress::Done { file, done, total } => steps.borrow_mut().push((file.to_owned(), (done, total))),
        Progress::Failed(error) => failures.borrow_mut().push(error.clone()),
        other => panic!("{other:?}"),
    })
    .unwrap();

    let (mut files, counts): (Vec<_>, Vec<_>) = steps.take().into_iter().unzip();
    files.sort();
    assert_eq!(files, ["empty.jpg", "heron.png", "pond.png"].map(|name| app.path("photos").join(name)));
    assert_eq!(counts, [(1, 3), (2, 3), (3, 3)]);
    assert_eq!((report.made, report.cached), (1, 1));
    let at_fault: Vec<_> = report.errors.iter().map(|error| error.path().unwrap()).collect();
    assert_eq!(at_fault, ["empty.jpg", "phone.heic"].map(|name| app.path("photos").join(name)));
    // What the scan finds is told first.
    assert!(failures.take().iter().eq(report.errors.iter().rev()));
}

#[test]
fn a_bad_option_is_an_error_without_a_path() {
    let app = App::with_heron();
    let mut options = options(&app);
    options.quality = 0;
    let error = run(&options, &|_| {}).unwrap_err();
    assert_eq!((error.path(), &*error.to_string()), (None, "the quality 0 is not from 1 to 100"));
}
