//! The state of lowering one file, and the questions that every rewrite asks.

use std::collections::BTreeSet;
use std::mem::{replace, take};

use rustc_hash::FxHashSet;

use super::constructors::ConstructorReturns;
use super::frame::{Frame, FrameKind};
use super::header::Header;
use super::survey::Survey;
use super::truth::{Mention, test_truth};
use super::walk::walk;
use crate::ast::build;
use crate::ast::identity::NodeId;
use crate::ast::inspect::{is_short_circuit, unwrap};
use crate::ast::place::Place;
use crate::infer::{
    Analysis, BindingKind, NUMBER, OBJECT, Types, may_be, may_be_bigint, may_coerce_to_bigint,
};
use crate::rules::OperandCondition;
use crate::settings::FileSettings;
use crate::swc::ast::{BinaryOp, Expr, ExprOrSpread, Ident, Lit, UnaryOp};

/// What becomes of an expression's value.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Use {
    Value,
    /// Only its truth matters.
    Test,
    /// It is on the left of `||`, which passes only a truthy value on.
    Fallback,
    /// It is about to be converted to a Number, so a bigint would throw.
    Number,
    /// It is dropped.
    Effect,
    /// It is called, compared or has a property read, but is not passed on.
    Inspect,
}

impl Use {
    pub fn is_tested(self) -> bool {
        matches!(self, Self::Test | Self::Fallback)
    }
}

/// In a smaller module, copies of the helpers would cost a few per cent of its bytes.
const MIN_FUNCTIONS_FOR_COPIES: usize = 8;

/// How long an expression keeps its value.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Stability {
    Volatile,
    /// Until any other code runs.
    Repeatable,
    /// Until its own function assigns something.
    Local,
    Constant,
}

impl Stability {
    /// Whether reading the expression twice in a row is the same as reading it once.
    pub fn is_repeatable(self) -> bool {
        self != Self::Volatile
    }

    /// Whether the expression keeps its value across calls, and across assignments unless any ran.
    pub fn is_stable(self, assignments_ran: bool) -> bool {
        self == Self::Constant || (self == Self::Local && !assignments_ran)
    }
}

pub struct Context<'a> {
    pub analysis: &'a Analysis,
    pub settings: &'a FileSettings<'a>,
    pub header: Header<'a>,
    pub survey: Survey,
    pub frame: Frame,
    /// Whether Number-only arithmetic must also expect an object that converts to a bigint.
    pub exact_coercion: bool,
    /// Counts assignments and suspensions, to tell whether an operand contained any.
    pub assignments: usize,
    /// Inside a function that can run before the file's header: the installers that it needs.
    pub hoisted: Option<BTreeSet<&'static str>>,
    pub early_functions: FxHashSet<NodeId>,
    /// Whether the file imports macros, which may yet read the names in its templates.
    pub has_macros: bool,
    pub constructor_returns: ConstructorReturns,
    pub has_warned_of_generated_code: bool,
}

impl<'a> Context<'a> {
    pub fn new(analysis: &'a Analysis, settings: &'a FileSettings<'a>) -> Self {
        Self {
            analysis,
            settings,
            header: Header::new(&analysis.facts),
            survey: Survey::default(),
            frame: Frame::new(FrameKind::File),
            exact_coercion: analysis.exact_coercion,
            assignments: 0,
            hoisted: None,
            early_functions: FxHashSet::default(),
            has_macros: false,
            constructor_returns: ConstructorReturns::default(),
            has_warned_of_generated_code: false,
        }
    }

    pub fn lower(&mut self, node: &mut Expr, usage: Use) {
        walk(self, node, usage);
    }

    /// Lowers an expression and takes it out of its parent, which is about to be replaced.
    pub fn lowered(&mut self, node: &mut Expr, usage: Use) -> Expr {
        self.lower(node, usage);
        take(node)
    }

    /// Where only built-ins are missing no value is emulated, so none calls for a rewrite.
    pub fn type_of(&self, node: &Expr) -> Types {
        if self.settings.features.bigint { self.analysis.type_of(node) } else { NUMBER }
    }

    pub fn type_of_place(&self, place: Place) -> Types {
        if self.settings.features.bigint { self.analysis.type_of_place(place) } else { NUMBER }
    }

    pub fn operand_meets(&self, condition: OperandCondition, node: &Expr) -> bool {
        match condition {
            OperandCondition::Always => self.settings.features.bigint,
            OperandCondition::Bigint => may_be_bigint(self.type_of(node)),
            OperandCondition::Coercible => may_coerce_to_bigint(self.type_of(node)),
            OperandCondition::ExactObject => {
                self.exact_coercion && may_be(self.type_of(node), OBJECT)
            }
        }
    }

    pub fn meets(&self, condition: OperandCondition, argument: Option<&ExprOrSpread>) -> bool {
        match argument {
            Some(ExprOrSpread { spread: None, expr }) => self.operand_meets(condition, expr),
            Some(_) => self.settings.features.bigint,
            None => self.settings.features.bigint && condition == OperandCondition::Always,
        }
    }

    pub fn call_helper(&mut self, name: &'static str, arguments: Vec<Expr>) -> Expr {
        build::call(self.helper(name), arguments)
    }

    /// For a call that code without bigints does not get to.
    pub fn call_bigint_helper(&mut self, name: &'static str, arguments: Vec<Expr>) -> Expr {
        build::call(self.header.helper(name), arguments)
    }

    /// A bundler may read an import through a getter each time, so hot code reads a copy.
    pub fn helper(&mut self, name: &'static str) -> Expr {
        let (facts, frame) = (&self.analysis.facts, &self.frame);
        let pays = frame.loop_depth > 0 || facts.functions.len() >= MIN_FUNCTIONS_FOR_COPIES;
        if !facts.is_module || !frame.is_hot() || frame.has_met_bigint || !pays {
            return self.header.helper(name);
        }
        let copy = self.header.copy(name);
        match self.hoisted {
            Some(_) => build::binary(BinaryOp::LogicalOr, copy, self.header.helper(name)),
            None => copy,
        }
    }

    pub fn mention(&self, node: &Expr) -> Mention {
        Mention {
            repeatable: self.stability(node).is_repeatable(),
            is_global: self.is_global(node),
        }
    }

    /// Runs `action` on code that runs once at most.
    pub fn cold(&mut self, action: impl FnOnce(&mut Self)) {
        let was_cold = replace(&mut self.frame.is_cold, true);
        action(self);
        self.frame.is_cold = was_cold;
    }

    pub fn pass_through(&mut self, helper: &'static str, node: &mut Expr) {
        *node = self.call_helper(helper, vec![take(node)]);
    }

    /// Lowers an expression, and passes it through a helper if it may be a bigint.
    pub fn lower_through(&mut self, helper: &'static str, node: &mut Expr, usage: Use) {
        let needed = may_be_bigint(self.type_of(node));
        self.lower(node, usage);
        if needed {
            self.pass_through(helper, node);
        }
    }

    /// The use, if the expression's own value may be the emulated zero where that must be falsy.
    pub fn pending_test(&self, node: &Expr, usage: Use) -> Option<(Use, Mention)> {
        let is_needed =
            usage.is_tested() && !is_short_circuit(node) && may_be_bigint(self.type_of(node));
        is_needed.then(|| (usage, self.mention(node)))
    }

    /// Puts the lowered form of an expression, if it has a new one, in its place.
    pub fn finish(&mut self, node: &mut Expr, lowered: Option<Expr>, test: Option<(Use, Mention)>) {
        if let Some(lowered) = lowered {
            *node = build::in_place_of(node, lowered);
        }
        if let Some((usage, mention)) = test {
            *node = test_truth(self, take(node), mention, usage);
        }
    }

    pub fn install(&mut self, installer: &'static str) {
        self.header.install(installer);
        if let Some(installers) = &mut self.hoisted {
            installers.insert(installer);
        }
    }

    /// Runs `action` in a new frame, and returns that frame.
    pub fn in_frame(&mut self, frame: Frame, action: impl FnOnce(&mut Self)) -> Frame {
        let outer = replace(&mut self.frame, frame);
        action(self);
        replace(&mut self.frame, outer)
    }

    /// A free temporary. It stays free, unless `holding` covers the code that runs meanwhile.
    pub fn temporary(&mut self, offset: usize) -> Expr {
        self.frame.temporary(&mut self.header, offset).into()
    }

    /// Keeps the next `count` temporaries away from the code that `action` builds.
    pub fn holding<T>(&mut self, count: usize, action: impl FnOnce(&mut Self) -> T) -> T {
        self.frame.held += count;
        let result = action(self);
        self.frame.held -= count;
        result
    }

    /// Gives the code that `action` builds temporaries that no other code has.
    pub fn unshared(&mut self, action: impl FnOnce(&mut Self)) {
        self.frame.stop_reusing();
        action(self);
        self.frame.stop_reusing();
    }

    /// Whether a bundler may replace the expression by a constant: it is a name that nothing in the
    /// file declares, or a path from one in capitals, such as `__BUILD__.debug`.
    pub fn is_global(&self, expression: &Expr) -> bool {
        let mut root = unwrap(expression);
        let is_path = root.is_member();
        while let Some(member) = root.as_member().filter(|member| !member.prop.is_computed()) {
            root = unwrap(&member.obj);
        }
        let facts = &self.analysis.facts;
        root.as_ident().is_some_and(|name| {
            !(is_path && name.sym.bytes().any(|letter| letter.is_ascii_lowercase()))
                && facts.reference(name).is_none()
                && !facts.is_hidden_global(name)
        })
    }

    pub fn stability(&self, expression: &Expr) -> Stability {
        match unwrap(expression) {
            Expr::Ident(name) => self.stability_of_name(name),
            node if is_constant(node) => Stability::Constant,
            _ => Stability::Volatile,
        }
    }

    pub fn stability_of_name(&self, name: &Ident) -> Stability {
        let facts = &self.analysis.facts;
        let Some(reference) = facts.reference(name) else { return Stability::Volatile };
        match &facts.bindings[reference.binding] {
            binding if binding.opaque => Stability::Volatile,
            binding if binding.kind == BindingKind::Const => Stability::Constant,
            binding if reference.local && !binding.written_elsewhere => Stability::Local,
            _ => Stability::Repeatable,
        }
    }
}

fn is_constant(node: &Expr) -> bool {
    match node {
        Expr::Lit(Lit::Num(_) | Lit::BigInt(_) | Lit::Str(_) | Lit::Bool(_) | Lit::Null(_))
        | Expr::This(_) => true,
        Expr::Unary(node) => {
            node.op == UnaryOp::Minus && matches!(node.arg.unwrap_parens(), Expr::Lit(Lit::Num(_)))
        }
        _ => false,
    }
}
