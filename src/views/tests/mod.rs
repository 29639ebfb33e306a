mod scenes;
mod studies;
