//! What differs between two setups.

use std::collections::BTreeSet;
use std::fmt;

use hbk_od::{Entry, Value};

use super::Setup;
use super::print::literal;
use crate::{Error, Result};

/// One setting or window in which two setups differ. It prints as `name: left -> right`.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Difference {
    /// The name of the setting, or `window3` for a window that only one side has.
    pub name: String,
    /// The setting; `None` for a whole window.
    pub entry: Option<Entry>,
    /// The first setup's value as it stands in a file, or `present` for a window; `None` if it has none.
    pub left: Option<String>,
    /// The same for the second setup.
    pub right: Option<String>,
}

impl Difference {
    /// A setting with these two values.
    pub fn of_setting(entry: Entry, left: Option<Value<'_>>, right: Option<Value<'_>>) -> Self {
        let [left, right] = [left, right].map(|value| value.map(|value| literal(entry, value)));
        Self { name: entry.name().to_string(), entry: Some(entry), left, right }
    }

    /// A tolerance window that only the first setup has, or only the second.
    pub fn of_window(number: u8, on_the_left: bool) -> Self {
        let [left, right] = [on_the_left, !on_the_left].map(|present| present.then(|| "present".into()));
        Self { name: format!("window{number}"), entry: None, left, right }
    }
}

impl fmt::Display for Difference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [left, right] = [&self.left, &self.right].map(|side| side.as_deref().unwrap_or("(none)"));
        write!(f, "{}: {left} -> {right}", self.name)
    }
}

/// Everything that the two state differently, or that only one states, in the order of the
/// addresses. Fails if they are for different device families.
pub fn diff(left: &Setup, right: &Setup) -> Result<Vec<Difference>> {
    let dictionary = left.model.dictionary();
    if dictionary != right.model.dictionary() {
        return Err(Error::invalid(format!(
            "the {} and the {} have no settings in common",
            left.model, right.model
        )));
    }
    let (left_windows, right_windows) = (left.windows(), right.windows());
    let addresses: BTreeSet<_> = left.values.keys().chain(right.values.keys()).collect();
    let mut differences = Vec::new();
    for entry in addresses.into_iter().filter_map(|&address| dictionary.by_address(address)) {
        let lone = Setup::window_of(entry)
            .filter(|number| left_windows.contains(number) != right_windows.contains(number));
        let difference = match lone {
            Some(number) => Difference::of_window(number, left_windows.contains(&number)),
            None => Difference::of_setting(entry, left.get(entry), right.get(entry)),
        };
        // Numbers make 0 equal to -0, and text makes NaN equal to itself.
        if left.get(entry) != right.get(entry) && difference.left != difference.right {
            differences.push(difference);
        }
    }
    differences.dedup();
    Ok(differences)
}
