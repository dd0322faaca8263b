//! What a lowered file gains at its top: imports, constants and calls of installers.
//!
//! ```js
//! [5n, list.includes(x)]    import { installArraySearch, literal } from "@anybigint/runtime";
//!                           var _5n = /*#__PURE__*/ literal(5);
//!                           installArraySearch();
//! ```
//!
//! A script gets `require` instead. Helpers are renamed, to `_literal` and so on, which the
//! examples in this folder leave out.

use std::collections::{BTreeMap, BTreeSet};

use num_bigint::{BigInt, Sign};
use rustc_hash::FxHashMap;

use crate::ast::build;
use crate::ast::inspect::MAX_SAFE_INTEGER;
use crate::infer::FileFacts;
use crate::names::TakenNames;
use crate::rules::{GENERATED_ENTRY, RULES};
use crate::settings::FileSettings;
use crate::swc::ast::{BinaryOp, Expr, Ident, ModuleItem, Stmt};
use crate::swc::atoms::Atom;
use crate::swc::common::DUMMY_SP;

const MAX_DIGITS_IN_NAME: u32 = 20;

/// Classic scripts share their top-level names, so a constant's name follows from its value.
fn constant_name(value: &BigInt) -> String {
    let sign = if value.sign() == Sign::Minus { "minus" } else { "" };
    match u128::try_from(value.magnitude()) {
        Ok(magnitude) if magnitude < 10u128.pow(MAX_DIGITS_IN_NAME) => {
            format!("{sign}{magnitude}n")
        }
        _ => format!("{sign}big{}", (value.magnitude() % 2305843009213693907u64).to_str_radix(36)),
    }
}

pub struct Header<'a> {
    facts: &'a FileFacts,
    /// A context alone would not do: SWC renames nothing in a file that calls `eval`.
    names: TakenNames,
    temporaries: BTreeMap<usize, Atom>,
    helpers: BTreeMap<&'static str, Ident>,
    copies: BTreeMap<&'static str, Ident>,
    /// In the order of their first use.
    constants: Vec<(BigInt, Ident)>,
    constant_names: FxHashMap<BigInt, Ident>,
    installers: BTreeSet<&'static str>,
    installed_flag: Option<Ident>,
}

impl<'a> Header<'a> {
    pub fn new(facts: &'a FileFacts) -> Self {
        Self {
            facts,
            names: facts.names.clone().into(),
            temporaries: BTreeMap::new(),
            helpers: BTreeMap::new(),
            copies: BTreeMap::new(),
            constants: Vec::new(),
            constant_names: FxHashMap::default(),
            installers: BTreeSet::new(),
            installed_flag: None,
        }
    }

    pub fn is_empty(&self) -> bool {
        self.helpers.is_empty()
    }

    pub fn temporary_name(&mut self, index: usize) -> Atom {
        let create = || self.names.fresh(&format!("t{index}")).sym;
        self.temporaries.entry(index).or_insert_with(create).clone()
    }

    pub fn helper(&mut self, name: &'static str) -> Expr {
        self.helpers.entry(name).or_insert_with(|| self.names.fresh(name)).clone().into()
    }

    /// A variable that holds the helper.
    pub fn copy(&mut self, name: &'static str) -> Expr {
        self.helper(name);
        let create = || self.names.fresh(&format!("{name}_"));
        self.copies.entry(name).or_insert_with(create).clone().into()
    }

    pub fn constant(&mut self, value: &BigInt) -> Expr {
        if let Some(name) = self.constant_names.get(value) {
            return name.clone().into();
        }
        self.helper("literal");
        let name = self.names.fresh(&constant_name(value));
        self.constants.push((value.clone(), name.clone()));
        self.constant_names.insert(value.clone(), name.clone());
        name.into()
    }

    /// The call that builds a constant. Hexadecimal digits parse in linear time.
    pub fn build_constant(&mut self, value: &BigInt) -> Expr {
        let (helper, argument) = match i64::try_from(value) {
            Ok(small) if small.unsigned_abs() <= MAX_SAFE_INTEGER => {
                ("literal", build::number(small as f64))
            }
            _ if value.sign() == Sign::Minus => ("negate", self.build_constant(&-value)),
            _ => ("literal", build::string(&format!("0x{value:x}"))),
        };
        build::pure(build::call(self.helper(helper), vec![argument]))
    }

    pub fn install(&mut self, installer: &'static str) {
        self.helper(installer);
        self.installers.insert(installer);
    }

    fn calls_of(&self, installers: &BTreeSet<&str>) -> Vec<Expr> {
        let call = |name: &&str| build::call(self.helpers[name].clone().into(), Vec::new());
        installers.iter().map(call).collect()
    }

    /// Runs installers for a function that an import cycle calls before its file has started.
    pub fn install_early(&mut self, installers: &BTreeSet<&str>) -> Stmt {
        let flag = self.installed_flag.get_or_insert_with(|| self.names.fresh("installed")).clone();
        let calls = build::sequence(self.calls_of(installers));
        build::statement(build::binary(BinaryOp::LogicalOr, flag.into(), calls))
    }

    pub fn install_calls(&self) -> Vec<Stmt> {
        self.calls_of(&self.installers).into_iter().map(build::statement).collect()
    }

    pub fn statements(&mut self, settings: &FileSettings) -> Vec<ModuleItem> {
        let mut variables = Vec::new();
        for (value, name) in std::mem::take(&mut self.constants) {
            variables.push((name, Some(self.build_constant(&value))));
        }
        for (name, copy) in std::mem::take(&mut self.copies) {
            variables.push((copy, Some(self.helper(name))));
        }
        variables.extend(self.installed_flag.take().map(|flag| (flag, Some(build::boolean(true)))));
        let imports = [false, true].map(|is_generated| self.imports(settings, is_generated));
        let variables = (!variables.is_empty()).then(|| build::variables(variables));
        let statements = variables.into_iter().chain(self.install_calls());
        imports.into_iter().flatten().chain(statements.map(ModuleItem::from)).collect()
    }

    fn imports(&self, settings: &FileSettings, is_generated: bool) -> Option<ModuleItem> {
        let entry = if is_generated { GENERATED_ENTRY } else { "" };
        let runtime = &format!("{}{entry}", settings.options.runtime);
        let all = self.helpers.iter().map(|(&name, local)| (name, local.clone()));
        let is_from_entry = |name| RULES.generated_helpers.contains(&name) == is_generated;
        let mut helpers = all.filter(|&(name, _)| is_from_entry(name)).peekable();
        helpers.peek()?;
        if self.facts.is_module {
            return Some(build::named_imports(runtime, helpers.collect()));
        }
        // A top-level `var require` is the loader itself, and SWC must not rename it away.
        let ctxt = self.facts.top_level("require").map_or(settings.unresolved, |own| own.ctxt);
        let require = Ident::new("require".into(), DUMMY_SP, ctxt);
        // One `require(...).name` for each, because bundlers tree-shake that form.
        let required = build::call(require.into(), vec![build::string(runtime)]);
        let entries =
            helpers.map(|(name, local)| (local, Some(build::member(required.clone(), name))));
        Some(build::variables(entries.collect()).into())
    }
}
