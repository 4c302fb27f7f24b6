//! The queries, through the crates that GitHub highlights and navigates code with.

use tree_sitter_highlight::{HighlightConfiguration, HighlightEvent, Highlighter};
use tree_sitter_loopi::{HIGHLIGHTS_QUERY, INJECTIONS_QUERY, LANGUAGE, LOCALS_QUERY, TAGS_QUERY};
use tree_sitter_tags::{TagsConfiguration, TagsContext};

/// Each highlighted token, as `text:capture`.
fn highlights(source: &str) -> Vec<String> {
    let mut config = HighlightConfiguration::new(
        LANGUAGE.into(),
        "loopi",
        HIGHLIGHTS_QUERY,
        INJECTIONS_QUERY,
        LOCALS_QUERY,
    )
    .unwrap();
    let names: Vec<String> = config.names().iter().map(|name| name.to_string()).collect();
    config.configure(&names);

    let (mut open, mut tokens) = (Vec::new(), Vec::new());
    let mut highlighter = Highlighter::new();
    let events = highlighter.highlight(&config, source.as_bytes(), None, None, |_| None);
    for event in events.unwrap() {
        match event.unwrap() {
            HighlightEvent::HighlightStart(highlight) => open.push(&names[highlight.0]),
            HighlightEvent::HighlightEnd => drop(open.pop()),
            HighlightEvent::Source { start, end } => {
                tokens.extend(
                    open.last()
                        .map(|name| format!("{}:{name}", &source[start..end])),
                );
            }
        }
    }
    tokens.retain(|token| !token.ends_with(".bracket") && !token.ends_with(".delimiter"));
    tokens
}

/// Each tag, as `role kind name`, and its documentation if it has any.
fn tags(source: &str) -> Vec<String> {
    let config = TagsConfiguration::new(LANGUAGE.into(), TAGS_QUERY, LOCALS_QUERY).unwrap();
    let mut context = TagsContext::new();
    let (tags, has_error) = context
        .generate_tags(&config, source.as_bytes(), None)
        .unwrap();
    assert!(!has_error);
    tags.map(Result::unwrap)
        .map(|tag| {
            let role = if tag.is_definition { "def" } else { "ref" };
            let kind = config.syntax_type_name(tag.syntax_type_id);
            let docs = tag.docs.map(|docs| format!(": {docs}")).unwrap_or_default();
            format!("{role} {kind} {}{docs}", &source[tag.name_range])
        })
        .collect()
}

#[test]
fn highlights_the_parts_of_a_loop() {
    assert_eq!(
        highlights("up: for to to 3 { -> $\"{up.count}\" + $0 } // done"),
        [
            "up:label",
            "for:keyword.repeat",
            "to:variable",
            "to:keyword.repeat",
            "3:number",
            "->:keyword.return",
            "$\":string",
            "{:punctuation.special",
            "up:label",
            "count:variable.builtin",
            "}:punctuation.special",
            "\":string",
            "+:operator",
            "$0:variable.parameter.builtin",
            "// done:comment",
        ]
    );
}

#[test]
fn follows_a_parameter_until_it_is_hidden_or_out_of_scope() {
    let mut uses = highlights("fn f(n : i32) { log n; for n in xs { log n }; log n }\nlog n");
    uses.retain(|token| token.starts_with("n:"));
    let (parameter, variable) = ("n:variable.parameter", "n:variable");
    assert_eq!(
        uses,
        [parameter, parameter, variable, variable, parameter, variable]
    );
}

#[test]
fn tags_definitions_and_references() {
    let source = "val limit = 3
var total = 0
// Not about it.

// Doubles
/* a number. */
func twice(n : i32) : i32 = {
    val local = n * 2
    return local
}
int one() { return 1; }
outer: for { break outer }
twice(one()).toString()";
    assert_eq!(
        tags(source),
        [
            "def constant limit",
            "def variable total",
            "def function twice: Doubles\na number.",
            "def function one",
            "def label outer",
            "ref label outer",
            "ref call twice",
            "ref call one",
        ]
    );
}
