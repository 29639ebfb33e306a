use serde::Serialize;

/// Text in rows, the first cell of which heads its row.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Table {
    pub caption: String,
    pub head: Vec<String>,
    pub rows: Vec<Vec<String>>,
}

impl Table {
    pub fn new(caption: &str, head: &[&str]) -> Self {
        Self {
            caption: caption.into(),
            head: head.iter().map(|&h| h.into()).collect(),
            rows: Vec::new(),
        }
    }

    pub fn row<const N: usize>(&mut self, cells: [String; N]) {
        self.rows.push(cells.into());
    }

    pub fn titled_row(&mut self, title: &str, cells: impl IntoIterator<Item = String>) {
        self.rows.push([title.into()].into_iter().chain(cells).collect());
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub enum BarRole {
    /// What a theorem or a certificate says.
    Bound,
    /// What the run did.
    Observed,
    /// Something to compare both with.
    Reference,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Bar {
    pub label: String,
    /// Its value, in words.
    pub value: String,
    /// Its share of the longest bar that fits, from 0 to 1.
    pub length: f64,
    pub role: BarRole,
}

/// A few numbers side by side.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Bars {
    /// What they measure, and on what scale.
    pub caption: String,
    pub bars: Vec<Bar>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub enum Block {
    Heading(String),
    Text(String),
    /// A paragraph that the reader must not miss.
    Warning(String),
    /// A formula, which never holds a user's text. Its tokens are separated by spaces; `x_i` and
    /// `x^2` are scripts, and `sqrt{ … }` and `frac{ … }{ … }` are what they say.
    Formula(String),
    Table(Table),
    Bars(Bars),
}

/// Some explanation, top to bottom.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Report(pub Vec<Block>);

impl Report {
    pub fn add(&mut self, kind: fn(String) -> Block, text: &str) {
        self.0.push(kind(text.into()));
    }

    pub fn table(&mut self, table: Table) {
        self.0.push(Block::Table(table));
    }

    pub fn bars(&mut self, caption: String, bars: impl Iterator<Item = Bar>) {
        self.0.push(Block::Bars(Bars { caption, bars: bars.collect() }));
    }
}
