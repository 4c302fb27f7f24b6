//! The Loopi grammar for [tree-sitter](https://docs.rs/tree-sitter), with its queries.
//!
//! ```
//! let mut parser = tree_sitter::Parser::new();
//! parser.set_language(&tree_sitter_loopi::LANGUAGE.into()).unwrap();
//! let tree = parser.parse("for i in 0..3 { print(i) }", None).unwrap();
//! assert_eq!(tree.root_node().child(0).unwrap().kind(), "for_loop");
//! assert!(!tree.root_node().has_error());
//! ```

use tree_sitter_language::LanguageFn;

extern "C" {
    fn tree_sitter_loopi() -> *const ();
}

/// The grammar. `.into()` makes it a `tree_sitter::Language`.
pub const LANGUAGE: LanguageFn = unsafe { LanguageFn::from_raw(tree_sitter_loopi) };

/// The kinds of node and their fields, as JSON.
pub const NODE_TYPES: &str = include_str!("../../src/node-types.json");

/// Colours, for `tree-sitter-highlight`.
pub const HIGHLIGHTS_QUERY: &str = include_str!("../../queries/highlights.scm");

/// Embedded languages, for `tree-sitter-highlight`.
pub const INJECTIONS_QUERY: &str = include_str!("../../queries/injections.scm");

/// Scopes and definitions, for `tree-sitter-highlight` and `tree-sitter-tags`.
pub const LOCALS_QUERY: &str = include_str!("../../queries/locals.scm");

/// Definitions and references, for `tree-sitter-tags`.
pub const TAGS_QUERY: &str = include_str!("../../queries/tags.scm");
