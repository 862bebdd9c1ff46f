#![cfg(test)]

mod approvals;
mod consistency;
mod drawing;
mod nets;
mod notes;
mod pins;
mod ports;
mod support;
