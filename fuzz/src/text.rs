//! What users type: addresses, names, values, dates, hex dumps and URLs.

use hbk::files::{DateTime, printable, safe_file_name};
use hbk::sim::{Modules, Source};
use hbk::{Address, Model, Value};

use crate::input::Input;
use crate::url::Url;

pub fn run(data: &[u8]) {
    let mut input = Input::new(data);
    let (choice, model) = (input.below(8), input.pick(&[Model::Mp85aDpS, Model::Mp60Dp, Model::Df31dn]));
    let entry = (choice < 3).then(|| input.entry(model));
    let text = &*String::from_utf8_lossy(input.rest());
    match (choice, entry) {
        (_, Some(entry)) => match entry.parse(text) {
            Ok(value) => {
                assert!(
                    entry.check(value).is_ok() && value.data_type() == entry.data_type(),
                    "{entry} {value}"
                );
                if !matches!(value, Value::Text(_) | Value::Bytes(_)) {
                    assert_eq!(entry.parse(&value.to_string()).ok(), Some(value), "{entry}");
                }
            }
            Err(error) => assert!(!error.to_string().is_empty()),
        },
        (3, _) => {
            if let Ok(address) = text.parse::<Address>() {
                assert_eq!(address.to_string().parse(), Ok(address));
            }
            if let Some(entry) = model.dictionary().find(text) {
                assert_eq!(model.dictionary().find(&entry.name().to_string()), Some(entry));
            }
        }
        // Suggesting a name is slow.
        (4, _) if text.len() % 32 == 7 => drop(hbk::find_object(model, text)),
        (4 | 5, _) => {
            if let Ok(time) = text.parse::<DateTime>() {
                assert_eq!(time.to_string().parse().ok(), Some(time));
            }
            let parsed = (text.parse::<Model>(), text.parse::<Modules>(), text.parse::<Source>());
            drop(std::hint::black_box(parsed));
            assert!(hbk::profibus::parse_hex(text).map_or(0, |bytes| bytes.len()) <= text.len());
            assert!(!printable(text).contains(char::is_control));
            let name = safe_file_name(text);
            assert!((1..=100).contains(&name.len()) && !name.contains(['/', '\\', '.', ':']));
        }
        _ => url(text),
    }
}

fn url(text: &str) {
    let checked = Url::parse(text).and_then(|url| {
        assert!(!url.target.is_empty() && !url.scheme.contains(|letter: char| letter.is_ascii_uppercase()));
        url.allow_only(&["node", "bitrate"])?;
        url.option::<u8>("node")?;
        let (host, _) = url.host_and_port(Some(4020))?;
        assert!(!host.is_empty() && !host.contains(['/', '@', ' ', '?']) && url.target.contains(host));
        Ok(())
    });
    assert!(checked.err().is_none_or(|error| !error.0.is_empty()));
}
