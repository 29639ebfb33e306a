mod story;
mod verdicts;
mod words;
