mod claims;
mod export;
mod theory;
mod timeline;
