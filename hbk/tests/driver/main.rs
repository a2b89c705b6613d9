//! The MP85A driver. The same tests run over every transport; `lying` and `timing` need one of their own.

/// Runs each named `fn(Bench)` over every transport. A transport is one line here.
macro_rules! on_every_transport {
    ($($test:ident),+ $(,)?) => {$(
        mod $test {
            on_every_transport!(@each $test:
                sim => crate::bench::Bench::in_virtual_time();
                tcp => crate::bench::Bench::served(|simulator| simulator.tcp("0"));
                canopen => crate::bench::Bench::served(|simulator| simulator.slcan("0"));
                #[cfg(all(unix, feature = "serial"))]
                dpv1 => crate::bench::Bench::served(|simulator| simulator.dp("pty"));
            );
        }
    )+};
    (@each $test:ident: $($(#[$condition:meta])* $transport:ident => $bench:expr;)+) => {$(
        #[test]
        $(#[$condition])*
        fn $transport() -> hbk::Result<()> {
            super::$test($bench?)
        }
    )+};
}

mod attribution;
mod bench;
mod channels;
mod criteria;
mod files;
mod housekeeping;
mod lying;
mod processes;
mod switches;
mod timing;
