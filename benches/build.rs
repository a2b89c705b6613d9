//! Generates the dictionary of zencan's node.

fn main() {
    #[cfg(feature = "zencan")]
    zencan_build::build_node_from_device_config("PEER", "zencan.toml").expect("zencan.toml is valid");
}
