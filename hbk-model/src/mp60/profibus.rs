//! The MP60DP's cyclic data (manual chapter 10).

use hbk_dp::image::ImageLayout;
use hbk_dp::mp60dp::{Content, Diagnosis, Format, IDENT, Inputs, Layout, Parameters};
use hbk_dp::{DeviceDiagnosis, DpDevice, Payload, Rejected};
use hbk_od::Model;
use hbk_od::mp60::{self, Control, DetailedStatus, LimitSwitch, Signal, StatusWord};

use super::Mp60Model;
use super::control::selected_set;
use crate::signal::Coordinate;
use crate::storage::Storage;

#[derive(Debug, Default)]
pub(super) struct Exchange {
    parameters: Parameters,
    layout: Option<Layout>,
    /// The last control word, as far as it is enabled.
    pub control: Control,
    /// The last levels, which stay as they are until the master sends others.
    levels: [Option<f64>; 4],
    running: bool,
}

impl<S: Storage> Mp60Model<S> {
    fn layout(&self) -> Option<Layout> {
        let mut layout = self.state.profibus.layout?;
        layout.decimals = Some(self.setup.decimals);
        Some(layout)
    }

    fn profibus_status(&self) -> DetailedStatus {
        let status =
            self.detailed_status() - DetailedStatus::CAN_BUS_OFF - DetailedStatus::CAN_TRANSMIT_ERROR;
        let exceeded = self.setup.scaling.get(Coordinate::SpanElectrical).abs() > self.setup.full_scale;
        if exceeded { status | DetailedStatus::NOMINAL_EXCEEDED } else { status }
    }
}

impl<S: Storage> DpDevice for Mp60Model<S> {
    fn ident(&self) -> u16 {
        IDENT
    }

    fn handle_parameters(&mut self, parameters: &[u8]) -> Result<(), Rejected> {
        if self.model != Model::Mp60Dp {
            return Err(Rejected("only the MP60DP has PROFIBUS"));
        }
        self.state.profibus.parameters = Parameters::decode(parameters)?;
        self.state.profibus.layout = None;
        Ok(())
    }

    fn handle_configuration(&mut self, identifiers: &[u8]) -> Result<(), Rejected> {
        self.state.profibus.layout = Some(Layout::decode(self.state.profibus.parameters, identifiers)?);
        Ok(())
    }

    fn default_configuration(&self) -> Payload {
        Layout::new(Format::default(), Content::GROSS | Content::STATUS1 | Content::CONTROL).configuration()
    }

    fn handle_outputs(&mut self, outputs: &[u8]) {
        let Some(Ok(outputs)) = self.layout().map(|layout| layout.decode_outputs(outputs)) else {
            return;
        };
        let exchange = &mut self.state.profibus;
        let enabled = exchange.parameters.enabled;
        let mut levels_before = core::mem::replace(&mut exchange.levels, outputs.levels);
        let starting = !core::mem::replace(&mut exchange.running, true);

        if let Some(control) = outputs.control.map(|control| control & (enabled | Control::SHUNT)) {
            let before = core::mem::replace(&mut exchange.control, control);
            // A master that starts up must not reload the active set, and so lose what is not saved.
            let selection = control & Control::PARAMETER_SET;
            let selects = enabled.intersects(Control::PARAMETER_SET)
                && (starting || selection != before & Control::PARAMETER_SET)
                && selected_set(control) != self.active_set();
            if selects {
                self.select_set(selected_set(control));
                levels_before = [None; 4];
            }
            self.handle_control(before - Control::PARAMETER_SET, control - Control::PARAMETER_SET);
        }

        if outputs.levels != levels_before {
            for ((switch, level), before) in
                LimitSwitch::ALL.into_iter().zip(outputs.levels).zip(levels_before)
            {
                if let Some(level) = level.filter(|&level| level.is_finite() && Some(level) != before) {
                    self.settings.set(mp60::limit_level(switch), level as f32);
                }
            }
            self.apply_settings();
        }
    }

    /// The control word counts as 0, but the parameter set and the levels stay.
    fn handle_clear(&mut self) {
        let exchange = &mut self.state.profibus;
        let before = exchange.control;
        (exchange.control, exchange.levels, exchange.running) = (Control::empty(), [None; 4], false);
        self.handle_control(before, before & Control::PARAMETER_SET);
    }

    fn poll_inputs(&mut self, image: &mut [u8]) {
        let Some(layout) = self.layout() else {
            return;
        };
        let value = |signal| match layout.parameters.format {
            Format::Float => Some(self.value(signal)),
            _ => Some(f64::from(self.digits(signal)) * self.setup.digit),
        };
        let mut inputs = Inputs::default();
        [inputs.gross, inputs.net, inputs.maximum, inputs.minimum, inputs.peak_to_peak] =
            [Signal::Gross, Signal::Net, Signal::Maximum, Signal::Minimum, Signal::PeakToPeak].map(value);
        inputs.status1 = Some(StatusWord::new(self.status(), self.active_set()));
        inputs.status2 = Some(self.profibus_status());
        image.iter_mut().zip(&*layout.encode_inputs(&inputs)).for_each(|(target, byte)| *target = *byte);
    }

    fn poll_diagnosis(&mut self) -> DeviceDiagnosis {
        match self.state.profibus.parameters.diagnosis {
            true => Diagnosis::new(self.profibus_status()).into(),
            false => DeviceDiagnosis::default(),
        }
    }
}
