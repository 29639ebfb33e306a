//! What a message refers to. The build script shares this file.

use fluent_syntax::ast::{Expression, InlineExpression, Message, Pattern, PatternElement};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Reference<'a> {
    Variable(&'a str),
    /// Another message, or a term.
    Entry(&'a str),
    Function(&'a str),
}

/// The references in a message's value and in all its attributes.
pub fn in_message<'a>(message: &Message<&'a str>) -> Vec<Reference<'a>> {
    let attributes = message.attributes.iter().map(|attribute| &attribute.value);
    message.value.iter().chain(attributes).flat_map(in_pattern).collect()
}

fn in_pattern<'a>(pattern: &Pattern<&'a str>) -> Vec<Reference<'a>> {
    let mut found = Vec::new();
    for element in &pattern.elements {
        if let PatternElement::Placeable { expression } = element {
            found.extend(in_expression(expression));
        }
    }
    found
}

fn in_expression<'a>(expression: &Expression<&'a str>) -> Vec<Reference<'a>> {
    let (inline, variants) = match expression {
        Expression::Inline(inline) => (inline, &[][..]),
        Expression::Select { selector, variants } => (selector, &variants[..]),
    };
    let mut found = match inline {
        InlineExpression::VariableReference { id } => vec![Reference::Variable(id.name)],
        InlineExpression::MessageReference { id, .. }
        | InlineExpression::TermReference { id, .. } => vec![Reference::Entry(id.name)],
        InlineExpression::FunctionReference { id, .. } => vec![Reference::Function(id.name)],
        InlineExpression::Placeable { expression } => in_expression(expression),
        InlineExpression::StringLiteral { .. } | InlineExpression::NumberLiteral { .. } => vec![],
    };
    variants.iter().for_each(|variant| found.extend(in_pattern(&variant.value)));
    found
}
