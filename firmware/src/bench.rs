//! Stands in for the hardware: a press, an MP85A, a CAN controller and a timer, in virtual time.

use core::cell::RefCell;
use core::convert::Infallible;
use core::time::Duration;

use hbk_can::canopen::{Node, NodeId};
use hbk_can::{Frame, profiles};
use hbk_model::mp85a::Mp85aModel;
use hbk_model::storage::MemoryStorage;
use hbk_model::{DeviceModel, Moment};
use hbk_od::Instant;
use heapless::Deque;

/// A frame of eight bytes at 1 Mbit/s.
const FRAME_TIME: Duration = Duration::from_micros(125);
const STROKE_TIME: Duration = Duration::from_secs(1);
const STROKE_MM: f32 = 10.0;
/// Long enough for the device's filter to settle.
const LOADING_TIME: Duration = Duration::from_millis(200);

pub type Device = Mp85aModel<MemoryStorage<8192>>;

pub struct Bench(RefCell<State>);

struct State {
    device: &'static mut Device,
    node: Node,
    /// The CAN controller's receive queue.
    received: Deque<Frame, 4>,
    /// Travel in mm and force in kN.
    sensors: [f32; 2],
}

impl Bench {
    pub fn new(device: &'static mut Device, id: NodeId) -> Self {
        let node = Node::new(id, &profiles::MP85A);
        Self(RefCell::new(State { device, node, received: Deque::new(), sensors: [0.0; 2] }))
    }

    pub fn now(&self) -> Instant {
        self.0.borrow().device.now()
    }

    /// Takes the ram back and puts in the next part.
    pub fn load(&self) {
        let mut state = self.0.borrow_mut();
        state.sensors = [0.0; 2];
        state.wait(LOADING_TIME);
    }

    /// Presses in a part that resists with `stiffness` kN/mm.
    pub fn stroke(&self, stiffness: f32) {
        let State { device, sensors, .. } = &mut *self.0.borrow_mut();
        let start = device.now();
        device.advance_to(start + STROKE_TIME, &mut |moment: Moment| {
            let travel = STROKE_MM * (moment.time - start).div_duration_f32(STROKE_TIME);
            *sensors = [travel, travel * stiffness];
            *sensors
        });
    }
}

impl State {
    /// Lets time pass, and collects what the device sends.
    fn wait(&mut self, time: Duration) {
        let now = self.device.now() + time;
        self.device.advance_to(now, &mut self.sensors);
        while !self.received.is_full()
            && let Some(frame) = self.node.poll_transmit(now, self.device)
        {
            let _ = self.received.push_back(frame);
        }
    }
}

/// The trait that the CAN driver of a board implements.
impl embedded_can::nb::Can for &Bench {
    type Frame = Frame;
    type Error = Infallible;

    fn transmit(&mut self, frame: &Frame) -> nb::Result<Option<Frame>, Infallible> {
        let state = &mut *self.0.borrow_mut();
        state.wait(FRAME_TIME);
        state.node.handle_frame(state.device.now(), frame, state.device);
        Ok(None)
    }

    fn receive(&mut self) -> nb::Result<Frame, Infallible> {
        let mut state = self.0.borrow_mut();
        state.wait(FRAME_TIME);
        state.received.pop_front().ok_or(nb::Error::WouldBlock)
    }
}
