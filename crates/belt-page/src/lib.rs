//! From what a user typed to a request, and from an address to its page or download.
//!
//! It has no I/O, so the command, its server and the WebAssembly all run this same code. It serves
//! those alone, and may change with any release.
#![doc(hidden)]

// In layers, so not in rustfmt's order. A module imports only from those above it.
pub mod failure;

pub mod input;

pub mod request;

pub mod layout;

pub mod site;
