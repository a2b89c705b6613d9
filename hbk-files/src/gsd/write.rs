//! Writes the GSD file of a reference model.

use hbk_dp::catalog::{Bits, Catalog, CatalogModule, Parameter, ParameterBlock, Values};
use hbk_dp::{ml77b, mp60dp, mp85adp};
use hbk_od::Model;

use crate::{Error, ErrorKind, Result};

/// Each rate as the keywords spell it, and the usual longest delay of a response in bit times.
const RATES: [(&str, u16); 10] = [
    ("9.6", 60),
    ("19.2", 60),
    ("45.45", 250),
    ("93.75", 60),
    ("187.5", 60),
    ("500", 100),
    ("1.5M", 150),
    ("3M", 250),
    ("6M", 450),
    ("12M", 800),
];

/// The modules and parameters of a model, if it has PROFIBUS.
pub fn catalog(model: Model) -> Result<&'static Catalog> {
    match model {
        Model::Mp85aDp | Model::Mp85aDpS => Ok(&mp85adp::CATALOG),
        Model::Mp60Dp => Ok(&mp60dp::CATALOG),
        Model::Ml77b => Ok(&ml77b::CATALOG),
        _ => Err(Error::new(
            ErrorKind::Unsupported,
            format_args!("the {model} has no PROFIBUS interface; mp85adp, mp85adp-s, mp60dp and ml77b have"),
        )),
    }
}

/// The GSD file of a reference model. It does not replace the vendor's file for a real device.
pub fn generate(model: Model) -> Result<String> {
    let catalog = catalog(model)?;
    let mut definitions = Definitions::default();
    let device = definitions.block_lines(catalog.parameters);
    let (mut modules, mut longest_block) = (Vec::new(), 0);
    (catalog.modules)(&mut |module| {
        longest_block = longest_block.max(module.parameters.defaults.len());
        modules.extend(definitions.module_lines(module));
    });
    let parameter_len = catalog.parameters.defaults.len() + longest_block * usize::from(catalog.max_modules);
    let diagnosis =
        catalog.diagnosis_bits.iter().map(|(bit, text)| format!("Unit_Diag_Bit({bit}) = \"{text}\""));
    let sections = [
        header(model, catalog),
        definitions.lines(),
        [format!("Max_User_Prm_Data_Len = {}", parameter_len.min(237))].into_iter().chain(device).collect(),
        diagnosis.collect(),
        modules,
    ];
    Ok(sections.join(&String::new()).into_iter().map(|line| line + "\r\n").collect())
}

fn header(model: Model, catalog: &Catalog) -> Vec<String> {
    let name = model.name().to_ascii_uppercase();
    let (inputs, outputs) = (u16::from(catalog.max_input_len), u16::from(catalog.max_output_len));
    let general = format!(
        "; This file describes the reference model of the {name} in the hbk library.
; It does not replace the vendor's GSD file, which a real device needs.
#Profibus_DP
GSD_Revision = 3
Vendor_Name = \"hbk library\"
Model_Name = \"{name} reference model\"
Revision = \"{version}\"
Ident_Number = 0x{ident:04X}
Protocol_Ident = 0
Station_Type = 0
Hardware_Release = \"none\"
Software_Release = \"{version}\"
Slave_Family = 0
Freeze_Mode_supp = 1
Sync_Mode_supp = 1
Auto_Baud_supp = 1
Set_Slave_Add_supp = 0
Min_Slave_Intervall = 10
Modular_Station = 1
Module_Offset = 1
Max_Module = {modules}
Max_Input_Len = {inputs}
Max_Output_Len = {outputs}
Max_Data_Len = {data}
Max_Diag_Data_Len = {diagnosis}",
        version = env!("CARGO_PKG_VERSION"),
        ident = catalog.ident,
        modules = catalog.max_modules,
        data = inputs + outputs,
        // The six standard bytes, a revision block and the device block's header.
        diagnosis = 8 + u16::from(catalog.diagnosis_len),
    );
    let records = [
        "Fail_Safe = 1",
        "DPV1_Slave = 1",
        "C1_Read_Write_supp = 1",
        "C1_Max_Data_Len = 240",
        "C1_Response_Timeout = 100",
        "WD_Base_1ms_supp = 1",
    ];
    let fixed = general.lines().chain(records.into_iter().filter(|_| catalog.has_records));
    let rates = RATES
        .iter()
        .flat_map(|(rate, delay)| [format!("{rate}_supp = 1"), format!("MaxTsdr_{rate} = {delay}")]);
    fixed.map(String::from).chain(rates).collect()
}

/// The texts and parameters that blocks refer to by number. Each is defined once.
#[derive(Default)]
struct Definitions {
    texts: Vec<&'static [(u16, &'static str)]>,
    /// Each with its default value, its offset zeroed, and the number of its texts.
    parameters: Vec<(Parameter, u16, Option<usize>)>,
}

impl Definitions {
    fn module_lines(&mut self, module: CatalogModule<'_>) -> Vec<String> {
        let mut lines = byte_lines(&format!("Module = \"{}\"", module.name), module.identifiers);
        lines.push(module.number.to_string());
        if !module.parameters.defaults.is_empty() {
            lines.push(format!("Ext_Module_Prm_Data_Len = {}", module.parameters.defaults.len()));
            lines.extend(self.block_lines(module.parameters));
        }
        lines.push("EndModule".into());
        lines
    }

    fn block_lines(&mut self, block: ParameterBlock<'_>) -> Vec<String> {
        let mut lines = byte_lines("Ext_User_Prm_Data_Const(0) =", block.defaults);
        for parameter in block.parameters {
            let texts = match parameter.values {
                Values::Choices(choices) => Some(number_of(&mut self.texts, choices)),
                Values::Range(..) => None,
            };
            let default = parameter.value_in(block.defaults).unwrap_or(0);
            let number =
                number_of(&mut self.parameters, (Parameter { offset: 0, ..*parameter }, default, texts));
            lines.push(format!("Ext_User_Prm_Data_Ref({}) = {number}", parameter.offset));
        }
        lines
    }

    fn lines(&self) -> Vec<String> {
        let mut lines = Vec::new();
        for (number, choices) in (1..).zip(&self.texts) {
            lines.push(format!("PrmText = {number}"));
            lines.extend(choices.iter().map(|(value, text)| format!("Text({value}) = \"{text}\"")));
            lines.push("EndPrmText".into());
        }
        for (number, (parameter, default, texts)) in (1..).zip(&self.parameters) {
            let kind = match parameter.bits {
                Bits::Word => "Unsigned16".into(),
                Bits::Area(0, 7) => "Unsigned8".into(),
                Bits::Area(first, last) if first == last => format!("Bit({first})"),
                Bits::Area(first, last) => format!("BitArea({first}-{last})"),
            };
            let allowed = match parameter.values {
                Values::Range(least, most) => format!("{least}-{most}"),
                Values::Choices(choices) => {
                    choices.iter().map(|(value, _)| value.to_string()).collect::<Vec<_>>().join(",")
                }
            };
            lines.push(format!("ExtUserPrmData = {number} \"{}\"", parameter.name));
            lines.push(format!("{kind} {default} {allowed}"));
            lines.extend(texts.map(|texts| format!("Prm_Text_Ref = {texts}")));
            lines.push("EndExtUserPrmData".into());
        }
        lines
    }
}

/// The item's number in the list, from 1. A new item is added.
fn number_of<T: PartialEq>(list: &mut Vec<T>, item: T) -> usize {
    1 + list.iter().position(|known| *known == item).unwrap_or_else(|| {
        list.push(item);
        list.len() - 1
    })
}

/// A list of bytes after `start`, continued with a backslash so that no line passes 80 characters.
fn byte_lines(start: &str, bytes: &[u8]) -> Vec<String> {
    let (mut lines, mut line) = (Vec::new(), format!("{start} "));
    for (position, byte) in bytes.iter().enumerate() {
        if line.len() > 72 {
            lines.push(std::mem::take(&mut line) + "\\");
        }
        line += &format!("0x{byte:02X}{}", if position + 1 < bytes.len() { "," } else { "" });
    }
    lines.push(line);
    lines
}
