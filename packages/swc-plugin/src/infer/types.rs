//! The set of types that a value may have, as bits, and how operators transform it. Every rule is
//! monotone, so a value's set can only grow, at most once per bit.

pub type Types = u8;

pub const NUMBER: Types = 1;
pub const BIGINT: Types = 2;
pub const STRING: Types = 4;
pub const NULLISH: Types = 8;
/// A boolean or a symbol.
pub const OTHER: Types = 16;
pub const OBJECT: Types = 32;
/// An object that has converted to a Number, and so is taken not to convert to a bigint.
pub const NUMERIC_OBJECT: Types = 64;
pub const OBJECTS: Types = OBJECT | NUMERIC_OBJECT;
pub const ANY: Types = NUMBER | BIGINT | STRING | NULLISH | OTHER | OBJECTS;

/// The types for a name that data/rules.json uses.
pub fn types_by_name(name: &str) -> Types {
    match name {
        "number" => NUMBER,
        "bigint" => BIGINT,
        "string" => STRING,
        "nullish" => NULLISH,
        "other" => OTHER,
        "object" => OBJECT,
        // What bundlers replace at build time. A helper around one would keep its dead branches alive.
        "buildConstant" => NUMBER | STRING | NULLISH | OTHER,
        "hostObject" => OBJECT | NULLISH | OTHER,
        _ => ANY,
    }
}

pub fn may_be(types: Types, any_of: Types) -> bool {
    types & any_of != 0
}

pub fn may_be_bigint(types: Types) -> bool {
    may_be(types, BIGINT)
}

/// An object may convert to a bigint, through valueOf.
pub fn may_coerce_to_bigint(types: Types) -> bool {
    may_be(types, BIGINT | OBJECT)
}

fn only_if(condition: bool, types: Types) -> Types {
    if condition { types } else { 0 }
}

/// The result of an arithmetic operator other than `+` and `>>>`. Mixing throws, so adds nothing.
pub fn numeric_result(left: Types, right: Types) -> Types {
    only_if(may_be(left, !BIGINT) && may_be(right, !BIGINT), NUMBER)
        | only_if(may_coerce_to_bigint(left) && may_coerce_to_bigint(right), BIGINT)
}

pub fn addition_result(left: Types, right: Types) -> Types {
    only_if(may_be(left | right, STRING | OBJECTS), STRING)
        | numeric_result(left & !STRING, right & !STRING)
}

pub fn union(left: Types, right: Types) -> Types {
    left | right
}

pub fn intersection(left: Types, right: Types) -> Types {
    left & right
}

/// What a value can be if it is the same as another.
pub fn when_equal(value: Types, other: Types) -> Types {
    value & (other | only_if(may_be(other, OBJECTS), OBJECTS))
}

/// What a value can be once it has converted to a Number.
fn without_bigint(value: Types) -> Types {
    (value & !(BIGINT | OBJECT)) | only_if(may_be(value, OBJECT), NUMERIC_OBJECT)
}

/// The same, unless the other side of the arithmetic may be a bigint too.
pub fn unless_numeric(value: Types, other: Types) -> Types {
    without_bigint(value) | only_if(may_coerce_to_bigint(other), value)
}

/// The same, unless the other side of `+` may be a bigint or a string.
pub fn unless_added(value: Types, other: Types) -> Types {
    without_bigint(value) | only_if(may_be(other, BIGINT | STRING | OBJECTS), value)
}

/// A member of a string has the given types. That of any other object is unknown.
pub fn if_string(object: Types, types: Types) -> Types {
    if may_be(object, !STRING) { ANY } else { only_if(object != 0, types) }
}
