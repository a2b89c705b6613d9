//! A disk that is full or fails.

use std::fs;
use std::time::Duration;

use hbk::Result;
use hbk::record::{DeviceState, Mode};

use crate::line::{Line, MODES, account, until};

#[test]
fn below_the_floor_the_device_keeps_its_data() {
    for mode in MODES {
        let line = Line::new();
        let recorder = line.record(mode);
        recorder.set_min_free(u64::MAX);
        line.stroke();
        assert!(until(&recorder, "paused").pop().unwrap().to_string().contains("MB free"));
        assert_eq!((recorder.status().devices[0].state, line.files().len()), (DeviceState::Paused, 0));
        if mode == Mode::Files {
            let held_up = line.machine().run_stroke(Duration::from_secs(5));
            assert!(held_up.unwrap_err().to_string().contains("is the device ready?"));
        }
        recorder.set_min_free(0);
        until(&recorder, "resumed");
        assert_eq!(account(&until(&recorder, "stored")), ["stored 1"]);
    }
}

/// Every write that fails is treated as that to a full disk is. A folder in a file's place makes one fail.
#[test]
fn a_write_that_fails_is_repeated_until_it_succeeds() -> Result<()> {
    for (blocked, stop) in
        [("00000001.C85.waiting", false), ("00000001.R85.waiting", true), ("journal.txt", true)]
    {
        let line = Line::new();
        let mut recorder = line.record(Mode::Files);
        let (blocked, saved) =
            (line.out.path().join("press").join(blocked), line.out.path().join("saved.txt"));
        let existed = fs::rename(&blocked, &saved).is_ok();
        fs::create_dir(&blocked).unwrap();
        line.stroke();
        assert_eq!(account(&until(&recorder, "paused")), [""; 0]);
        if stop {
            recorder.stop();
        }
        fs::remove_dir(&blocked).unwrap();
        if existed {
            fs::rename(&saved, &blocked).unwrap();
        }
        if stop {
            recorder = line.builder(Mode::Files).start()?;
        }
        assert_eq!(account(&until(&recorder, "stored")), ["stored 1"]);
        assert_eq!(line.files(), ["00000001.C85", "00000001.R85"]);
    }
    Ok(())
}

#[test]
fn a_huge_file_in_the_place_of_its_own_is_named_and_not_read() {
    for name in ["1.C85.waiting", "former-settings.txt"] {
        let line = Line::new();
        fs::create_dir(line.out.path().join("press")).unwrap();
        fs::File::create(line.out.path().join("press").join(name)).unwrap().set_len(9 << 20).unwrap();
        let recorder = line.builder(Mode::Files).start().unwrap();
        assert!(until(&recorder, "paused")[0].to_string().contains(&format!("{name}: it is too large")));
    }
}

#[test]
fn days_can_be_moved_away_while_it_runs() {
    let line = Line::new();
    let recorder = line.record(Mode::Files);
    for expected in ["stored 1", "stored 2"] {
        line.stroke();
        assert_eq!(account(&until(&recorder, "stored")), [expected]);
        let entries = line.out.path().join("press").read_dir().unwrap().map(|entry| entry.unwrap().path());
        entries.filter(|path| path.is_dir()).for_each(|day| fs::remove_dir_all(day).unwrap());
    }
}
