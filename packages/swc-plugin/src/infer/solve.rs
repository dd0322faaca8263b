//! Connects each binding and each function's result to all that flows into it. Afterwards no
//! answer depends on another part of the tree, so the tree is free to change.

use super::analysis::{Analysis, Variable};
use super::bindings::{FileFacts, Flows};
use super::cells::{Cell, Cells, fixed};
use super::flow::follow;
use super::generated_code::may_give_function;
use super::globals::{MAX_STEPS, alias};
use super::scope::{BindingId, BindingKind, FunctionFacts, FunctionId, Source};
use super::types::{ANY, NULLISH, OBJECT};
use crate::ast::inspect::unwrap;
use crate::swc::ast::{CallExpr, Expr, Program};

/// For each function, its calls, if every one is in this file and in plain sight.
type KnownCalls<'a> = Vec<Option<&'a [&'a CallExpr]>>;

fn describe(facts: &FileFacts, flows: &Flows, binding: BindingId, cells: &mut Cells) -> Variable {
    let (function, is_class_or_function) = match flows.sole_source(facts, binding) {
        Some(Source::Declaration { function, .. }) => {
            (function.and_then(|node| facts.functions.get(&node).copied()), true)
        }
        Some(Source::Expression(node)) => {
            (facts.function(node), matches!(unwrap(node), Expr::Fn(_) | Expr::Class(_)))
        }
        _ => (None, false),
    };
    let cell = if facts.bindings[binding].opaque { fixed(ANY) } else { cells.variable() };
    Variable {
        cell,
        is_reassigned: facts.bindings[binding].kind == BindingKind::Var
            || flows.sources[binding].len() > 1,
        function,
        is_class_or_function,
        has_one_source: flows.sources[binding].len() == 1,
        may_hold_function: matches!(flows.sole_source(facts, binding), Some(Source::Expression(value)) if may_give_function(value)),
        alias: alias(facts, flows, binding, MAX_STEPS),
    }
}

fn sees_every_call(
    facts: &FileFacts,
    flows: &Flows,
    binding: BindingId,
    callee: FunctionId,
) -> bool {
    let (calls, callee) = (&flows.calls[binding], &flows.functions[callee]);
    let is_used = |name: BindingId| {
        let binding = &facts.bindings[name];
        binding.opaque || binding.escapes || !flows.calls[name].is_empty()
    };
    !calls.is_empty()
        && !facts.bindings[binding].escapes
        && !callee.uses_arguments
        // JSX calls components and its factory without naming them in a call.
        && !facts.has_jsx
        && !callee.own_name.is_some_and(is_used)
        && calls.iter().flat_map(|call| &call.args).all(|argument| argument.spread.is_none())
}

fn connect_result(analysis: &Analysis, callee: &FunctionFacts, cell: Cell) {
    if callee.suspends {
        return analysis.flow(fixed(OBJECT), cell);
    }
    if callee.may_return_undefined {
        analysis.flow(fixed(NULLISH), cell);
    }
    callee.returned.iter().for_each(|node| analysis.flow(analysis.cell_of(node), cell));
}

fn connect_source(analysis: &Analysis, known_calls: &KnownCalls, source: Source, cell: Cell) {
    let flow = |from| analysis.flow(from, cell);
    match source {
        Source::Types(types) => flow(fixed(types)),
        Source::Expression(node) => flow(analysis.cell_of(node)),
        Source::Declaration { .. } => flow(fixed(OBJECT)),
        Source::Property { .. } => flow(fixed(ANY)),
        Source::Parameter { owner, index, fallback } => {
            let Some(calls) = known_calls[owner] else { return flow(fixed(ANY)) };
            fallback.iter().for_each(|node| flow(analysis.cell_of(node)));
            for argument in calls.iter().map(|call| call.args.get(index)) {
                flow(argument.map_or(fixed(NULLISH), |argument| analysis.cell_of(&argument.expr)));
            }
        }
    }
}

pub fn solve(
    program: &Program,
    facts: FileFacts,
    flows: &Flows,
    exact_coercion: bool,
    repairs_pow: bool,
) -> Analysis {
    let mut cells = Cells::new();
    let bindings = 0..facts.bindings.len();
    let variables: Vec<_> = bindings.map(|id| describe(&facts, flows, id, &mut cells)).collect();
    let results = flows.functions.iter().map(|_| cells.variable()).collect();

    let mut known_calls: KnownCalls = vec![None; flows.functions.len()];
    for (binding, variable) in variables.iter().enumerate() {
        if let Some(callee) = variable.function
            && sees_every_call(&facts, flows, binding, callee)
        {
            known_calls[callee] = Some(&flows.calls[binding]);
        }
    }

    let analysis = Analysis::new(facts, cells, variables, results, exact_coercion, repairs_pow);
    follow(&analysis, program);
    for (callee, &cell) in flows.functions.iter().zip(&analysis.results) {
        connect_result(&analysis, callee, cell);
    }
    for (id, binding) in analysis.facts.bindings.iter().enumerate().filter(|(_, b)| !b.opaque) {
        let cell = analysis.variables[id].cell;
        // A `var` can be read before its initialiser has run.
        if binding.kind == BindingKind::Var {
            analysis.flow(fixed(NULLISH), cell);
        }
        for &source in &flows.sources[id] {
            connect_source(&analysis, &known_calls, source, cell);
        }
    }
    analysis
}
