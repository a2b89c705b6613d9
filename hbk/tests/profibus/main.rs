//! PROFIBUS as a user of this crate sees it.

mod images;
#[cfg(all(unix, feature = "serial"))]
mod line;
mod records;

#[track_caller]
fn assert_fails<T: std::fmt::Debug>(outcome: hbk::Result<T>, kind: hbk::ErrorKind, words: &str) {
    let error = outcome.unwrap_err();
    assert_eq!((error.kind(), error.to_string().contains(words)), (kind, true), "{error}");
}
