//! Warns of the differences from native BigInt that can be seen coming, such as `postMessage(1n)`,
//! and rewrites nothing. docs/limits.md explains each.

use super::calls::Call;
use super::context::Context;
use crate::ast::inspect::{plain_argument, string_value, unwrap};
use crate::ast::place::Place;
use crate::infer::{BIGINT, Types, without_guess};
use crate::swc::ast::{Expr, ExprOrSpread, Prop};
use crate::swc::common::Span;

fn is_bigint_literal(word: &str) -> bool {
    let Some(digits) = word.strip_suffix('n') else { return false };
    let are_digits = |text: &str, radix| text.chars().all(|it| it == '_' || it.is_digit(radix));
    match digits.as_bytes() {
        [b'0', b'x' | b'o' | b'b', _, ..] => are_digits(&digits[2..], 16),
        [b'0'..=b'9', ..] => are_digits(digits, 10),
        _ => false,
    }
}

fn mentions_bigint(code: &str) -> bool {
    let code = code.to_ascii_lowercase();
    let mut words = code.split(|it: char| !it.is_ascii_alphanumeric() && it != '_');
    words.any(|word| {
        is_bigint_literal(word) || matches!(word, "bigint" | "bigint64array" | "biguint64array")
    })
}

fn item_holds_bigint(context: &Context, item: &ExprOrSpread) -> bool {
    plain_argument(item).is_some_and(|value| holds_bigint(context, value))
}

fn holds_bigint(context: &Context, expression: &Expr) -> bool {
    match unwrap(expression) {
        Expr::Array(node) => node.elems.iter().flatten().any(|it| item_holds_bigint(context, it)),
        Expr::Object(node) => {
            node.props.iter().filter_map(|item| item.as_prop()).any(|item| match &**item {
                Prop::KeyValue(item) => holds_bigint(context, &item.value),
                Prop::Shorthand(name) => context.type_of_place(Place::Name(name)) == BIGINT,
                _ => false,
            })
        }
        node => context.type_of(node) == BIGINT,
    }
}

fn call_warning(context: &Context, call: &Call, path: Option<&str>) -> Option<String> {
    if let Some(path @ ("eval" | "Function")) = path {
        let mut texts = call.args.iter().filter_map(plain_argument).filter_map(string_value);
        return (!context.settings.options.generated_code && texts.any(mentions_bigint)).then(
            || {
                format!(
                    "Code in a string given to {path} is not compiled, \
                so it cannot use BigInt on an engine without it. \
                The option generatedCode (--generated-code) compiles it."
                )
            },
        );
    }
    let holds = |argument| item_holds_bigint(context, argument);
    let name = call.member().map_or(path, |member| member.name);
    if let Some(name @ "postMessage") = name
        && call.args.first().is_some_and(holds)
    {
        return Some(format!(
            "{name} cannot copy an emulated bigint. \
            Send pack(value) and receive with unpack(value), both from the runtime."
        ));
    }
    (path?.starts_with("Atomics.") && call.args.iter().any(holds)).then(|| {
        "Atomics does not accept emulated bigints, and throws on an engine without BigInt.".into()
    })
}

pub fn warn_about_call(context: &Context, call: &Call, path: Option<&str>) {
    if context.settings.features.bigint
        && let Some(message) = call_warning(context, call, path.map(without_guess))
    {
        context.settings.diagnostics.warn(call.span, &message);
    }
}

/// `definition` is a member named valueOf, and `result` what calling it may return.
pub fn warn_about_value_of(context: &Context, definition: Span, result: Types) {
    let settings = context.settings;
    if settings.features.bigint && !settings.options.exact_coercion && result == BIGINT {
        settings.diagnostics.warn(
            definition,
            "This valueOf returns a bigint. Where another file mixes the object with a Number, \
            as in `x * 2`, the result is NaN instead of a TypeError, \
            unless the option exactCoercion is on.",
        );
    }
}
