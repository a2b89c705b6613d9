//! Runs the Rust examples of the guides as doc tests.

#[doc = include_str!("../../README.md")]
mod readme {}

#[doc = include_str!("../../docs/canopen.md")]
mod canopen {}

#[doc = include_str!("../../docs/devicenet.md")]
mod devicenet {}

#[doc = include_str!("../../docs/evaluation.md")]
mod evaluation {}

#[doc = include_str!("../../docs/files.md")]
mod files {}

#[doc = include_str!("../../docs/ml77b.md")]
mod ml77b {}

#[doc = include_str!("../../docs/model-mp85a.md")]
mod model_mp85a {}

#[doc = include_str!("../../docs/mp60.md")]
mod mp60 {}

#[doc = include_str!("../../docs/mp85a.md")]
mod mp85a {}

#[doc = include_str!("../../docs/profibus.md")]
mod profibus {}

#[doc = include_str!("../../docs/recorder.md")]
mod recorder {}

#[doc = include_str!("../../docs/setups.md")]
mod setups {}

#[doc = include_str!("../../docs/simulator.md")]
mod simulator {}
