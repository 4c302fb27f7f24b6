// The tokens that depend on what follows them. See `externals` in grammar.js, which this enum must match.
#include "tree_sitter/alloc.h"
#include "tree_sitter/parser.h"

#include <string.h>

enum TokenType {
  STATEMENT_END,
  BEFORE_UNBRACED_BODY,
  BEFORE_ELSE,
  BEFORE_ELSE_BLOCK,
  BEFORE_SEMICOLON_ELSE,
  BEFORE_BOUND,
  BEFORE_BRACE,
  BEFORE_FOREACH,
  ABANDONED_LINE,
  ABANDONED_BLOCK,
  IDENTIFIER,
  ESCAPE_SEQUENCE,
  CLOSING_BRACE,
  I32,
  VAL,
  WHILE,
  BREAK,
  RETURN,
  ANYWHERE,
  ERROR_SENTINEL,
};

// tree-sitter weighs skipping a token against recovering at it, and ignores an empty one during recovery, unless the
// token changes the scanner's state. That is all that the state is for: in a text without errors it is always CALM.
typedef enum { CALM, RECOVERING, RECOVERING_AGAIN, RECOVERING_AT_BRACE } State;

// As much of a word as tells it from every keyword.
typedef struct {
  char text[sizeof "conditional" + 1];
} Word;

// Each comment is a token, after which the scanner is asked again. So that a long run of them is not passed over and
// over, the scanner looks past comments only where it is about to produce a token.
typedef enum { NO_COMMENTS, COMMENTS_AT_LINE_END, ALL_COMMENTS } Comments;

typedef struct {
  bool has_line_end;
  bool ends_in_slash; // The next token begins with a `/`, which has been passed.
} Gap;

static bool is_line_end(int32_t c) { return c == '\n' || c == '\r'; }

static bool is_space(int32_t c) {
  return c == ' ' || c == '\t' || c == '\f' || c == 0x00A0 || c == 0x2007 || c == 0x202F;
}

static bool is_digit(int32_t c) { return c >= '0' && c <= '9'; }

// Outside strings and comments, a character beyond ASCII is a space, a part of a name or an error.
static bool is_letter(int32_t c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || (c > 0x7F && !is_space(c));
}

static void skip(TSLexer *lexer) { lexer->advance(lexer, true); }

static bool accept(TSLexer *lexer, int32_t c) {
  if (lexer->lookahead != c) return false;
  skip(lexer);
  return true;
}

static void skip_spaces(TSLexer *lexer) {
  while (is_space(lexer->lookahead)) skip(lexer);
}

static void skip_line(TSLexer *lexer) {
  while (!lexer->eof(lexer) && !is_line_end(lexer->lookahead)) skip(lexer);
}

// Returns whether there was a line end in the comment.
static bool skip_block_comment(TSLexer *lexer) {
  bool has_line_end = false;
  while (!lexer->eof(lexer)) {
    int32_t c = lexer->lookahead;
    skip(lexer);
    if (c == '*' && accept(lexer, '/')) break;
    if (is_line_end(c)) has_line_end = true;
  }
  return has_line_end;
}

static Gap skip_gap(TSLexer *lexer, Comments comments) {
  Gap gap = {false, false};
  while (!gap.ends_in_slash) {
    if (is_space(lexer->lookahead) || is_line_end(lexer->lookahead)) {
      if (is_line_end(lexer->lookahead)) gap.has_line_end = true;
      skip(lexer);
    } else if (comments != NO_COMMENTS && lexer->lookahead == '#') {
      skip_line(lexer);
    } else if (comments == NO_COMMENTS || !accept(lexer, '/')) {
      break;
    } else if (lexer->lookahead == '/') {
      skip_line(lexer);
    } else if (accept(lexer, '*')) {
      if (skip_block_comment(lexer)) gap.has_line_end = true;
      gap.ends_in_slash = !gap.has_line_end && comments == COMMENTS_AT_LINE_END;
    } else {
      gap.ends_in_slash = true;
    }
  }
  return gap;
}

// Moves to the next token, and returns its first character.
static int32_t next_token(TSLexer *lexer) {
  return skip_gap(lexer, ALL_COMMENTS).ends_in_slash ? '/' : lexer->lookahead;
}

static Word read_word(TSLexer *lexer) {
  Word word = {{0}};
  for (unsigned i = 0; i + 1 < sizeof word.text && (is_letter(lexer->lookahead) || is_digit(lexer->lookahead)); i++) {
    word.text[i] = lexer->lookahead > 0x7F ? '?' : (char)lexer->lookahead;
    skip(lexer);
  }
  return word;
}

static bool is(const Word *word, const char *keyword) { return strcmp(word->text, keyword) == 0; }

// False only if the word surely cannot come next.
static bool may_come(const Word *word, const bool *valid) {
  if (is(word, "in") || is(word, "to") || is(word, "till") || is(word, "foreach")) return true;
  if (is(word, "val") || is(word, "var") || is(word, "mut")) return valid[VAL];
  if (is(word, "for") || is(word, "while") || is(word, "do") || is(word, "if") || is(word, "match")) {
    return valid[WHILE];
  }
  if (is(word, "break") || is(word, "continue")) return valid[BREAK];
  if (is(word, "func") || is(word, "fn") || is(word, "return") || is(word, "log") || is(word, "assert") ||
      is(word, "unvar") || is(word, "yield") || is(word, "struct") || is(word, "enum")) {
    return valid[RETURN];
  }
  return valid[IDENTIFIER] || valid[I32];
}

// In `for int to = 1; ...` the `to` is the name being declared.
static bool follows_declared_name(int32_t c) { return c == '=' || c == ';' || c == ',' || c == ':' || c == '?'; }

// Moves past a whole word, however long.
static Word pass_word(TSLexer *lexer) {
  Word word = read_word(lexer);
  while (is_letter(lexer->lookahead) || is_digit(lexer->lookahead)) skip(lexer);
  return word;
}

static bool is_one_of(int32_t c, const char *characters) {
  while (*characters != '\0' && *characters != c) characters++;
  return *characters != '\0';
}

// Whether what follows a `foreach` is its header, and not the arguments of a call: `(`, then only what types and names
// are made of, up to a `:` that follows a type and a name and begins no cast.
static bool follows_foreach(TSLexer *lexer) {
  if (next_token(lexer) != '(') return false;
  skip(lexer);
  bool follows_type = false;
  bool follows_variable = false;
  unsigned open_brackets = 0;
  for (int32_t c = next_token(lexer); c != ':'; c = next_token(lexer)) {
    if (is_letter(c) || is_digit(c)) {
      Word word = pass_word(lexer);
      if (is(&word, "for") || is(&word, "while") || is(&word, "if") || is(&word, "match")) return false;
      follows_variable = follows_type;
      follows_type = true;
    } else if (is_one_of(c, "<>[],?")) {
      open_brackets += (c == '[') - (c == ']');
      follows_variable = false;
      follows_type = is_one_of(c, ">]?");
      skip(lexer);
    } else {
      return false;
    }
  }
  if (!follows_variable || open_brackets != 0) return false;
  skip(lexer);
  if (!is_letter(next_token(lexer))) return true;
  Word word = pass_word(lexer);
  bool is_number_type = is(&word, "i32") || is(&word, "i64") || is(&word, "f32") || is(&word, "f64");
  return !is_number_type || next_token(lexer) == '(';
}

static void skip_string(TSLexer *lexer) {
  skip(lexer);
  while (!lexer->eof(lexer) && !is_line_end(lexer->lookahead) && !accept(lexer, '"')) {
    accept(lexer, '\\');
    skip(lexer);
  }
}

// Whether what follows a `,` is the next arm of a `match`, or its end: only what patterns are made of, up to a `=>`.
static bool follows_arm(TSLexer *lexer) {
  int32_t c = next_token(lexer);
  if (c == '}' || c == '/') return c == '}';
  bool is_in_parentheses = false;
  for (;;) {
    Gap gap = skip_gap(lexer, ALL_COMMENTS);
    if (gap.ends_in_slash || (gap.has_line_end && !is_in_parentheses && !is_one_of(c, "|="))) return false;
    c = lexer->lookahead;
    if (is_letter(c) || is_digit(c)) {
      pass_word(lexer);
    } else if (c == '"') {
      skip_string(lexer);
    } else if (accept(lexer, '=')) {
      if (lexer->lookahead == '>') return true;
    } else if (is_in_parentheses ? is_one_of(c, ",)") : is_one_of(c, "(.|-")) {
      is_in_parentheses = c == '(' || c == ',';
      skip(lexer);
    } else {
      return false;
    }
  }
}

// Stands for no token.
#define NONE ERROR_SENTINEL

static enum TokenType if_valid(const bool *valid, enum TokenType type) { return valid[type] ? type : NONE; }

// A statement cannot begin here. Between two fields, variants or arms, that means that their `}` is missing.
static enum TokenType abandoned(const bool *valid) { return valid[ABANDONED_LINE] ? ABANDONED_BLOCK : ABANDONED_LINE; }

static enum TokenType scan_before_word(TSLexer *lexer, const bool *valid, bool is_on_new_line) {
  Word word = read_word(lexer);
  if (is(&word, "else")) {
    // The nearest loop or `if` that can take the `else` does. Failing that, the statement ends before it.
    if (valid[BEFORE_ELSE_BLOCK] && next_token(lexer) == '{') return BEFORE_ELSE_BLOCK;
    return valid[BEFORE_ELSE] ? BEFORE_ELSE : if_valid(valid, STATEMENT_END);
  }
  bool may_end_do = is(&word, "while") && !valid[WHILE];
  if (valid[STATEMENT_END] && (is_on_new_line || may_end_do)) return STATEMENT_END;
  if (valid[BEFORE_BOUND] && (is(&word, "to") || is(&word, "till")) && !follows_declared_name(next_token(lexer))) {
    return BEFORE_BOUND;
  }
  if (valid[BEFORE_UNBRACED_BODY]) return is(&word, "in") ? NONE : BEFORE_UNBRACED_BODY;
  if (valid[BEFORE_FOREACH] && is(&word, "foreach")) return follows_foreach(lexer) ? BEFORE_FOREACH : NONE;
  return is_on_new_line && !may_come(&word, valid) ? abandoned(valid) : NONE;
}

static enum TokenType scan_before_symbol(TSLexer *lexer, const bool *valid, bool is_on_new_line) {
  if (valid[BEFORE_SEMICOLON_ELSE] && accept(lexer, ';')) {
    if (next_token(lexer) != 'e') return NONE;
    Word word = read_word(lexer);
    return is(&word, "else") ? BEFORE_SEMICOLON_ELSE : NONE;
  }

  if (valid[STATEMENT_END] && accept(lexer, ',')) return follows_arm(lexer) ? STATEMENT_END : NONE;

  int32_t first = lexer->lookahead;
  if (first == '\'') return if_valid(valid, BEFORE_UNBRACED_BODY);
  if (first != '$' && first != '+' && first != '-') return NONE;
  skip(lexer);
  bool is_arrow = first == '-' && lexer->lookahead == '>';
  bool begins_body = is_arrow || (first == '$' ? is_digit(lexer->lookahead) : lexer->lookahead == first);
  if (begins_body && valid[BEFORE_UNBRACED_BODY]) return BEFORE_UNBRACED_BODY;
  return is_arrow && is_on_new_line && !valid[BREAK] ? abandoned(valid) : NONE;
}

static enum TokenType scan(TSLexer *lexer, const bool *valid) {
  bool is_in_string = valid[ESCAPE_SEQUENCE];
  if (is_in_string) return is_line_end(lexer->lookahead) ? ABANDONED_LINE : NONE;

  Gap gap = skip_gap(lexer, valid[STATEMENT_END] ? COMMENTS_AT_LINE_END : NO_COMMENTS);
  if (gap.ends_in_slash) return gap.has_line_end ? STATEMENT_END : NONE;
  bool ends_statement = valid[STATEMENT_END] && (gap.has_line_end || lexer->lookahead == '}' || lexer->eof(lexer));
  // Most of these tokens stand where the gap begins. But a `foreach` begins at its word, and an open block takes all.
  if (!ends_statement && (lexer->eof(lexer) || (valid[BEFORE_FOREACH] && lexer->lookahead == 'f'))) {
    lexer->mark_end(lexer);
  }
  if (is_letter(lexer->lookahead)) return scan_before_word(lexer, valid, gap.has_line_end);
  if (ends_statement) return STATEMENT_END;
  if (lexer->eof(lexer)) return valid[CLOSING_BRACE] ? ABANDONED_BLOCK : if_valid(valid, ABANDONED_BLOCK);
  if (lexer->lookahead == '{') return if_valid(valid, BEFORE_BRACE);
  return scan_before_symbol(lexer, valid, gap.has_line_end);
}

static State next_recovering(State state) { return state == RECOVERING ? RECOVERING_AGAIN : RECOVERING; }

// After an error, a new statement begins in the next line, or at a `{` if that comes first.
static bool scan_during_recovery(State *state, TSLexer *lexer) {
  lexer->result_symbol = ABANDONED_LINE;
  skip_spaces(lexer);
  if (lexer->lookahead == '{' && *state != RECOVERING_AT_BRACE) {
    *state = RECOVERING_AT_BRACE;
    return true;
  }
  if (!is_line_end(lexer->lookahead)) return false;
  lexer->advance(lexer, false);
  lexer->mark_end(lexer);
  *state = next_recovering(*state);
  return true;
}

bool tree_sitter_loopi_external_scanner_scan(void *payload, TSLexer *lexer, const bool *valid) {
  State *state = payload;
  lexer->mark_end(lexer);
  if (valid[ERROR_SENTINEL]) return scan_during_recovery(state, lexer);

  enum TokenType type = scan(lexer, valid);
  if (type == NONE) return false;
  *state = type == ABANDONED_LINE || type == ABANDONED_BLOCK ? next_recovering(*state) : CALM;
  lexer->result_symbol = type;
  return true;
}

void *tree_sitter_loopi_external_scanner_create(void) { return ts_calloc(1, sizeof(State)); }

void tree_sitter_loopi_external_scanner_destroy(void *payload) { ts_free(payload); }

unsigned tree_sitter_loopi_external_scanner_serialize(void *payload, char *buffer) {
  State state = *(State *)payload;
  buffer[0] = (char)state;
  return state == CALM ? 0 : 1;
}

void tree_sitter_loopi_external_scanner_deserialize(void *payload, const char *buffer, unsigned length) {
  *(State *)payload = length > 0 ? (State)buffer[0] : CALM;
}
