//! The least and the greatest. `f64::min` and `f64::max` take care over NaN, which costs a call in
//! WebAssembly; and browsers turn a scalar choice into a branch, but not a vector one.

#[cfg(target_feature = "simd128")]
use std::arch::wasm32::{f64x2_extract_lane, f64x2_pmax, f64x2_pmin, f64x2_splat};

/// The lesser of two numbers, neither of which is NaN.
#[inline(always)]
pub fn at_most(a: f64, b: f64) -> f64 {
    #[cfg(target_feature = "simd128")]
    return f64x2_extract_lane::<0>(f64x2_pmin(f64x2_splat(a), f64x2_splat(b)));
    #[cfg(not(target_feature = "simd128"))]
    if b < a { b } else { a }
}

/// The greater of two numbers, neither of which is NaN.
#[inline(always)]
pub fn at_least(a: f64, b: f64) -> f64 {
    #[cfg(target_feature = "simd128")]
    return f64x2_extract_lane::<0>(f64x2_pmax(f64x2_splat(a), f64x2_splat(b)));
    #[cfg(not(target_feature = "simd128"))]
    if b > a { b } else { a }
}

/// The least and the greatest of some numbers: +∞ and −∞ if there are none.
pub fn extremes(numbers: impl IntoIterator<Item = f64>) -> (f64, f64) {
    let widen = |(least, greatest): (f64, f64), x| (least.min(x), greatest.max(x));
    numbers.into_iter().fold((f64::INFINITY, f64::NEG_INFINITY), widen)
}

/// Some prototypes in ascending order of key, sorted lazily. Ties keep their order.
pub fn ascending<F: Fn(usize) -> f64>(set: &[u32], key: F) -> impl Iterator<Item = usize> + use<F> {
    let mut rest: Vec<_> = set.iter().map(|&k| (k as usize, key(k as usize))).collect();
    std::iter::from_fn(move || take_least(&mut rest))
}

fn take_least(keyed: &mut Vec<(usize, f64)>) -> Option<usize> {
    let place = (0..keyed.len()).reduce(|a, b| if keyed[b].1 < keyed[a].1 { b } else { a })?;
    Some(keyed.remove(place).0)
}
