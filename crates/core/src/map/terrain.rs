//! A map's tiles, and where a move on them leads.

/// What a tile does to a walker.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tile {
    /// It can be stood on: `S`, `.` or `F`.
    Ice,
    /// It cannot be entered: `#`.
    Wall,
    /// It sends the walker back to the start: `C`.
    Cliff,
    /// It ends the walk: any other capital.
    End,
}

impl Tile {
    /// The tile that a mark stands for, if it is one of a map's marks.
    pub fn of(mark: char) -> Option<Self> {
        match mark {
            'S' | '.' | 'F' => Some(Self::Ice),
            '#' => Some(Self::Wall),
            'C' => Some(Self::Cliff),
            'A'..='Z' => Some(Self::End),
            _ => None,
        }
    }
}

/// Where a move in one direction leads.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Landing {
    /// The tile that it lands on, and is paid for. At a wall or the edge, that is its own.
    pub entered: usize,
    /// The tile that the next move starts from. After a cliff, that is the start.
    pub state: usize,
}

/// A rectangle of marks. A tile's state is row · width + column, from the top left.
#[derive(Clone, Debug)]
pub struct Terrain {
    /// The number of columns.
    pub width: usize,
    /// The number of rows.
    pub height: usize,
    /// The state of the one `S`.
    pub start: usize,
    marks: Vec<char>,
}

impl Terrain {
    /// The rows and columns that each direction goes: up, right, down and left.
    pub const DIRECTIONS: [(isize, isize); 4] = [(-1, 0), (0, 1), (1, 0), (0, -1)];

    /// From rows of equal length, which have one `S` and only marks that [`Tile::of`] knows.
    pub fn new(rows: &[String]) -> Self {
        let marks: Vec<char> = rows.iter().flat_map(|row| row.chars()).collect();
        let start = marks.iter().position(|&mark| mark == 'S').expect("a map has a start");
        Self { width: rows[0].len(), height: rows.len(), start, marks }
    }

    /// The number of tiles, walls included.
    pub fn state_count(&self) -> usize {
        self.marks.len()
    }

    /// The mark that a state is written with.
    pub fn mark(&self, state: usize) -> char {
        self.marks[state]
    }

    /// What a state's tile does.
    pub fn tile(&self, state: usize) -> Tile {
        Tile::of(self.marks[state]).expect("a map has only known marks")
    }

    /// A state's row and column, from 0.
    pub fn place(&self, state: usize) -> (usize, usize) {
        (state / self.width, state % self.width)
    }

    /// The next tile in a direction, unless that is off the map.
    pub fn beside(&self, state: usize, direction: usize) -> Option<usize> {
        let ((row, column), (down, right)) = (self.place(state), Self::DIRECTIONS[direction]);
        let row = row.checked_add_signed(down).filter(|&row| row < self.height)?;
        let column = column.checked_add_signed(right).filter(|&column| column < self.width)?;
        Some(row * self.width + column)
    }

    /// Where a walker on ice lands if it goes in a direction.
    pub fn landing(&self, state: usize, direction: usize) -> Landing {
        let open = self.beside(state, direction).filter(|&next| self.tile(next) != Tile::Wall);
        let entered = open.unwrap_or(state);
        let state = if self.tile(entered) == Tile::Cliff { self.start } else { entered };
        Landing { entered, state }
    }
}
