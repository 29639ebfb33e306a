mod export;
mod memory;
mod theorems;
mod timeline;
