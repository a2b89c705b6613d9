//! What the query of a `dp://` URL says, and the start-up that follows from it.

use std::time::Duration;

use hbk_dp::image::Direction;
use hbk_dp::wire::image_lengths;
use hbk_dp::{MasterSettings, SlaveSetup, mp85adp};
use hbk_files::gsd::{self, Gsd};
use hbk_od::Model;
use hbk_od::mp85a::{self, ControlWord};

use crate::profibus::{Layout, ProcessImage};
use crate::url::Url;
use crate::{Connector, Error, ErrorKind, Result, find_object};

const RATES: [u32; 10] =
    [9600, 19_200, 45_450, 93_750, 187_500, 500_000, 1_500_000, 3_000_000, 6_000_000, 12_000_000];

/// One model of each family, with the start of its name in a GSD file.
const FAMILIES: [(Model, &str); 3] =
    [(Model::Mp85aDp, "MP85"), (Model::Mp60Dp, "MP60"), (Model::Ml77b, "ML77")];

pub(crate) fn check_baud(baud: u32) -> Result<u32> {
    match RATES.contains(&baud) {
        true => Ok(baud),
        false => Err(Error::invalid(format_args!("{baud} baud is no PROFIBUS rate; these are {RATES:?}"))),
    }
}

pub(crate) fn is_pseudo_terminal(path: &str) -> bool {
    path.starts_with(if cfg!(target_os = "macos") { "/dev/ttys" } else { "/dev/pts/" })
}

pub(super) struct Options {
    pub settings: MasterSettings,
    /// As the URL, the caller or the GSD file names it.
    pub model: Option<Model>,
    pub gsd: Option<Gsd>,
    modules: String,
    decimals: Option<String>,
    enabled: Option<ControlWord>,
    parameters: Vec<(String, i64)>,
}

impl Options {
    pub fn parse(url: &Url, connector: &Connector) -> Result<Self> {
        url.allow_only(&[
            "address", "baud", "modules", "decimals", "enable", "gsd", "set", "master", "cycle", "watchdog",
        ])?;
        let gsd = url
            .option::<String>("gsd")?
            .map(Gsd::read)
            .transpose()
            .map_err(|error| Error::new(ErrorKind::File, error))?;
        let named =
            |gsd: &Gsd| FAMILIES.iter().find(|(_, name)| gsd.model_name().to_uppercase().contains(name));
        let options = Self {
            settings: settings(url, connector)?,
            model: connector.model.or(gsd.as_ref().and_then(named).map(|&(model, _)| model)),
            gsd,
            modules: url.option("modules")?.unwrap_or_default(),
            decimals: url.option("decimals")?,
            enabled: url.option::<String>("enable")?.map(|flags| control_bits(&flags)).transpose()?,
            parameters: url.option::<String>("set")?.map_or(Ok(Vec::new()), |text| parameters(&text))?,
        };
        match options.gsd {
            Some(_) if options.enabled.is_some() => Err(Error::invalid(
                "with `gsd=`, control bits are enabled by their names in that file, in `set=`",
            )),
            None if !options.parameters.is_empty() => Err(Error::invalid("`set=` needs the file in `gsd=`")),
            _ => Ok(options),
        }
    }

    /// The family of a slave with this ident number.
    pub fn model_with(&self, ident: u16) -> Result<Model> {
        let has_ident = |model: &Model| gsd::catalog(*model).is_ok_and(|catalog| catalog.ident == ident);
        let known = FAMILIES.into_iter().map(|(model, _)| model).find(has_ident);
        match (self.model, known) {
            (Some(named), Some(found)) if named.dictionary() != found.dictionary() => {
                Err(Error::invalid(format_args!(
                    "the slave's ident number 0x{ident:04X} is that of the {found}, not the {named}"
                )))
            }
            (Some(model), _) | (None, Some(model)) => Ok(model),
            (None, None) => Err(Error::unsupported(format_args!(
                "the slave's ident number 0x{ident:04X} is unknown; name its model in `model=`, or its GSD file in `gsd=`"
            ))),
        }
    }

    pub fn image(&self, model: Model) -> Result<ProcessImage> {
        let mut image = ProcessImage::new(model, &self.modules)?;
        match (image.layout(), self.enabled) {
            (Layout::Mp85aDp(layout), Some(enabled)) => {
                image = Layout::Mp85aDp(layout.clone().with_enabled(enabled)).into()
            }
            (Layout::Mp85aDp(_), None) => {}
            (_, None) if self.parameters.is_empty() => {}
            _ => {
                return Err(Error::invalid(format_args!(
                    "`enable=` and `set=` are for the MP85ADP, not the {model}"
                )));
            }
        }
        match &self.decimals {
            Some(decimals) => image.with_decimals_text(decimals),
            None => Ok(image),
        }
    }

    /// The manuals of the MP60DP and ML77B give all their bytes but the ident number.
    pub fn setup(&self, image: &ProcessImage, slave_ident: u16) -> Result<SlaveSetup> {
        if let (Some(gsd), Layout::Mp85aDp(layout)) = (&self.gsd, image.layout()) {
            return self.setup_from(gsd, layout).map_err(|error| error.context("the GSD file"));
        }
        let mut setup = image.setup();
        setup.ident = self.gsd.as_ref().map_or(slave_ident, Gsd::ident);
        Ok(setup)
    }

    fn setup_from(&self, gsd: &Gsd, layout: &mp85adp::Layout) -> Result<SlaveSetup> {
        for module in layout.modules() {
            let (number, size) = (module.number(), module.size());
            let expected = if module.direction() == Direction::Input { (size, 0) } else { (0, size) };
            if image_lengths(gsd.identifiers(number.into()).map_err(Error::invalid)?) != Ok(expected) {
                let direction = module.direction();
                return Err(Error::invalid(format_args!(
                    "its module {number} is not the manual's {size} bytes of {direction}s"
                )));
            }
        }
        let numbers: Vec<u16> = layout.modules().iter().map(|module| module.number().into()).collect();
        let parameters: Vec<_> =
            self.parameters.iter().map(|(name, value)| (name.as_str(), *value)).collect();
        gsd.setup(&numbers, &parameters).map_err(Error::invalid)
    }
}

fn settings(url: &Url, connector: &Connector) -> Result<MasterSettings> {
    let address = url
        .option("address")?
        .ok_or_else(|| Error::invalid("the slave's address is missing, as in ?address=3"))?;
    let mut settings = MasterSettings::new(address);
    // On a pseudo-terminal the rate sets nothing but the pauses.
    let usual_baud = if is_pseudo_terminal(&url.target) { 1_500_000 } else { settings.baud };
    settings.baud = check_baud(url.option("baud")?.unwrap_or(usual_baud))?;
    settings.master = url.option("master")?.unwrap_or(settings.master);
    settings.timeout = connector.timeout;
    match url.option("cycle")? {
        Some(0) => return Err(Error::invalid("the cycle takes at least 1 ms")),
        Some(millis) => settings.cycle = Duration::from_millis(millis),
        None => {}
    }
    if let Some(millis) = url.option("watchdog")? {
        settings.watchdog = (millis > 0).then(|| Duration::from_millis(millis));
    }
    Ok(settings)
}

fn control_bits(flags: &str) -> Result<ControlWord> {
    let entry = find_object(Model::Mp85aDp, mp85a::control_word().address())?;
    flags.split(',').filter(|flag| !flag.is_empty()).try_fold(ControlWord::empty(), |enabled, flag| {
        let symbol = ControlWord::SYMBOLS.by_label(flag);
        let symbol = symbol.ok_or_else(|| {
            Error::invalid(format_args!("enable={flag}: expected {}", entry.valid_values()))
        })?;
        Ok(enabled | ControlWord::from_bits_retain(symbol.value() as u32))
    })
}

/// `NAME:VALUE;NAME:VALUE`
fn parameters(text: &str) -> Result<Vec<(String, i64)>> {
    let parse = |item: &str| {
        item.rsplit_once(':').and_then(|(name, value)| Some((name.to_owned(), value.trim().parse().ok()?)))
    };
    let items = text.split(';').filter(|item| !item.is_empty());
    items
        .map(|item| {
            parse(item).ok_or_else(|| Error::invalid(format_args!("set={item}: expected NAME:NUMBER")))
        })
        .collect()
}
