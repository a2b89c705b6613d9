//! Splits `scheme://target?key=value&…`. What the parts mean is each transport's business.

use std::borrow::Cow;
use std::fmt::Display;
use std::net::Ipv6Addr;
use std::str::FromStr;

use percent_encoding::percent_decode_str;

use crate::{Error, Result};

#[derive(Debug, Clone)]
pub(crate) struct Url {
    /// In lower case.
    pub scheme: String,
    /// A host and port, an interface, a serial port's path or a model.
    pub target: String,
    query: Vec<(String, String)>,
}

impl Url {
    pub fn parse(text: &str) -> Result<Self> {
        let (scheme, rest) = text
            .trim()
            .split_once("://")
            .ok_or_else(|| Error::invalid("not a URL; one looks like tcp://HOST"))?;
        let (target, pairs) = rest.split_once('?').unwrap_or((rest, ""));
        let mut query: Vec<(String, String)> = Vec::new();
        for pair in pairs.split('&').filter(|pair| !pair.is_empty()) {
            let (key, value) = pair
                .split_once('=')
                .ok_or_else(|| Error::invalid(format_args!("{pair:?} lacks its value")))?;
            if query.iter().any(|(earlier, _)| earlier == key) {
                return Err(Error::invalid(format_args!("{key:?} is given twice")));
            }
            query.push((key.to_owned(), decode(value)?));
        }
        let target = decode(target.strip_suffix('/').unwrap_or(target))?;
        if target.is_empty() {
            return Err(Error::invalid("a host, port or interface must follow `://`; there is no default"));
        }
        Ok(Self { scheme: scheme.to_ascii_lowercase(), target, query })
    }

    /// Fails on any other key than these and `model`, so that a mistyped one is not passed over.
    pub fn allow_only(&self, keys: &[&str]) -> Result<()> {
        match self.query.iter().find(|(key, _)| key != "model" && !keys.contains(&key.as_str())) {
            None => Ok(()),
            Some((key, _)) => {
                let known = [keys, &["model"]].concat().join(", ");
                Err(Error::invalid(format_args!("unknown option {key:?}; {}:// takes {known}", self.scheme)))
            }
        }
    }

    /// The value of an option, if it is given.
    pub fn option<T: FromStr<Err: Display>>(&self, key: &str) -> Result<Option<T>> {
        let value = self.query.iter().find(|(given, _)| given == key).map(|(_, value)| value);
        value
            .map(|value| {
                value.parse().map_err(|error| Error::invalid(format_args!("{key}={value}: {error}")))
            })
            .transpose()
    }

    /// The target as `HOST[:PORT]`, with an IPv6 address in brackets.
    pub fn host_and_port(&self, default_port: Option<u16>) -> Result<(&str, u16)> {
        split_host_and_port(&self.target, default_port)
    }
}

pub(crate) fn split_host_and_port(text: &str, default_port: Option<u16>) -> Result<(&str, u16)> {
    let (host, port) = match text.rsplit_once(':') {
        Some((host, port)) if !text.ends_with(']') => (host, port.parse().ok()),
        _ => (text, default_port),
    };
    let port = port.ok_or_else(|| Error::invalid("expected HOST:PORT with a port from 0 to 65535"))?;
    match host.strip_prefix('[').and_then(|host| host.strip_suffix(']')) {
        Some(bare) if bare.parse::<Ipv6Addr>().is_ok() => Ok((bare, port)),
        _ if !host.is_empty() && host.chars().all(|c| c.is_ascii_alphanumeric() || "-._".contains(c)) => {
            Ok((host, port))
        }
        _ => Err(Error::invalid(format_args!("{host:?} is not a host name or address"))),
    }
}

fn decode(text: &str) -> Result<String> {
    percent_decode_str(text)
        .decode_utf8()
        .map(Cow::into_owned)
        .map_err(|_| Error::invalid("a %-escape is not UTF-8"))
}
