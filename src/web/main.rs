//! Links the library's exports into the page's module. A `cdylib` beside the library would do the
//! same, but Cargo then skips link-time optimisation.

use protomdp as _;

fn main() {}
