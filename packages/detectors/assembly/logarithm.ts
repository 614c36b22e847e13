const LN2 = 0.6931471805599453;

/** The natural logarithms of two positive, finite numbers, to within 1e-9. */
export function logarithms(pair: v128): v128 {
  const one = f64x2.splat(1);
  // Splits each into a power of two and a factor between √½ and √2.
  const exponent = i64x2.shr_u(i64x2.add(pair, i64x2.sub(one, f64x2.splat(0.7071067811865476))), 52);
  const factor = i64x2.add(i64x2.sub(pair, i64x2.shl(exponent, 52)), one);
  const whole = f64x2.splat(4503599627370496);
  const power = f64x2.sub(v128.or(exponent, whole), f64x2.add(whole, f64x2.splat(1023)));
  // ln(factor) = 2 atanh(ratio)
  const ratio = f64x2.div(f64x2.sub(factor, one), f64x2.add(factor, one));
  const square = f64x2.mul(ratio, ratio);
  let series = f64x2.splat(2.0 / 9);
  series = f64x2.add(f64x2.mul(series, square), f64x2.splat(2.0 / 7));
  series = f64x2.add(f64x2.mul(series, square), f64x2.splat(2.0 / 5));
  series = f64x2.add(f64x2.mul(series, square), f64x2.splat(2.0 / 3));
  series = f64x2.add(f64x2.mul(series, square), f64x2.splat(2));
  return f64x2.add(f64x2.mul(power, f64x2.splat(LN2)), f64x2.mul(ratio, series));
}
