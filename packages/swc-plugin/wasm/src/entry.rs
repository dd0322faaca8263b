//! The Wasm entry: hands what the host provides to the plain crate.

use anybigint::Host;
use anybigint::swc::ast::Program;
use anybigint::swc::common::comments::Comments;
use anybigint::swc::common::errors::HANDLER;
use anybigint::swc::common::plugin::metadata::TransformPluginMetadataContextKind as Context;
use swc_plugin_macro::plugin_transform;

use crate::swc_core::plugin::metadata::TransformPluginProgramMetadata as Metadata;
use crate::{default_runtime, swc_core};

#[plugin_transform]
fn transform(mut program: Program, metadata: Metadata) -> Program {
    let options = metadata.get_transform_plugin_config();
    let filename = metadata.get_context(&Context::Filename);
    let cwd = metadata.get_context(&Context::Cwd);
    HANDLER.with(|handler| {
        let host = Host {
            options: options.as_deref().unwrap_or("null"),
            filename: filename.as_deref(),
            cwd: cwd.as_deref(),
            unresolved_mark: metadata.unresolved_mark,
            comments: metadata.comments.as_ref().map(|comments| comments as &dyn Comments),
            source_map: &metadata.source_map,
            handler,
        };
        anybigint::transform(&mut program, &host, default_runtime());
    });
    program
}
