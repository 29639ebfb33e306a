//! The native tests, as one program so that they link once.
#![cfg(not(target_arch = "wasm32"))]

mod advice;
mod agents;
mod article;
mod cli;
mod dense;
mod formats;
mod guarantees;
mod known_answers;
mod memory;
mod planning;
mod reader;
mod released;
mod scenarios;
mod story;
mod studies;
mod support;
mod textbook;
mod timeline;
mod views;
mod words;
