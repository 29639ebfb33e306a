mod export;
mod theory;
mod timeline;
