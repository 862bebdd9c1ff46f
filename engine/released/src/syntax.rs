// Written by scripts/released/freeze.ts. Do not edit.
use super::is;
fn _1(it: &eyrie_syntax::Diagnostic) { match it { eyrie_syntax::Diagnostic { severity, span, message, hint, fix } => { is::<eyrie_syntax::Severity>(severity); is::<eyrie_syntax::Span>(span); is::<String>(message); is::<Option<String>>(hint); is::<Option<eyrie_syntax::Fix>>(fix); } } }
fn _7() { fn has<T: Clone + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_syntax::Diagnostic>(); }
fn _2(a: eyrie_syntax::Span, b: impl Into<String>) -> eyrie_syntax::Diagnostic { <eyrie_syntax::Diagnostic>::error(a, b) }
fn _3(a: eyrie_syntax::Span, b: impl Into<String>) -> eyrie_syntax::Diagnostic { <eyrie_syntax::Diagnostic>::warning(a, b) }
fn _4(a: eyrie_syntax::Diagnostic, b: impl Into<String>) -> eyrie_syntax::Diagnostic { <eyrie_syntax::Diagnostic>::with_hint(a, b) }
fn _5(a: eyrie_syntax::Diagnostic, b: eyrie_syntax::Span, c: impl Into<String>) -> eyrie_syntax::Diagnostic { <eyrie_syntax::Diagnostic>::with_fix(a, b, c) }
fn _6<'this>(a: &'this eyrie_syntax::Diagnostic) -> bool { <eyrie_syntax::Diagnostic>::is_error(a) }
fn _8(it: &eyrie_syntax::Fix) { match it { eyrie_syntax::Fix { span, replacement } => { is::<eyrie_syntax::Span>(span); is::<String>(replacement); } } }
fn _9() { fn has<T: Clone + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_syntax::Fix>(); }
fn _10(it: &eyrie_syntax::Severity) { match it { eyrie_syntax::Severity::Error => { } eyrie_syntax::Severity::Warning => { } } }
const _: () = assert!(eyrie_syntax::Severity::Error as isize == 0 && eyrie_syntax::Severity::Warning as isize == 1);
fn _11() { fn has<T: Clone + Copy + Eq + Ord + PartialEq + PartialOrd + Send + Sync + std::fmt::Debug>() {} has::<eyrie_syntax::Severity>(); }
fn _12(a: &str) -> std::result::Result<String, eyrie_syntax::Diagnostic> { eyrie_syntax::format(a) }
fn _13(it: &eyrie_syntax::Class) { match it { eyrie_syntax::Class::Comment => { } eyrie_syntax::Class::Keyword => { } eyrie_syntax::Class::Type => { } eyrie_syntax::Class::Directive => { } eyrie_syntax::Class::Number => { } eyrie_syntax::Class::String => { } eyrie_syntax::Class::Function => { } eyrie_syntax::Class::Member => { } } }
const _: () = assert!(eyrie_syntax::Class::Comment as isize == 0 && eyrie_syntax::Class::Keyword as isize == 1 && eyrie_syntax::Class::Type as isize == 2 && eyrie_syntax::Class::Directive as isize == 3 && eyrie_syntax::Class::Number as isize == 4 && eyrie_syntax::Class::String as isize == 5 && eyrie_syntax::Class::Function as isize == 6 && eyrie_syntax::Class::Member as isize == 7);
fn _15() { fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_syntax::Class>(); }
fn _14(a: eyrie_syntax::Class) -> &'static str { <eyrie_syntax::Class>::name(a) }
fn _16(a: &str) -> Vec<(eyrie_syntax::Span, eyrie_syntax::Class)> { eyrie_syntax::highlight(a) }
fn _17(a: &str, b: &str) -> (Vec<(eyrie_syntax::Span, eyrie_syntax::Class)>, &'static str) { eyrie_syntax::highlight_line(a, b) }
fn _18() { is::<[&str; 3]>(&eyrie_syntax::DIRECTIVES); }
fn _19(it: &eyrie_syntax::Keyword) { match it { eyrie_syntax::Keyword::Break => { } eyrie_syntax::Keyword::Case => { } eyrie_syntax::Keyword::Char => { } eyrie_syntax::Keyword::Continue => { } eyrie_syntax::Keyword::Default => { } eyrie_syntax::Keyword::Do => { } eyrie_syntax::Keyword::Else => { } eyrie_syntax::Keyword::Enum => { } eyrie_syntax::Keyword::For => { } eyrie_syntax::Keyword::If => { } eyrie_syntax::Keyword::Int => { } eyrie_syntax::Keyword::Numeric => { } eyrie_syntax::Keyword::Real => { } eyrie_syntax::Keyword::Return => { } eyrie_syntax::Keyword::String => { } eyrie_syntax::Keyword::Switch => { } eyrie_syntax::Keyword::Void => { } eyrie_syntax::Keyword::While => { } } }
const _: () = assert!(eyrie_syntax::Keyword::Break as isize == 0 && eyrie_syntax::Keyword::Case as isize == 1 && eyrie_syntax::Keyword::Char as isize == 2 && eyrie_syntax::Keyword::Continue as isize == 3 && eyrie_syntax::Keyword::Default as isize == 4 && eyrie_syntax::Keyword::Do as isize == 5 && eyrie_syntax::Keyword::Else as isize == 6 && eyrie_syntax::Keyword::Enum as isize == 7 && eyrie_syntax::Keyword::For as isize == 8 && eyrie_syntax::Keyword::If as isize == 9 && eyrie_syntax::Keyword::Int as isize == 10 && eyrie_syntax::Keyword::Numeric as isize == 11 && eyrie_syntax::Keyword::Real as isize == 12 && eyrie_syntax::Keyword::Return as isize == 13 && eyrie_syntax::Keyword::String as isize == 14 && eyrie_syntax::Keyword::Switch as isize == 15 && eyrie_syntax::Keyword::Void as isize == 16 && eyrie_syntax::Keyword::While as isize == 17);
fn _24() { fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_syntax::Keyword>(); }
fn _20() { is::<&[eyrie_syntax::Keyword]>(&<eyrie_syntax::Keyword>::ALL); }
fn _21(a: &str) -> Option<eyrie_syntax::Keyword> { <eyrie_syntax::Keyword>::from_word(a) }
fn _22(a: eyrie_syntax::Keyword) -> &'static str { <eyrie_syntax::Keyword>::as_str(a) }
fn _23(a: eyrie_syntax::Keyword) -> bool { <eyrie_syntax::Keyword>::is_type(a) }
fn _25<'a>(it: &eyrie_syntax::Lexer<'a>) { match it { eyrie_syntax::Lexer { .. } => { } } }
fn _26() { fn has<T: Send + Sync>() {} has::<eyrie_syntax::Lexer<'static>>(); }
fn _27() { fn has<T: Iterator>() {} has::<eyrie_syntax::Lexer<'static>>(); }
fn _28(it: &eyrie_syntax::Token) { match it { eyrie_syntax::Token { kind, span } => { is::<eyrie_syntax::TokenKind>(kind); is::<eyrie_syntax::Span>(span); } } }
fn _29() { fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_syntax::Token>(); }
fn _30(it: &eyrie_syntax::TokenKind) { match it { eyrie_syntax::TokenKind::LineComment => { } eyrie_syntax::TokenKind::BlockComment { closed } => { is::<bool>(closed); } eyrie_syntax::TokenKind::Name => { } eyrie_syntax::TokenKind::Keyword(_0) => { is::<eyrie_syntax::Keyword>(_0); } eyrie_syntax::TokenKind::Directive => { } eyrie_syntax::TokenKind::Int => { } eyrie_syntax::TokenKind::Real => { } eyrie_syntax::TokenKind::Char { closed } => { is::<bool>(closed); } eyrie_syntax::TokenKind::String { closed } => { is::<bool>(closed); } eyrie_syntax::TokenKind::Binary(_0) => { is::<eyrie_syntax::BinaryOp>(_0); } eyrie_syntax::TokenKind::Assign(_0) => { is::<Option<eyrie_syntax::BinaryOp>>(_0); } eyrie_syntax::TokenKind::Increment => { } eyrie_syntax::TokenKind::Decrement => { } eyrie_syntax::TokenKind::Not => { } eyrie_syntax::TokenKind::Tilde => { } eyrie_syntax::TokenKind::Question => { } eyrie_syntax::TokenKind::Colon => { } eyrie_syntax::TokenKind::Semicolon => { } eyrie_syntax::TokenKind::Comma => { } eyrie_syntax::TokenKind::Dot => { } eyrie_syntax::TokenKind::OpenParen => { } eyrie_syntax::TokenKind::CloseParen => { } eyrie_syntax::TokenKind::OpenBracket => { } eyrie_syntax::TokenKind::CloseBracket => { } eyrie_syntax::TokenKind::OpenBrace => { } eyrie_syntax::TokenKind::CloseBrace => { } eyrie_syntax::TokenKind::Unknown => { } eyrie_syntax::TokenKind::End => { } } }
fn _32() { fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_syntax::TokenKind>(); }
fn _31(a: eyrie_syntax::TokenKind) -> bool { <eyrie_syntax::TokenKind>::is_comment(a) }
fn _33(a: &str) -> eyrie_syntax::Lexer<'_> { eyrie_syntax::lex(a) }
fn _34(a: &str, b: u32) -> eyrie_syntax::Lexer<'_> { eyrie_syntax::lex_from(a, b) }
fn _35(it: &eyrie_syntax::Parse) { match it { eyrie_syntax::Parse { tree, errors, comments } => { is::<Vec<eyrie_syntax::Stmt>>(tree); is::<Vec<eyrie_syntax::Diagnostic>>(errors); is::<Vec<eyrie_syntax::Span>>(comments); } } }
fn _36() { fn has<T: Clone + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_syntax::Parse>(); }
fn _37(a: &str) -> eyrie_syntax::Parse { eyrie_syntax::parse(a) }
fn _38(a: eyrie_syntax::Parse, b: &str, c: &str) -> eyrie_syntax::Parse { eyrie_syntax::reparse(a, b, c) }
fn _39(it: &eyrie_syntax::LineIndex) { match it { eyrie_syntax::LineIndex { .. } => { } } }
fn _45() { fn has<T: Clone + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_syntax::LineIndex>(); }
fn _40(a: &str) -> eyrie_syntax::LineIndex { <eyrie_syntax::LineIndex>::new(a) }
fn _41<'this>(a: &'this eyrie_syntax::LineIndex, b: u32) -> u32 { <eyrie_syntax::LineIndex>::line(a, b) }
fn _42<'this>(a: &'this eyrie_syntax::LineIndex, b: u32) -> Option<u32> { <eyrie_syntax::LineIndex>::line_start(a, b) }
fn _43<'this, 'a>(a: &'this eyrie_syntax::LineIndex, b: &'a str, c: u32) -> &'a str { <eyrie_syntax::LineIndex>::line_text(a, b, c) }
fn _44<'this, 'a>(a: &'this eyrie_syntax::LineIndex, b: &'a str, c: u32) -> (u32, &'a str) { <eyrie_syntax::LineIndex>::locate(a, b, c) }
fn _46(it: &eyrie_syntax::Span) { match it { eyrie_syntax::Span { start, end } => { is::<u32>(start); is::<u32>(end); } } }
fn _54() { fn has<T: Clone + Copy + Default + Eq + Ord + PartialEq + PartialOrd + Send + Sync + std::fmt::Debug + std::hash::Hash>() {} has::<eyrie_syntax::Span>(); }
const fn _47(a: u32, b: u32) -> eyrie_syntax::Span { <eyrie_syntax::Span>::new(a, b) }
const fn _48(a: u32) -> eyrie_syntax::Span { <eyrie_syntax::Span>::at(a) }
fn _49(a: eyrie_syntax::Span, b: eyrie_syntax::Span) -> eyrie_syntax::Span { <eyrie_syntax::Span>::to(a, b) }
const fn _50(a: eyrie_syntax::Span) -> bool { <eyrie_syntax::Span>::is_empty(a) }
const fn _51(a: eyrie_syntax::Span) -> std::ops::Range<usize> { <eyrie_syntax::Span>::range(a) }
const fn _52(a: eyrie_syntax::Span, b: u32) -> bool { <eyrie_syntax::Span>::touches(a, b) }
fn _53(a: eyrie_syntax::Span, b: &str) -> &str { <eyrie_syntax::Span>::text(a, b) }
fn _55<'a>(it: &eyrie_syntax::Node<'a>) { match it { eyrie_syntax::Node::Stmt(_0) => { is::<&'a eyrie_syntax::Stmt>(_0); } eyrie_syntax::Node::Expr(_0) => { is::<&'a eyrie_syntax::Expr>(_0); } } }
fn _59() { fn has<T: Clone + Copy + Send + Sync + std::fmt::Debug>() {} has::<eyrie_syntax::Node<'static>>(); }
fn _56<'a>(a: eyrie_syntax::Node<'a>) -> eyrie_syntax::Span { <eyrie_syntax::Node<'a>>::span(a) }
fn _57<'a>(a: eyrie_syntax::Node<'a>, b: &mut dyn FnMut(eyrie_syntax::Node<'a>) -> bool) { <eyrie_syntax::Node<'a>>::walk(a, b) }
fn _58<'a>(a: eyrie_syntax::Node<'a>, b: &mut dyn FnMut(eyrie_syntax::Node<'a>)) { <eyrie_syntax::Node<'a>>::children(a, b) }
fn _60() { is::<u32>(&eyrie_syntax::MAX_DEPTH); }
fn _61(it: &eyrie_syntax::Name) { match it { eyrie_syntax::Name { text, span } => { is::<String>(text); is::<eyrie_syntax::Span>(span); } } }
fn _62() { fn has<T: Clone + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_syntax::Name>(); }
fn _63(it: &eyrie_syntax::Type) { match it { eyrie_syntax::Type { kind, span } => { is::<eyrie_syntax::TypeKind>(kind); is::<eyrie_syntax::Span>(span); } } }
fn _64() { fn has<T: Clone + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_syntax::Type>(); }
fn _65(it: &eyrie_syntax::TypeKind) { match it { eyrie_syntax::TypeKind::Void => { } eyrie_syntax::TypeKind::Char => { } eyrie_syntax::TypeKind::Int => { } eyrie_syntax::TypeKind::Real => { } eyrie_syntax::TypeKind::String => { } eyrie_syntax::TypeKind::NumericString => { } eyrie_syntax::TypeKind::Object(_0) => { is::<String>(_0); } } }
fn _67() { fn has<T: Clone + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_syntax::TypeKind>(); }
fn _66<'this>(a: &'this eyrie_syntax::TypeKind) -> &'this str { <eyrie_syntax::TypeKind>::as_str(a) }
fn _68(it: &eyrie_syntax::Stmt) { match it { eyrie_syntax::Stmt { kind, span } => { is::<eyrie_syntax::StmtKind>(kind); is::<eyrie_syntax::Span>(span); } } }
fn _69() { fn has<T: Clone + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_syntax::Stmt>(); }
fn _70(it: &eyrie_syntax::StmtKind) { match it { eyrie_syntax::StmtKind::Empty => { } eyrie_syntax::StmtKind::Expr(_0) => { is::<eyrie_syntax::Expr>(_0); } eyrie_syntax::StmtKind::Block(_0) => { is::<Vec<eyrie_syntax::Stmt>>(_0); } eyrie_syntax::StmtKind::Variables { ty, variables } => { is::<eyrie_syntax::Type>(ty); is::<Vec<eyrie_syntax::Variable>>(variables); } eyrie_syntax::StmtKind::Enum(_0) => { is::<Vec<eyrie_syntax::Enumerator>>(_0); } eyrie_syntax::StmtKind::Function(_0) => { is::<Box<eyrie_syntax::Function>>(_0); } eyrie_syntax::StmtKind::If { branches, otherwise } => { is::<Vec<eyrie_syntax::Branch>>(branches); is::<Option<Box<eyrie_syntax::Stmt>>>(otherwise); } eyrie_syntax::StmtKind::While { condition, body } => { is::<eyrie_syntax::Expr>(condition); is::<Box<eyrie_syntax::Stmt>>(body); } eyrie_syntax::StmtKind::DoWhile { body, condition } => { is::<Box<eyrie_syntax::Stmt>>(body); is::<eyrie_syntax::Expr>(condition); } eyrie_syntax::StmtKind::For(_0) => { is::<Box<eyrie_syntax::For>>(_0); } eyrie_syntax::StmtKind::Switch { value, cases } => { is::<eyrie_syntax::Expr>(value); is::<Vec<eyrie_syntax::Case>>(cases); } eyrie_syntax::StmtKind::Break => { } eyrie_syntax::StmtKind::Continue => { } eyrie_syntax::StmtKind::Return(_0) => { is::<Option<eyrie_syntax::Expr>>(_0); } eyrie_syntax::StmtKind::CallWithBody(_0) => { is::<Box<eyrie_syntax::CallWithBody>>(_0); } eyrie_syntax::StmtKind::Include { path, path_span } => { is::<String>(path); is::<eyrie_syntax::Span>(path_span); } eyrie_syntax::StmtKind::Usage(_0) => { is::<Vec<String>>(_0); } eyrie_syntax::StmtKind::Require(_0) => { is::<f64>(_0); } eyrie_syntax::StmtKind::Error => { } } }
fn _71() { fn has<T: Clone + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_syntax::StmtKind>(); }
fn _72(it: &eyrie_syntax::Variable) { match it { eyrie_syntax::Variable { name, is_array, initializer } => { is::<eyrie_syntax::Name>(name); is::<bool>(is_array); is::<Option<eyrie_syntax::Initializer>>(initializer); } } }
fn _73() { fn has<T: Clone + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_syntax::Variable>(); }
fn _74(it: &eyrie_syntax::Initializer) { match it { eyrie_syntax::Initializer::Value(_0) => { is::<eyrie_syntax::Expr>(_0); } eyrie_syntax::Initializer::List { items, span } => { is::<Vec<eyrie_syntax::Expr>>(items); is::<eyrie_syntax::Span>(span); } } }
fn _75() { fn has<T: Clone + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_syntax::Initializer>(); }
fn _76(it: &eyrie_syntax::Enumerator) { match it { eyrie_syntax::Enumerator { name, value } => { is::<eyrie_syntax::Name>(name); is::<Option<eyrie_syntax::Expr>>(value); } } }
fn _77() { fn has<T: Clone + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_syntax::Enumerator>(); }
fn _78(it: &eyrie_syntax::Function) { match it { eyrie_syntax::Function { result, name, parameters, body, body_span } => { is::<eyrie_syntax::Type>(result); is::<eyrie_syntax::Name>(name); is::<Vec<eyrie_syntax::Parameter>>(parameters); is::<Vec<eyrie_syntax::Stmt>>(body); is::<eyrie_syntax::Span>(body_span); } } }
fn _79() { fn has<T: Clone + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_syntax::Function>(); }
fn _80(it: &eyrie_syntax::Parameter) { match it { eyrie_syntax::Parameter { ty, name } => { is::<eyrie_syntax::Type>(ty); is::<eyrie_syntax::Name>(name); } } }
fn _81() { fn has<T: Clone + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_syntax::Parameter>(); }
fn _82(it: &eyrie_syntax::Branch) { match it { eyrie_syntax::Branch { condition, body } => { is::<eyrie_syntax::Expr>(condition); is::<eyrie_syntax::Stmt>(body); } } }
fn _83() { fn has<T: Clone + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_syntax::Branch>(); }
fn _84(it: &eyrie_syntax::For) { match it { eyrie_syntax::For { init, condition, step, body } => { is::<eyrie_syntax::Stmt>(init); is::<Option<eyrie_syntax::Expr>>(condition); is::<Option<eyrie_syntax::Expr>>(step); is::<eyrie_syntax::Stmt>(body); } } }
fn _85() { fn has<T: Clone + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_syntax::For>(); }
fn _86(it: &eyrie_syntax::Case) { match it { eyrie_syntax::Case { label, span, body } => { is::<Option<eyrie_syntax::Expr>>(label); is::<eyrie_syntax::Span>(span); is::<Vec<eyrie_syntax::Stmt>>(body); } } }
fn _87() { fn has<T: Clone + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_syntax::Case>(); }
fn _88(it: &eyrie_syntax::CallWithBody) { match it { eyrie_syntax::CallWithBody { callee, arguments, head, body } => { is::<eyrie_syntax::Expr>(callee); is::<Vec<eyrie_syntax::Expr>>(arguments); is::<eyrie_syntax::Span>(head); is::<eyrie_syntax::Stmt>(body); } } }
fn _89() { fn has<T: Clone + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_syntax::CallWithBody>(); }
fn _90(it: &eyrie_syntax::Expr) { match it { eyrie_syntax::Expr { kind, span } => { is::<eyrie_syntax::ExprKind>(kind); is::<eyrie_syntax::Span>(span); } } }
fn _92() { fn has<T: Clone + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_syntax::Expr>(); }
fn _91<'this>(a: &'this eyrie_syntax::Expr) -> &'this eyrie_syntax::Expr { <eyrie_syntax::Expr>::unparenthesized(a) }
fn _93(it: &eyrie_syntax::ExprKind) { match it { eyrie_syntax::ExprKind::Int(_0) => { is::<i32>(_0); } eyrie_syntax::ExprKind::Real(_0) => { is::<f64>(_0); } eyrie_syntax::ExprKind::Char(_0) => { is::<char>(_0); } eyrie_syntax::ExprKind::String(_0) => { is::<String>(_0); } eyrie_syntax::ExprKind::Name(_0) => { is::<String>(_0); } eyrie_syntax::ExprKind::Paren(_0) => { is::<Box<eyrie_syntax::Expr>>(_0); } eyrie_syntax::ExprKind::Member { object, member } => { is::<Box<eyrie_syntax::Expr>>(object); is::<eyrie_syntax::Name>(member); } eyrie_syntax::ExprKind::Index { base, index } => { is::<Box<eyrie_syntax::Expr>>(base); is::<Box<eyrie_syntax::Expr>>(index); } eyrie_syntax::ExprKind::Call { callee, arguments } => { is::<Box<eyrie_syntax::Expr>>(callee); is::<Vec<eyrie_syntax::Expr>>(arguments); } eyrie_syntax::ExprKind::Cast { ty, value } => { is::<eyrie_syntax::Type>(ty); is::<Box<eyrie_syntax::Expr>>(value); } eyrie_syntax::ExprKind::Unary { op, operand } => { is::<eyrie_syntax::UnaryOp>(op); is::<Box<eyrie_syntax::Expr>>(operand); } eyrie_syntax::ExprKind::Step { target, increment, prefix } => { is::<Box<eyrie_syntax::Expr>>(target); is::<bool>(increment); is::<bool>(prefix); } eyrie_syntax::ExprKind::Binary { first, rest } => { is::<Box<eyrie_syntax::Expr>>(first); is::<Vec<eyrie_syntax::Operation>>(rest); } eyrie_syntax::ExprKind::Assign { target, op, op_span, value } => { is::<Box<eyrie_syntax::Expr>>(target); is::<Option<eyrie_syntax::BinaryOp>>(op); is::<eyrie_syntax::Span>(op_span); is::<Box<eyrie_syntax::Expr>>(value); } eyrie_syntax::ExprKind::Conditional { condition, then, otherwise } => { is::<Box<eyrie_syntax::Expr>>(condition); is::<Box<eyrie_syntax::Expr>>(then); is::<Box<eyrie_syntax::Expr>>(otherwise); } eyrie_syntax::ExprKind::Comma(_0) => { is::<Vec<eyrie_syntax::Expr>>(_0); } eyrie_syntax::ExprKind::Dialog(_0) => { is::<Box<eyrie_syntax::CallWithBody>>(_0); } eyrie_syntax::ExprKind::Error => { } } }
fn _94() { fn has<T: Clone + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_syntax::ExprKind>(); }
fn _95(it: &eyrie_syntax::Operation) { match it { eyrie_syntax::Operation { op, op_span, operand } => { is::<eyrie_syntax::BinaryOp>(op); is::<eyrie_syntax::Span>(op_span); is::<eyrie_syntax::Expr>(operand); } } }
fn _96() { fn has<T: Clone + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_syntax::Operation>(); }
fn _97(it: &eyrie_syntax::UnaryOp) { match it { eyrie_syntax::UnaryOp::Not => { } eyrie_syntax::UnaryOp::Complement => { } eyrie_syntax::UnaryOp::Plus => { } eyrie_syntax::UnaryOp::Minus => { } } }
const _: () = assert!(eyrie_syntax::UnaryOp::Not as isize == 0 && eyrie_syntax::UnaryOp::Complement as isize == 1 && eyrie_syntax::UnaryOp::Plus as isize == 2 && eyrie_syntax::UnaryOp::Minus as isize == 3);
fn _99() { fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_syntax::UnaryOp>(); }
fn _98(a: eyrie_syntax::UnaryOp) -> &'static str { <eyrie_syntax::UnaryOp>::as_str(a) }
fn _100(it: &eyrie_syntax::BinaryOp) { match it { eyrie_syntax::BinaryOp::Mul => { } eyrie_syntax::BinaryOp::Div => { } eyrie_syntax::BinaryOp::Rem => { } eyrie_syntax::BinaryOp::Add => { } eyrie_syntax::BinaryOp::Sub => { } eyrie_syntax::BinaryOp::Shl => { } eyrie_syntax::BinaryOp::Shr => { } eyrie_syntax::BinaryOp::Lt => { } eyrie_syntax::BinaryOp::Le => { } eyrie_syntax::BinaryOp::Gt => { } eyrie_syntax::BinaryOp::Ge => { } eyrie_syntax::BinaryOp::Eq => { } eyrie_syntax::BinaryOp::Ne => { } eyrie_syntax::BinaryOp::BitAnd => { } eyrie_syntax::BinaryOp::BitXor => { } eyrie_syntax::BinaryOp::BitOr => { } eyrie_syntax::BinaryOp::And => { } eyrie_syntax::BinaryOp::Or => { } } }
const _: () = assert!(eyrie_syntax::BinaryOp::Mul as isize == 0 && eyrie_syntax::BinaryOp::Div as isize == 1 && eyrie_syntax::BinaryOp::Rem as isize == 2 && eyrie_syntax::BinaryOp::Add as isize == 3 && eyrie_syntax::BinaryOp::Sub as isize == 4 && eyrie_syntax::BinaryOp::Shl as isize == 5 && eyrie_syntax::BinaryOp::Shr as isize == 6 && eyrie_syntax::BinaryOp::Lt as isize == 7 && eyrie_syntax::BinaryOp::Le as isize == 8 && eyrie_syntax::BinaryOp::Gt as isize == 9 && eyrie_syntax::BinaryOp::Ge as isize == 10 && eyrie_syntax::BinaryOp::Eq as isize == 11 && eyrie_syntax::BinaryOp::Ne as isize == 12 && eyrie_syntax::BinaryOp::BitAnd as isize == 13 && eyrie_syntax::BinaryOp::BitXor as isize == 14 && eyrie_syntax::BinaryOp::BitOr as isize == 15 && eyrie_syntax::BinaryOp::And as isize == 16 && eyrie_syntax::BinaryOp::Or as isize == 17);
fn _102() { fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_syntax::BinaryOp>(); }
fn _101(a: eyrie_syntax::BinaryOp) -> &'static str { <eyrie_syntax::BinaryOp>::as_str(a) }
