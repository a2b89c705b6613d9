//! zencan's client and node, joined as their documentation describes.

use std::cell::{Cell, RefCell};
use std::convert::Infallible;
use std::future::ready;
use std::pin::pin;
use std::task::{Context, Poll, Waker};
use std::time::Duration;

use zencan_client::SdoClient;
use zencan_node::common::traits::{AsyncCanReceiver, AsyncCanSender, CanSendError};
use zencan_node::common::{CanMessage, NodeId};
use zencan_node::object_dict::ConstByteRefField;
use zencan_node::{Callbacks, Node};

use super::{BLOCK, BLOCK_INDEX, EXCHANGE_MICROS, NODE, NUMBER, NUMBER_INDEX, Pair};
use crate::Outcome;
use generated::{NODE_MBOX, NODE_STATE, OBJECT2000, OBJECT2001, OD_TABLE};

mod generated {
    zencan_node::include_modules!(PEER);
}

// A sender must be `Send`, which a node is not.
thread_local! {
    static PEER: RefCell<Node<'static>> = RefCell::new(Node::new(
        NodeId::new(NODE).expect("a node id"),
        Callbacks::default(),
        &NODE_MBOX,
        &NODE_STATE,
        &OD_TABLE,
    ));
    static REQUESTS: Cell<u64> = const { Cell::new(0) };
}

/// Runs `work` within a Tokio runtime, which the client needs for its timeout.
pub fn with_pair(work: impl FnOnce(&mut SdoClient<Wire, Wire>) -> Outcome) -> Outcome {
    let runtime = tokio::runtime::Builder::new_current_thread().enable_time().build()?;
    let _context = runtime.enter();
    PEER.with_borrow_mut(|node| node.process(0));
    OBJECT2000.set_value(NUMBER);
    OBJECT2001.value.register_handler(Box::leak(Box::new(ConstByteRefField::new(&BLOCK))));
    Wire.flush();
    let mut client = SdoClient::new_std(NODE, Wire, Wire);
    client.set_timeout(Duration::from_secs(10));
    work(&mut client)
}

pub struct Wire;

#[derive(Debug)]
pub struct NotForTheNode(CanMessage);

impl CanSendError for NotForTheNode {
    fn into_can_message(self) -> CanMessage {
        self.0
    }

    fn message(&self) -> String {
        format!("{self:?}")
    }
}

impl AsyncCanSender for Wire {
    type Error = NotForTheNode;

    async fn send(&mut self, message: CanMessage) -> Result<(), NotForTheNode> {
        REQUESTS.set(REQUESTS.get() + 1);
        NODE_MBOX.store_message(message).map_err(NotForTheNode)?;
        PEER.with_borrow_mut(|node| node.process(REQUESTS.get() * EXCHANGE_MICROS));
        Ok(())
    }
}

impl AsyncCanReceiver for Wire {
    type Error = Infallible;

    fn try_recv(&mut self) -> Option<CanMessage> {
        NODE_MBOX.next_transmit_message()
    }

    fn recv(&mut self) -> impl Future<Output = Result<CanMessage, Infallible>> + Send {
        ready(Ok(self.try_recv().expect("the node has answered")))
    }
}

/// Nothing ever waits here, so one poll does it, and zencan does not pay for a scheduler.
fn finish<T>(transfer: impl Future<Output = T>) -> T {
    match pin!(transfer).poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(outcome) => outcome,
        Poll::Pending => panic!("the transfer waits"),
    }
}

impl Pair for SdoClient<Wire, Wire> {
    fn read_number(&mut self) -> u32 {
        finish(self.read_u32(NUMBER_INDEX, 0)).expect("a read")
    }

    fn read_block(&mut self) -> Vec<u8> {
        finish(self.upload(BLOCK_INDEX, 0)).expect("an upload")
    }

    fn requests(&mut self) -> u64 {
        REQUESTS.get()
    }
}
