//! The native tests, as one program so that they link once.
#![cfg(not(target_arch = "wasm32"))]

mod advice;
mod agents;
mod best_plans;
mod cli;
mod dense;
mod figures;
mod formats;
mod guarantees;
mod known_answers;
mod maps;
mod memory;
mod planning;
mod priors;
mod reader;
mod released;
mod scenarios;
mod studies;
mod support;
mod textbook;
#[cfg(unix)]
mod yours;
