use serde::Serialize;

/// Text in rows, the first cell of which heads its row.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct TextTable {
    /// Its title.
    pub caption: String,
    /// The column headings.
    pub head: Vec<String>,
    /// The cells, row by row.
    pub rows: Vec<Vec<String>>,
}

impl TextTable {
    /// A table with no rows yet.
    pub fn new(caption: &str, head: &[&str]) -> Self {
        Self {
            caption: caption.into(),
            head: head.iter().map(|&h| h.into()).collect(),
            rows: Vec::new(),
        }
    }

    /// Adds a row.
    pub fn row<const N: usize>(&mut self, cells: [String; N]) {
        self.rows.push(cells.into());
    }

    /// Adds a row from its heading and its other cells.
    pub fn titled_row(&mut self, title: &str, cells: impl IntoIterator<Item = String>) {
        self.rows.push([title.into()].into_iter().chain(cells).collect());
    }
}

/// What a bar stands for, which decides its colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub enum BarRole {
    /// What a theorem or a certificate says.
    Bound,
    /// What the run did.
    Observed,
    /// Something to compare both with.
    Reference,
}

/// One number, drawn as a bar.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Bar {
    /// What it measures.
    pub label: String,
    /// Its value, in words.
    pub value: String,
    /// Its share of the longest bar that fits, from 0 to 1.
    pub length: f64,
    /// What it stands for.
    pub role: BarRole,
}

/// A few numbers side by side.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Bars {
    /// What they measure, and on what scale.
    pub caption: String,
    /// From top to bottom.
    pub bars: Vec<Bar>,
}

/// One part of a [`Report`].
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub enum Block {
    /// A heading.
    Heading(String),
    /// A paragraph.
    Text(String),
    /// A paragraph that the reader must not miss.
    Warning(String),
    /// A formula, which never holds a user's text. Its tokens are separated by spaces; `x_i` and
    /// `x^2` are scripts, and `sqrt{ … }` and `frac{ … }{ … }` are what they say.
    Formula(String),
    /// A table.
    Table(TextTable),
    /// A bar chart.
    Bars(Bars),
}

/// Some explanation, top to bottom.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Report(pub Vec<Block>);

impl Report {
    /// Adds a block of text, as in `report.add(Block::Heading, "Title")`.
    pub fn add(&mut self, kind: fn(String) -> Block, text: &str) {
        self.0.push(kind(text.into()));
    }

    /// Adds a table.
    pub fn table(&mut self, table: TextTable) {
        self.0.push(Block::Table(table));
    }

    /// Adds a bar chart.
    pub fn bars(&mut self, caption: String, bars: impl Iterator<Item = Bar>) {
        self.0.push(Block::Bars(Bars { caption, bars: bars.collect() }));
    }
}
