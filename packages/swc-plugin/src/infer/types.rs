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
pub const ANY: Types = NUMBER | BIGINT | STRING | NULLISH | OTHER | OBJECT;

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
    only_if(may_be(left | right, STRING | OBJECT), STRING)
        | numeric_result(left & !STRING, right & !STRING)
}

pub fn union(left: Types, right: Types) -> Types {
    left | right
}
