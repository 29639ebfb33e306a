//! `f64::min` and `f64::max` for the inner loops. Those take care over NaN, which costs a call in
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

/// The greater of the same.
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
