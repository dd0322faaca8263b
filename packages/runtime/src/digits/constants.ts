// The build replaces each use of these by its value: old engines do not fold a variable.

/** A product of two digits is below 2^48, so 32 of them add up exactly in a double. */
export const BITS = 24;
export const BASE = 16777216;
export const MASK = 16777215;
/** Old engines divide by a constant as slowly as by a variable. */
export const INVERSE_BASE = 1 / 16777216;

/** The bitwise operators. */
export const AND = 0;
export const OR = 1;
export const XOR = 2;

/** How many digits the inner loops of multiplication and division keep in local variables. */
export const STRIP = 11;

export const MAX_SAFE = 9007199254740991;
/** No magnitude has more bits. At V8's own limit, 2^30, the arrays outgrow Node 8's heap. */
export const MAX_BITS = 268435456;

// Where each algorithm takes over, in digits. bench/calibrate.ts measures these.

/** Of the shorter factor. */
export const KARATSUBA_THRESHOLD = 264;
/** Of the shorter factor. */
export const FFT_THRESHOLD = 700;
/** Of the divisor and of the quotient. */
export const RECURSIVE_DIVISION_THRESHOLD = 800;
/** Of the number to convert. At most 32, the products that a column holds. */
export const RECURSIVE_CONVERSION_THRESHOLD = 32;

/** Up to this many chunks of text are converted as they are read. At 13 that is slower already. */
export const HORNER_THRESHOLD = 6;

/** How many powers of ten `**` keeps: about 50 kB when all are in use. */
export const KEPT_POWERS = 200;

/** The longest product for which the error bound in multiply-fft.ts holds. */
export const FFT_LIMIT = 500000;

/** Larger than the error of any estimated quotient digit, so an estimate plus this is never low. */
export const ESTIMATE_MARGIN = 1 / 65536;
