//! Process files on the card and through 0x281A (manual 10.2, 10.8, 17 and 20.20).

use hbk_model::storage::{Area, Storage};
use hbk_od::{ObjectServer, Refusal};

use crate::bench::{Bench, entry, run};

/// The settings behind the headers of figures 17.1 and 17.2, as far as the name rules allow.
const FIGURE: &str = "ethernet.address3 = 100; ethernet.address4 = 36; parameter_set.name = Default
    device.name = Project; channel.name.x = weg; channel.name.y = Kraft; unit.y = kg; workpiece.name = Feder8
    parameter_set.save = 1; clock.set = 24.05.2011/13:25:14";

fn rows(file: &str) -> Vec<Vec<&str>> {
    file.split_once("[DATA]\r\n").unwrap().1.lines().map(|row| row.split(';').collect()).collect()
}

#[test]
fn a_curve_file_has_the_layout_of_figure_17_1() {
    let mut bench = run(FIGURE);
    let file = bench
        .run("storage.curves = all; hold 10.137 3.362; start; move 11 4; stop")
        .card_file("01000001.C85");
    let head = "[TYPE]\nC85\n[HEADER]\nHBM MP85 Curve\nVersion;1.0.1\nFile Name;01000001.C85\n\
        TCP/IP Address;192.168.100.36\nParameter Set;1\nParameter Set Name;Default\n\
        Date/Time of Process Start;24.05.2011/13:25:14!\nProject Name;Project\nWorkpiece Id;Feder8\n\
        Process Nr.;00001\n\nweg [mm];Kraft [kg];Time offset [s]\n[DATA]\n10.137;3.362; 0.000";
    assert!(file.starts_with(&head.replace('\n', "\r\n")), "{file}");
    assert_eq!(rows(&file).len() as f64, bench.number("curve.points"));
    assert_eq!(rows(&file).last().unwrap()[0], bench.text("process.last_x"));
}

#[test]
fn results_are_appended_while_the_columns_stay() {
    let mut bench = run(FIGURE);
    bench.run("storage.results = all; box window1 2 0 4 6; stroke; wait 2000; box window1 2 0 8 6");
    bench.device.write(entry("window1.name").address(), b"=1;\"\xE4\n").unwrap();
    bench.run("window1.top_left.y = 99; stroke; wait 2000; box window2 2 0 4 6; stroke");
    assert_eq!(bench.card(), ["01000001.R85", "01000003.R85"]);
    let file = bench.card_file("01000001.R85");
    assert!(file.starts_with("[TYPE]\r\nR85\r\n[HEADER]\r\nHBM MP85 Windows Results\r\nVersion;1.0.1\r\n"));
    assert!(file.contains("TCP/IP Gateway;192.168.169.1\r\n") && file.contains(";\"'=1;\"\"ä \";"), "{file}");
    let file = file.replace("=1;", "");
    let objects: Vec<&str> =
        file.lines().find(|line| line.starts_with("[CANOBJ]")).unwrap().split(';').collect();
    assert_eq!(objects[1..5], ["555876353", "555876354", "693108737", "693108738"]);
    let rows = rows(&file);
    assert_eq!(rows[0][..5], ["24.05.2011/13:25:14!", "mm", "kg", "1", "21514"]);
    assert_eq!(rows[1][3..5], ["2", "25610"]);
    assert!(rows.iter().all(|row| row.len() == objects.len()));
    let top_left_y = objects.iter().position(|&object| object == 0x2943_0008.to_string()).unwrap();
    assert_eq!(rows[1][top_left_y], "6", "the value in effect, not the edit");
}

#[test]
fn a_qdas_file_has_one_line_of_values_for_each_process() {
    let mut bench = run(FIGURE);
    let file = bench
        .run("storage.results = all; storage.format = qdas; stroke; wait 2000; stroke")
        .card_file("01000001.DFQ");
    let count = file.matches("K2001/").count();
    assert!(
        file.starts_with(&format!("K0100 {count}\r\nK1001/1 1\r\nK1002/1 Default\r\nK2001/1 0x2950:1\r\n"))
    );
    let values: Vec<&str> = file.lines().filter(|line| !line.starts_with('K')).collect();
    assert!(values[0].starts_with("1\x140\x142011-05-24/13:25:14\x0F21514\x14"), "{values:?}");
    assert_eq!(values.iter().map(|line| line.split('\x0F').count()).collect::<Vec<_>>(), [count; 2]);
    assert_eq!(file.matches("K0014/0 Feder8\r\n").count(), 2);
}

#[test]
fn the_verdict_decides_what_is_stored() {
    let mut bench =
        run("storage.curves = nok; storage.results = ok; storage.file_per_process = yes; reduction.y = 1
        reduction.x = 1; stroke; wait 2000; stroke; wait 2000; box window1 2 0 8 6; stroke");
    assert_eq!(bench.card(), ["00000001.R85", "00000002.R85", "00000003.D85"]);
}

#[test]
fn without_data_loss_ready_waits_for_the_card() {
    let mut bench = run("storage.curves = all; stroke; card.state == saving; process.status2 has saving");
    let millis = bench.card_file("00000001.C85").len() / 8;
    bench.run(&format!("wait {}; process.status lacks ready; wait 2; process.status has ready", millis - 1));
    for (number, fault, state) in
        [(2, "card_missing", "missing"), (3, "card_full", "full"), (4, "card_defective", "defective")]
    {
        bench.run(&format!("workpiece.name = Mine; fault {fault}; stroke; workpiece.name = Next; wait 5000
            card.state == {state}; card.free == 0; process.status lacks ready; parameter_set.load = 0 -> DeviceState
            mend {fault}; wait 2000; process.status has ready; card.state == unused"));
        assert!(bench.card_file(&format!("0000000{number}.C85")).contains("Workpiece Id;Mine\r\n"));
    }
    bench.run(
        "fault card_missing; process.errors == no_card; process.status2 has card_state=5; card.error == 302
        stroke; wait 100; storage.curves = none; process.status has ready",
    );
}

#[test]
fn process_optimized_storage_never_waits_and_may_lose_files() {
    let mut bench = run("storage.method = process_optimized; storage.curves = all; stroke; process.errors lacks allocation_error
        stroke; process.errors has allocation_error; wait 2000; fault card_missing; stroke; mend card_missing; wait 2000; stroke");
    assert_eq!(bench.card(), ["00000001.C85", "00000004.C85"]);
}

#[test]
fn the_card_stops_for_a_change_and_fills_up() {
    run("storage.curves = all; stroke; card.eject = 1; card.state == 3; wait 2000; card.state == 4
        card_set.save = 1 -> DeviceState; card.initialize = 1; card.state == 1; wait 500; card.state == 0
        reduction.x = 0.001; start; move 1 1; move 2 2; move 3 3; move 4 4; move 5 5; move 6 6; move 7 7; move 8 8; stop
        card.state == 6; process.errors has card_full; wait 9000; process.status lacks ready");
}

/// Puts 1,000 curves on the card, numbered across the counter's wrap.
pub fn fill_ring(bench: &mut Bench) {
    for number in 999_001..=1_000_000 {
        let name = format!("07{:06}.D85", number % 1_000_000);
        bench.device.storage_mut().replace(Area::Card, &name, &mut |_| Ok(())).unwrap();
    }
}

#[test]
fn the_ring_drops_the_oldest_curve() {
    let mut bench = run("storage.curves = all; card_set.save = 1");
    fill_ring(&mut bench);
    let card = bench.run("stroke").card();
    assert_eq!(
        (card.len(), &card[..3]),
        (1001, &["00000001.C85", "07000000.D85", "07999002.D85"].map(String::from)[..])
    );
}

fn fetch(bench: &mut Bench) -> (String, String) {
    let (name, mut bytes) = (bench.text("transfer.file_name"), Vec::new());
    loop {
        bytes.extend(bench.bytes("transfer.data").unwrap());
        if bench.number("transfer.info") == 2.0 {
            return (name, String::from_utf8(bytes).unwrap());
        }
    }
}

#[test]
fn a_client_fetches_what_the_card_would_hold() {
    let setup = "storage.curves = all; storage.results = all";
    let on_card = run(setup).run("stroke").card_file("00000001.C85");
    let mut bench = run(setup);
    assert_eq!(bench.bytes("transfer.data"), Err(Refusal::NoData));
    bench.run("transfer.file_name ==; storage.location = bus; process.errors has tcp_inactive
        transfer.block_length = 0 -> TooLow; transfer.block_length = 100; stroke; wait 5000; process.status lacks ready");
    assert_eq!(fetch(&mut bench), ("00000001.C85".into(), on_card));
    bench.run("process.status lacks ready; transfer.file_name == 00000001.R85; transfer.info == opened");
    fetch(&mut bench);
    bench.run("process.status has ready; transfer.file_name ==; storage.curves = none; stroke; transfer.info == append");
    assert!(fetch(&mut bench).1.contains("File Name;00000002.R85\r\n"));
    assert_eq!(bench.card(), [""; 0]);
}

#[test]
fn a_file_starts_again_for_a_new_connection_until_its_end_was_confirmed() {
    let mut bench = run("storage.curves = all; storage.location = bus; stroke; transfer.block_length = 10");
    assert_eq!(bench.bytes("transfer.data").unwrap(), b"[TYPE]\r\nC8");
    let mut piece = [0; 4];
    assert_eq!(bench.device.read(entry("transfer.data").address(), 8, &mut piece), Ok(10));
    assert_eq!(&piece, b"C8\0\0");
    bench.device.handle_connection(true);
    let whole = bench
        .run("transfer.block_length = 65535; process.errors lacks tcp_inactive")
        .bytes("transfer.data")
        .unwrap();
    bench.device.handle_connection(true);
    assert!(whole.starts_with(b"[TYPE]") && fetch(&mut bench).1.as_bytes() == whole);
    bench.device.handle_connection(true);
    bench.run("transfer.file_name ==; stroke; transfer.file_name == 00000002.C85");
    bench.power_cycle().run("transfer.file_name ==");
}
