mod advice;
mod files;
mod maps;
mod means;
mod race;
mod scenes;
mod studies;

use crate::testing::WIDE;
use crate::views::Size;

/// The four pictures on the narrowest phone, on a usual one, on its side, in columns of 600 and
/// 760 px, and at 1280×720.
const SIZES: [[Size; 4]; 6] = [
    alike(296.0, 216.0, 90.0),
    alike(366.0, 354.0, 90.0),
    alike(326.0, 300.0, 36.0),
    [
        Size::new(250.0, 244.0),
        Size::new(305.0, 244.0),
        Size::new(576.0, 200.0),
        Size::new(576.0, 496.0),
    ],
    [
        Size::new(318.0, 180.0),
        Size::new(389.0, 180.0),
        Size::new(728.0, 150.0),
        Size::new(728.0, 496.0),
    ],
    [WIDE[0], WIDE[1], WIDE[2], Size::new(1232.0, 414.0)],
];

/// Where one picture shows at a time, the learners get some more height.
const fn alike(width: f32, height: f32, more: f32) -> [Size; 4] {
    let one = Size::new(width, height);
    [one, one, one, Size::new(width, height + more)]
}
