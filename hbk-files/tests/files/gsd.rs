//! GSD files. Two outside parsers read ours in tests/checks/profibus.sh.

use hbk_files::gsd::{self, Gsd};
use hbk_od::Model;

/// In the style of a vendor's file, with the identifiers of the MP85A manual's figure 15.9.
const VENDOR: &[u8] = b"Copyright; any text may come first\r\n#PROFIBUS_DP\r\n\
ident_number=0x0699 ; a comment\r\nModel_Name = \"MP85DP; \xFCberarbeitet\"\r\nDPV1_Slave = 1\r\n\
ExtUserPrmData = 1 \"Steuerbit Prozess Start/Stop\"\r\nBit(5) 0 0-1\r\nEndExtUserPrmData\r\n\
ExtUserPrmData=2 \"Zeit\"\r\nUnsigned16 300 100,300,1000\r\nEndExtUserPrmData\r\n\
ExtUserPrmData=3 \"Art\"\r\nBitArea(2-4) 5 0-6\r\nEndExtUserPrmData\r\n\
Ext_User_Prm_Data_Const(0) = 0x00,0x00,\\\r\n  0x00,0x01\r\nExt_User_Prm_Data_Ref(3) = 1\r\nExt_User_Prm_Data_Ref(4) = 2\r\n\
Module = \"Gross + Status Channel X\" 0x42,0x85,4,5\r\n1\r\nExt_Module_Prm_Data_Len = 2\r\n\
Ext_User_Prm_Data_Const(0) = 1,0xFF\r\nExt_User_Prm_Data_Ref(1) = 3\r\nEndModule\r\n\
Module = \"Process-Status\" 0x41,0x81,6\r\n11\r\nExt_Module_Prm_Data_Len = 1\r\nExt_User_Prm_Data_Const(0) = 11\r\nEndModule\r\n\x1A";

#[test]
fn a_vendors_file_gives_the_start_up() {
    let gsd = Gsd::parse(VENDOR).unwrap();
    assert_eq!((gsd.ident(), gsd.model_name()), (0x0699, "MP85DP; überarbeitet"));
    let setup = gsd.setup(&[11, 1], &[]).unwrap();
    assert_eq!(*setup.configuration, [0x41, 0x81, 6, 0x42, 0x85, 4, 5]);
    assert_eq!(*setup.parameters, [0x80, 0, 0, 0x01, 0x01, 0x2C, 11, 1, 0b1111_0111]);
    let setup = gsd.setup(&[1], &[("steuerbit prozess start/stop", 1), ("Zeit", 1000), ("Art", 0)]).unwrap();
    assert_eq!(*setup.parameters, [0x80, 0, 0, 0x21, 0x03, 0xE8, 1, 0b1110_0011]);
}

#[test]
fn what_the_file_does_not_offer_is_refused() {
    let gsd = Gsd::parse(VENDOR).unwrap();
    for (modules, settings, words) in [
        (&[2][..], &[][..], "no module has the reference number 2"),
        (&[1], &[("Zeit", 200)], "cannot be 200"),
        (&[11], &[("Art", 1)], "no parameter \"Art\"; there are [\"Steuerbit"),
        (&[1; 62], &[], "does not fit one telegram"),
    ] {
        let message = gsd.setup(modules, settings).unwrap_err().to_string();
        assert!(message.contains(words), "{message}");
    }
}

#[test]
fn a_broken_file_names_its_line() {
    for (text, words) in [
        ("[DeviceInfo]", "not a GSD file"),
        ("#Profibus_DP\nModel_Name = \"x\"", "no Ident_Number"),
        ("#Profibus_DP\nIdent_Number = 0x10000", "line 2: cannot understand"),
        ("#Profibus_DP\nIdent_Number = 1\nModule = \"a\" 0x100\nEndModule", "line 3"),
        ("#Profibus_DP\nIdent_Number = 1\nExt_User_Prm_Data_Const(60000) = 1", "line 3"),
        ("#Profibus_DP\nExtUserPrmData = 1 \"a\"\nBit(8) 0 0-1", "line 3"),
        ("#Profibus_DP\nIdent_Number = 1\nModule = \"a\" 0x10\n1", "ends within a module"),
    ] {
        let message = Gsd::parse(text.as_bytes()).unwrap_err().to_string();
        assert!(message.contains(words), "{text}: {message}");
    }
}

#[test]
fn no_cut_or_changed_byte_makes_it_panic() {
    for position in 0..VENDOR.len() {
        for byte in *b"9-\"(\n\\" {
            let changed = [&VENDOR[..position], &[byte], &VENDOR[position + 1..]].concat();
            let setup = Gsd::parse(&changed).and_then(|gsd| gsd.setup(&[1], &[]));
            assert!(setup.map_or(true, |setup| setup.ident != 0));
        }
        let whole_modules = VENDOR[..position].windows(9).filter(|word| word == b"EndModule").count();
        assert!(
            whole_modules == 2
                || Gsd::parse(&VENDOR[..position]).and_then(|gsd| gsd.setup(&[11], &[])).is_err()
        );
    }
}

#[test]
fn our_files_hold_every_module_and_say_what_they_are() {
    for model in [Model::Mp85aDp, Model::Mp85aDpS, Model::Mp60Dp, Model::Ml77b] {
        let (text, catalog) = (gsd::generate(model).unwrap(), gsd::catalog(model).unwrap());
        assert!(text.contains("does not replace the vendor's") && text.is_ascii());
        assert!(text.lines().all(|line| line.len() <= 80), "{model}");
        assert!(text.split('"').skip(1).step_by(2).all(|quoted| quoted.len() <= 32), "{model}");
        let gsd = Gsd::parse(text.as_bytes()).unwrap();
        (catalog.modules)(&mut |module| {
            let setup = gsd.setup(&[module.number], &[]).unwrap();
            assert_eq!(*setup.configuration, *module.identifiers);
            assert_eq!(*setup.parameters, [catalog.parameters.defaults, module.parameters.defaults].concat());
        });
    }
    assert!(gsd::generate(Model::Mp85a).unwrap_err().to_string().contains("no PROFIBUS"));
}
