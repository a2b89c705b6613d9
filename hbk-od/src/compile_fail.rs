//! Calls that must not compile. Each has a twin that differs in that one call and does compile, so
//! that a mistake elsewhere in the test cannot pass for the rejection.

macro_rules! example {
    ($attributes:literal, $call:literal) => {
        concat!(
            "```", $attributes, "\n",
            "use hbk_od::mp60::Mp60;\n",
            "use hbk_od::mp85a::{self, Channel, Filter, Limit, Mp85a, Unit};\n",
            "use hbk_od::{ObjectClient, TypedClient};\n",
            "fn call<C: ObjectClient>(press: &mut TypedClient<Mp85a, C>, counter: &mut TypedClient<Mp60, C>) {\n",
            "    let _ = ", $call, ";\n",
            "}\n",
            "```\n",
        )
    };
}

macro_rules! rejected {
    ($($name:ident: $attributes:literal, $wrong:literal, $right:literal;)+) => {$(
        #[doc = example!($attributes, $wrong)]
        #[doc = example!("", $right)]
        mod $name {}
    )+};
}

rejected! {
    writing_a_read_only_object: "compile_fail,E0277",
        "press.write(mp85a::gross(Channel::X), 1.0)",
        "press.write(mp85a::zero_value(Channel::X), 1.0)";
    reading_a_write_only_object: "compile_fail,E0277",
        "press.read(mp85a::passcode_define())",
        "press.read(mp85a::passcode_enter())";
    writing_an_integer_to_a_float: "compile_fail,E0308",
        "press.write(mp85a::limit_level(Limit::One, Channel::Y), 5_i32)",
        "press.write(mp85a::limit_level_fixed(Limit::One, Channel::Y), 5_i32)";
    writing_another_objects_code: "compile_fail,E0308",
        "press.write(mp85a::filter(), Unit::Hertz)",
        "press.write(mp85a::filter(), Filter::Hz1)";
    reading_text_as_a_number: "compile_fail,E0277",
        "press.read(mp85a::device_name())",
        "press.read(mp85a::device_type())";
    sending_an_object_to_another_family: "compile_fail,E0308",
        "counter.read(mp85a::filter())",
        "press.read(mp85a::filter())";
}
