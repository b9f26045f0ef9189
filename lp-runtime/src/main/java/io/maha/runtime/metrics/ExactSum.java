package io.maha.runtime.metrics;

import java.math.BigInteger;

/** Adds doubles without rounding, as a whole number of the smallest double, 2^-1074. */
final class ExactSum {
  static final int SCALE = 1074;

  private static final int LIMB_BITS = 32;
  private static final long LIMB_MASK = 0xFFFFFFFFL;
  private static final int FRACTION_BITS = 52;

  /** Each limb has 31 spare bits, so carries can wait this long. */
  private static final int MAX_PENDING = 1 << 30;

  private final long[] limbs = new long[67];
  private int pending;
  private BigInteger carried = BigInteger.ZERO;

  void add(double finite) {
    long bits = Double.doubleToRawLongBits(finite);
    int exponent = (int) (bits >>> FRACTION_BITS) & 0x7FF;
    long significand = bits & ((1L << FRACTION_BITS) - 1);
    if (exponent > 0) {
      significand |= 1L << FRACTION_BITS;
      exponent--;
    }
    int limb = exponent / LIMB_BITS;
    int shift = exponent % LIMB_BITS;
    long sign = bits < 0 ? -1 : 1;
    long upper = significand >>> (LIMB_BITS - shift);
    limbs[limb] += sign * ((significand << shift) & LIMB_MASK);
    limbs[limb + 1] += sign * (upper & LIMB_MASK);
    limbs[limb + 2] += sign * (upper >>> LIMB_BITS);
    if (++pending == MAX_PENDING) {
      carried = drain();
    }
  }

  /** Returns the sum, and starts again from zero. */
  BigInteger drain() {
    BigInteger sum = carried;
    for (int limb = 0; limb < limbs.length; limb++) {
      if (limbs[limb] != 0) {
        sum = sum.add(BigInteger.valueOf(limbs[limb]).shiftLeft(limb * LIMB_BITS));
        limbs[limb] = 0;
      }
    }
    carried = BigInteger.ZERO;
    pending = 0;
    return sum;
  }
}
