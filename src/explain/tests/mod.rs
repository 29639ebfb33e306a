mod maps;
mod means;
mod story;
mod verdicts;
mod words;
