//! What each variable holds at one point of a function. Branches are walked one after the other,
//! and undone through a log, so that none costs more than what it changes.

use rustc_hash::FxHashMap;

use super::Flow;
use crate::infer::cells::{Cell, fixed};
use crate::infer::scope::BindingId;
use crate::infer::types::{ANY, union, unless_numeric};

/// Values that arithmetic has joined: either all of them are bigints, or none is.
pub type Group = usize;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Key {
    Variable(BindingId),
    Group(Group),
}

#[derive(Clone, Copy)]
pub struct Value {
    pub cell: Cell,
    /// Changes with each assignment, and stays when more is learned about the same value.
    pub version: usize,
    pub group: Option<Group>,
}

#[derive(Clone, Copy)]
struct Entry {
    value: Value,
    /// How many regions were open when it was made.
    depth: usize,
}

/// A variable that was read, and what it held then.
pub type Read = (BindingId, Value);

/// What a path has changed. None for one that never gets to its end.
pub type Changes = Option<FxHashMap<Key, Value>>;

pub fn no_changes() -> Changes {
    Some(FxHashMap::default())
}

#[derive(Default)]
pub struct State {
    is_unreachable: bool,
    entries: FxHashMap<Key, Entry>,
    log: Vec<(Key, Option<Entry>)>,
    /// For each open region, all that it assigns to each variable.
    regions: Vec<FxHashMap<BindingId, Cell>>,
    counter: usize,
}

impl State {
    /// A number for a version or a group that no other has.
    pub fn fresh(&mut self) -> usize {
        self.counter += 1;
        self.counter
    }

    fn set(&mut self, key: Key, value: Value) {
        let old = self.entries.insert(key, Entry { value, depth: self.regions.len() });
        self.log.push((key, old));
    }

    pub fn apply(&mut self, changes: &Changes) {
        self.is_unreachable |= changes.is_none();
        changes.iter().flatten().for_each(|(&key, &value)| self.set(key, value));
    }
}

impl Flow<'_> {
    pub fn value_of(&mut self, binding: BindingId) -> Value {
        let value = self.look_up(Key::Variable(binding));
        let Some(group) = value.group else { return value };
        let others = self.look_up(Key::Group(group)).cell;
        Value { cell: self.analysis.derived(value.cell, others, unless_numeric), ..value }
    }

    pub fn assign(&mut self, binding: BindingId, cell: Cell, group: Option<Group>) {
        if let Some(depth) = self.state.regions.len().checked_sub(1)
            && self.analysis.variables[binding].is_reassigned
        {
            self.analysis.flow(cell, self.assigned_in(depth, binding));
        }
        let version = self.state.fresh();
        self.state.set(Key::Variable(binding), Value { cell, version, group });
    }

    /// Learns more about the value that was read, unless it has been replaced since.
    pub fn refine(&mut self, read: Read, narrow: &dyn Fn(Cell) -> Cell, group: Option<Group>) {
        let value = self.value_of(read.0);
        if value.version != read.1.version {
            return;
        }
        let cell = narrow(value.cell);
        value.group.into_iter().for_each(|group| self.limit(group, cell));
        let group = group.or(value.group);
        self.state.set(Key::Variable(read.0), Value { cell, version: value.version, group });
    }

    /// A group holds bigints only if this member may be one.
    pub fn limit(&mut self, group: Group, member: Cell) {
        let key = Key::Group(group);
        let cell = self.analysis.derived(self.look_up(key).cell, member, unless_numeric);
        self.state.set(key, Value { cell, version: 0, group: None });
    }

    /// Walks one path, and returns to where it started.
    pub fn branch(&mut self, start: &Changes, walk: &mut dyn FnMut(&mut Self)) -> Changes {
        let length = self.state.log.len();
        let was_unreachable = std::mem::take(&mut self.state.is_unreachable);
        self.state.apply(start);
        walk(self);
        let State { entries, log, is_unreachable, .. } = &mut self.state;
        let mut changes = FxHashMap::default();
        for (key, old) in log.drain(length..).rev() {
            let undone = match old {
                Some(old) => entries.insert(key, old),
                None => entries.remove(&key),
            };
            undone.into_iter().for_each(|entry| _ = changes.entry(key).or_insert(entry.value));
        }
        (!std::mem::replace(is_unreachable, was_unreachable)).then_some(changes)
    }

    /// What holds after either of two paths from here.
    pub fn join(&mut self, first: Changes, second: Changes) -> Changes {
        let (Some(a), Some(b)) = (&first, &second) else { return first.or(second) };
        let mut joined = FxHashMap::default();
        for (changes, others) in [(a, b), (b, a)] {
            for (&key, value) in changes {
                if joined.contains_key(&key) {
                    continue;
                }
                let other = others.get(&key).copied().unwrap_or_else(|| self.look_up(key));
                let is_same = value.version == other.version;
                if is_same && !others.contains_key(&key) {
                    continue;
                }
                let cell = self.analysis.derived(value.cell, other.cell, union);
                let version = if is_same { value.version } else { self.state.fresh() };
                let group = value.group.filter(|_| value.group == other.group);
                joined.insert(key, Value { cell, version, group });
            }
        }
        Some(joined)
    }

    /// Walks code that may repeat, or be left at any point. At its start and after it, a variable
    /// holds what it held before or anything that the code assigns.
    pub fn region(&mut self, walk: &mut dyn FnMut(&mut Self)) {
        self.state.regions.push(FxHashMap::default());
        self.branch(&no_changes(), walk);
        for (binding, assigned) in self.state.regions.pop().unwrap_or_default() {
            let cell = self.analysis.derived(self.value_of(binding).cell, assigned, union);
            self.assign(binding, cell, None);
        }
    }

    fn look_up(&mut self, key: Key) -> Value {
        let variables = &self.analysis.variables;
        let plain = |cell, version| Value { cell, version, group: None };
        match (key, self.state.entries.get(&key).copied()) {
            (Key::Group(_), None) => plain(fixed(ANY), 0),
            (Key::Variable(binding), None) => plain(variables[binding].cell, 0),
            (Key::Variable(binding), Some(Entry { value, depth }))
                if depth < self.state.regions.len() && variables[binding].is_reassigned =>
            {
                let assigned = self.assigned_in(depth, binding);
                plain(self.analysis.derived(value.cell, assigned, union), value.version)
            }
            (_, Some(entry)) => entry.value,
        }
    }

    fn assigned_in(&mut self, depth: usize, binding: BindingId) -> Cell {
        *self.state.regions[depth].entry(binding).or_insert_with(|| self.analysis.new_cell())
    }
}
