//! A scenario's `truth`: which model the world really follows.

use super::WorldModel;
use crate::fields::Object;
use protomdp_core::grid::Success;
use protomdp_tables::{Document, Result};
use serde::Serialize;

#[derive(Clone, Debug, PartialEq, Serialize, tsify::Tsify)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum Truth {
    Drawn,
    DrawnPerLayer,
    Prototype {
        index: usize,
    },
    PerLayer {
        indices: Vec<usize>,
    },
    #[serde(rename = "outside")]
    OutsideChances {
        success: Success,
    },
    #[serde(rename = "outside")]
    OutsideChance {
        success: f64,
    },
    #[serde(rename = "outside")]
    OutsideFile {
        file: Document,
    },
}

impl Truth {
    /// Reads `kind`. Each world reads an `outside` truth in its own way.
    pub fn read_kind(truth: &mut Object) -> Result<&'static str> {
        let kinds = ["drawn", "drawn-per-layer", "prototype", "per-layer", "outside"];
        truth.take_or("kind", "drawn").one_of(&kinds)
    }

    /// Reads the rest of a truth of any kind but `outside`.
    pub fn read_among_prototypes(
        kind: &str,
        truth: &mut Object,
        world: &dyn WorldModel,
    ) -> Result<Self> {
        let (last, depth) = (world.prototype_count() - 1, world.layers().depth());
        Ok(match kind {
            "drawn" => Self::Drawn,
            "drawn-per-layer" => Self::DrawnPerLayer,
            "prototype" => Self::Prototype { index: truth.take_or("index", 0).index(0, last)? },
            _ => {
                let items = truth.require("indices")?.list(depth, depth)?;
                let indices = items.iter().map(|item| item.index(0, last));
                Self::PerLayer { indices: indices.collect::<Result<_>>()? }
            }
        })
    }
}
