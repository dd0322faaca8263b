//! Source that is given to `Function` and `eval`. The option `generatedCode` has it lowered at run
//! time.
//!
//! ```js
//! new Function(source)    installGeneratedCode(); new Function(source)
//! eval(source)            eval(lowerEval(source))
//! window.eval(source)     indirectEval(window.eval)(source)
//! ```

use std::mem::{replace, take};

use super::calls::{Call, CallKind};
use super::context::{Context, Use};
use crate::ast::build;
use crate::ast::place::Place;
use crate::infer::generated_code::*;
use crate::swc::ast::{Class, Expr, ExprOrSpread, Ident};
use crate::swc::common::Span;

/// A plugin remembers nothing between files, so it cannot keep to one warning for each package.
fn warn_once(context: &mut Context, span: Span) {
    if !replace(&mut context.has_warned_of_generated_code, true) {
        context.settings.diagnostics.warn(span, GENERATED_CODE_MESSAGE);
    }
}

pub fn warn_about_class(context: &mut Context, node: &Class) {
    let settings = context.settings;
    if settings.features.bigint
        && !settings.options.generated_code
        && node.super_class.as_ref().is_some_and(|base| is_generator(base, context.analysis))
    {
        warn_once(context, node.span);
    }
}

/// Installs what the place needs if it may be `Function`. Returns whether it reads `eval`.
fn note_read(context: &mut Context, place: Place) -> bool {
    if !context.settings.features.bigint || !context.settings.options.generated_code {
        return false;
    }
    let generator = generator_at(place, context.analysis);
    // Any function's `constructor` may be `Function`, and the installer only costs size.
    if generator == Some(Generator::Function)
        || matches!(place, Place::Member(it) if matches!(it.name, Some("constructor" | "Function")))
    {
        context.install("installGeneratedCode");
    }
    match place {
        // A variable that holds `eval` was dealt with where it got its value.
        Place::Name(name) => name.sym == "eval" && context.analysis.facts.reference(name).is_none(),
        Place::Member(_) => generator == Some(Generator::Eval),
    }
}

/// The new value of a shorthand property, if it needs one.
pub fn lower_shorthand_generator(context: &mut Context, name: &Ident) -> Option<Expr> {
    let reads_eval = note_read(context, Place::Name(name));
    reads_eval.then(|| context.call_helper("indirectEval", vec![name.clone().into()]))
}

fn lower_generating_call(context: &mut Context, call: Call) -> Option<()> {
    let (callee, settings) = (call.callee?, context.settings);
    if settings.features.bigint
        && !settings.options.generated_code
        && generates_code(callee, call.args, context.analysis)
    {
        warn_once(context, call.span);
    }
    let place = Place::of(callee)?;
    if !note_read(context, place) || call.kind == CallKind::New {
        return None;
    }
    let is_direct = !call.is_optional && matches!(place, Place::Name(_));
    call.args.iter_mut().for_each(|argument| context.lower(&mut argument.expr, Use::Value));
    if !is_direct {
        context.pass_through("indirectEval", callee);
    } else if let Some(first) = call.args.first_mut() {
        let source = ExprOrSpread { spread: first.spread.take(), expr: take(&mut first.expr) };
        *first.expr = build::call_spreading(context.helper("lowerEval"), vec![source]);
    }
    Some(())
}

/// Returns whether the node is lowered now. If not, it is to be lowered as any other.
pub fn lower_generated_code(context: &mut Context, node: &mut Expr, usage: Use) -> bool {
    if let Some(call) = Call::of(node) {
        return lower_generating_call(context, call).is_some();
    }
    let place = Place::of(node).filter(|_| usage == Use::Value);
    let reads_eval = place.is_some_and(|place| note_read(context, place));
    if reads_eval {
        context.pass_through("indirectEval", node);
    }
    reads_eval
}
