#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| hbk_fuzz::state::run(data));
