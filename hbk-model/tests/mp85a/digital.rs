//! Digital inputs and outputs, and the control word (manual 10.1 to 10.6 and 14.2).

use hbk_od::mp85a::OutputFunction;
use hbk_od::{Address, Model, ObjectServer};

use crate::bench::{Bench, run};

/// A script after which the function is off, and one that then turns it on.
fn off_then_on(label: &str) -> (String, String) {
    let digit = label.chars().find_map(|letter| letter.to_digit(10)).unwrap_or(0);
    let (channel, stem) = (&label[label.len() - 1..], label.split(char::is_numeric).next().unwrap());
    let (off, on) = match stem {
        "limit" => ("hold 1 1", format!("limit{digit}.enabled.{channel} = on")),
        "error_x" | "error_y" => ("", format!("fault sensor_{channel}; wait 1")),
        "data_bit" => {
            return (
                format!("io.data_word = {}", 255 ^ 1 << digit),
                format!("io.data_word = {}", 1 << digit),
            );
        }
        "transducer_test_ok_x" | "transducer_test_ok_y" => ("", format!("transducer_test.run.{channel} = 1")),
        "reset_piezo" | "result_valid" | "process_ok" => ("start", "stop".into()),
        "alarm" => ("box alarm_window -1 -1 1 1; start", "move 2 0".into()),
        "process_nok" => ("box window1 2 0 4 6; start", "stop".into()),
        "process_started" | "process_running" => ("", "start".into()),
        "process_finished" => ("start; stop", "wait 50".into()),
        "card_almost_full" => ("fault card_missing", "mend card_missing".into()),
        "transfer_memory_almost_full" => (
            "storage.location = bus; storage.curves = all; reduction.x = 0.001",
            "start; move 1.1 1.1; move 2.1 2.1; move 3.1 3.1; move 4.1 4.1; move 5.1 5.1; stop".into(),
        ),
        "heartbeat" => ("wait 1400", "wait 500".into()),
        "window" => ("stroke", format!("box window{digit} 2 0 4 6; stroke")),
        "parameter_set_bit" => {
            let save = |number: u32| format!("parameter_set.save = {number}");
            return (save(31 ^ 1 << digit), save(1 << digit));
        }
        "loading_parameter_set" => ("parameter_set.save = 1", "parameter_set.load = 1".into()),
        _ => panic!("no script for {label}"),
    };
    (off.into(), on)
}

#[test]
fn every_output_function_works_in_both_polarities() {
    assert_eq!(OutputFunction::ALL.len(), 47);
    for label in OutputFunction::ALL[1..].iter().filter_map(|function| function.label()) {
        let (off, on) = off_then_on(label);
        let mut bench =
            run(&format!("output2.function = {label}; output8.function = {label}; output8.logic = negative"));
        assert_eq!(bench.run(&off).device.outputs(), 0b1000_0000, "{label}");
        assert_eq!(bench.run(&on).device.outputs(), 0b0000_0010, "{label}");
    }
}

#[test]
fn a_real_time_window_reaches_its_outputs_during_the_process() {
    run("box window1 2 0 8 6; window1.mode = active|rectangular|curve|real_time; apply window1
        output1.function = window1_ok; output2.function = process_nok; start; move 5 5; io.state == output1
        move 7 7; io.state == output2; process.status == started|initialized|online_nok");
}

#[test]
fn the_start_input_acts_on_edges_only() {
    run("inputs 00100; input.start_stop = input3; wait 10; process.status lacks started; io.state == input3
        inputs 0; inputs 00100; process.status has started; stop; wait 100; process.status lacks started
        inputs 0; inputs 00100; wait 10; inputs 0; process.end_reason == external_stop; process.number == 2");
}

#[test]
fn zero_and_test_need_a_pulse_of_5_ms() {
    run("input.zero.x = input1; hold 2 0; inputs 1; wait 4; inputs 0; wait 20; gross.x == 2
        inputs 1; wait 5; inputs 0; wait 4; gross.x == 2; wait 1; gross.x == 0
        inputs 1; wait 20; hold 3 0; gross.x == 1");
    run("input.transducer_test.y = input2; inputs 10; wait 14; transducer_test.result.y == none
        wait 1; transducer_test.result.y == passed");
}

#[test]
fn inputs_select_parameter_sets_as_in_the_table_of_10_6() {
    let mut bench = run("");
    for bit in 0..5 {
        bench.run(&format!("input.parameter_set_bit{bit} = input{}", bit + 1));
    }
    bench.run("inputs 01101; parameter_set.current == 13; inputs 11010; parameter_set.current == 26
        wait 200; start; inputs 00001; parameter_set.current == 26; stop; inputs 0; parameter_set.current == 0");
}

#[test]
fn a_dp_variant_has_one_terminal_and_four_virtual_inputs() {
    Bench::new(Model::Mp85aDpS).run("inputs 11111; io.state == input1; input.switch1 = input5; start; move 3 4
        io.virtual_inputs = 8; io.state == input1|input5; move 6 6; stop
        switching.count == 1; switching1.x ~ 3; switching1.y ~ 4; switching1.input == 5; switching1.direction == on");
}

#[test]
fn the_control_word_has_the_masks_of_14_4() {
    let mut bench = run("hold 2 3; control_word = 0x0002; gross.y == 0; gross.x == 2; hold 2 4; control_word = 0x0002
        gross.y == 1; control_word = 0x0004; transducer.shunt.x == on; control_word = 0x0020; transducer.shunt.x == off
        transducer_test.result.y == failed; control_word = 0x00200000; process.status has started
        control_word = 0; counter.ok == 1; control_word = 0x00400000; counter.ok == 0; process.number == 1
        control_word = 0x01000000; process.number == 0; control_word = 0x04000000; storage.method == process_optimized
        control_word = 0x90000000; storage.method == no_data_loss; io.data_word == 9
        control_word = 0x00050000; parameter_set.current == 5; process.status2 has loading");
    bench.device.write(Address::index(0x2630, 0), &[0x01]).unwrap();
    bench.run("gross.x == 0; control_word == 0x00050001");
    bench.device.handle_control_word(0x0007_0008, 0x0000_000C);
    bench.run("transducer.shunt.y == on; parameter_set.current == 5");
}
