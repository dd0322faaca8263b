//! The native syntax that each function of JSBI and of the runtime stands for.
//!
//! ```js
//! JSBI.add(a, b)                             a + b
//! JSBI.DataViewGetBigInt64(view, 0, true)    view.getBigInt64(0, true)
//! ```

use std::sync::LazyLock;

use super::constants::{fold_constant, literal};
use super::context::Context;
use crate::ast::build;
use crate::rules::{RULES, Table};
use crate::swc::ast::{BinaryOp, Expr, ExprOrSpread, Ident, UnaryOp, UpdateOp};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Library {
    Jsbi,
    Runtime,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Form {
    Binary(BinaryOp),
    Unary(UnaryOp),
    /// `typeof a === name`
    TypeTest(&'static str),
    /// The standard global at that path.
    Global(&'static str),
    /// A method of the first argument.
    Method(&'static str),
    /// An operator that throws on bigints.
    Refused(BinaryOp),
    /// Those two operators, as in `(a * b) % c`.
    FusedLeft([BinaryOp; 2]),
    /// Those two operators, as in `a ^ (b >> c)`.
    FusedRight([BinaryOp; 2]),
    /// That operator, as in `BigInt.asUintN(a, b * c)`.
    FusedAsUintN(BinaryOp),
    Identity,
    /// The first argument. The second is a constant.
    FirstOfTwo,
    /// The second argument.
    Label,
    /// The value that `++` or `--` stores.
    Update(UpdateOp),
    /// The value that a postfix update gives.
    Numeric,
    Constant(&'static str),
}

fn parse_pair(text: &str) -> Option<[BinaryOp; 2]> {
    let (first, second) = text.split_once(' ')?;
    Some([first.parse().ok()?, second.parse().ok()?])
}

fn parse_form(kind: &str, text: &'static str) -> Option<Form> {
    Some(match kind {
        "binary" => Form::Binary(text.parse().ok()?),
        "unary" => Form::Unary(text.parse().ok()?),
        "typeTest" => Form::TypeTest(text),
        "global" => Form::Global(text),
        "method" => Form::Method(text),
        "refused" => Form::Refused(text.parse().ok()?),
        "fusedLeft" => Form::FusedLeft(parse_pair(text)?),
        "fusedRight" => Form::FusedRight(parse_pair(text)?),
        "fusedAsUintN" => Form::FusedAsUintN(text.parse().ok()?),
        "identity" => Form::Identity,
        "firstOfTwo" => Form::FirstOfTwo,
        "label" => Form::Label,
        "update" => Form::Update(text.parse().ok()?),
        "numeric" => Form::Numeric,
        "constant" => Form::Constant(text),
        _ => return None,
    })
}

fn parse_forms(table: &Table<(&'static str, &'static str)>) -> Table<Form> {
    let parse = |kind, text| parse_form(kind, text).expect("rules.json should have known forms");
    table.iter().map(|(name, (kind, text))| (*name, parse(kind, text))).collect()
}

fn runtime_forms() -> Table<Form> {
    let mut forms = RULES.native_forms.runtime.clone();
    for (kind, operators) in [("binary", &RULES.arithmetic), ("unary", &RULES.unary)] {
        for (operator, helpers) in operators {
            forms.extend([helpers.any, helpers.bigints].map(|name| (name, (kind, *operator))));
        }
    }
    for (kind, operators) in [
        ("binary", &RULES.relational),
        ("update", &RULES.update),
        ("fusedLeft", &RULES.fused_left),
        ("fusedRight", &RULES.fused_right),
        ("fusedAsUintN", &RULES.fused_as_uint_n),
    ] {
        forms.extend(operators.iter().map(|(operator, helper)| (*helper, (kind, *operator))));
    }
    let globals = RULES.replaced_globals.iter().map(|(path, rule)| (rule.helper, *path));
    let calls = RULES.replaced_calls.iter().map(|(path, rule)| (rule.helper, *path));
    forms.extend(globals.chain(calls).map(|(helper, path)| (helper, ("global", path))));
    // The other helpers that wrap an argument only disguise emulated values.
    for rule in RULES.wrapped_arguments.values() {
        forms.entry(rule.helper).or_insert(("identity", ""));
    }
    parse_forms(&forms)
}

impl Library {
    pub fn forms(self) -> &'static Table<Form> {
        static JSBI: LazyLock<Table<Form>> =
            LazyLock::new(|| parse_forms(&RULES.native_forms.jsbi));
        static RUNTIME: LazyLock<Table<Form>> = LazyLock::new(runtime_forms);
        if self == Self::Jsbi { &JSBI } else { &RUNTIME }
    }
}

impl Form {
    fn arity(self) -> usize {
        match self {
            Self::Global(_) | Self::Refused(_) | Self::Constant(_) => 0,
            Self::Unary(_)
            | Self::TypeTest(_)
            | Self::Identity
            | Self::Update(_)
            | Self::Numeric => 1,
            Self::Binary(_) | Self::FirstOfTwo | Self::Label => 2,
            Self::FusedLeft(_) | Self::FusedRight(_) | Self::FusedAsUintN(_) => 3,
            Self::Method(_) => 4,
        }
    }

    /// The parameters and the result of a function that does what the form does.
    pub fn as_function(self, context: &Context) -> (Vec<Ident>, Expr) {
        let names = ["a", "b", "c", "d"].into_iter().take(self.arity());
        let params: Vec<_> = names.map(build::private_identifier).collect();
        let args = params.iter().map(|param| Expr::from(param.clone()).into()).collect();
        (params, self.apply(context, args))
    }

    /// Whether a call with these arguments can become `apply` of them.
    pub fn can_inline(self, args: &[ExprOrSpread]) -> bool {
        match self {
            Self::Global(_) => true,
            Self::Method(_) => args.first().is_some_and(|first| first.spread.is_none()),
            // An update needs a variable, and a label drops its first argument.
            Self::Update(_) | Self::Numeric | Self::Constant(_) => false,
            Self::Label if !args.first().is_some_and(|first| first.expr.is_ident()) => false,
            _ => args.len() == self.arity() && args.iter().all(|arg| arg.spread.is_none()),
        }
    }

    pub fn apply(self, context: &Context, args: Vec<ExprOrSpread>) -> Expr {
        if let (Self::Global("BigInt"), [ExprOrSpread { spread: None, expr }]) = (self, &args[..])
            && let Some(digits) = fold_constant(expr)
        {
            return literal(&digits);
        }
        let mut args = args.into_iter();
        let mut next = || args.next().map(|arg| *arg.expr).unwrap_or_default();
        match self {
            Self::Binary(op) => build::binary(op, next(), next()),
            Self::Unary(op) => build::unary(op, next()),
            Self::TypeTest(name) => build::has_type(next(), name),
            Self::Global(path) => build::call_spreading(context.global(path), args.collect()),
            Self::Method(name) => {
                build::call_spreading(build::member(next(), name), args.collect())
            }
            Self::Refused(op) => build::binary(op, literal("0"), literal("0")),
            Self::FusedLeft([inner, outer]) => {
                build::binary(outer, build::binary(inner, next(), next()), next())
            }
            Self::FusedRight([outer, inner]) => {
                build::binary(outer, next(), build::binary(inner, next(), next()))
            }
            Self::FusedAsUintN(op) => {
                let args = vec![next(), build::binary(op, next(), next())];
                build::call(context.global("BigInt.asUintN"), args)
            }
            Self::Identity | Self::FirstOfTwo => next(),
            Self::Label => (next(), next()).1,
            Self::Update(op) => build::update(op, next(), true),
            Self::Numeric => build::update(UpdateOp::PlusPlus, next(), false),
            Self::Constant(digits) => literal(digits),
        }
    }
}
