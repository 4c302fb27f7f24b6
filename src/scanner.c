// The tokens that depend on what follows them. None keeps any state, and none takes up any text outside error recovery.
#include "tree_sitter/parser.h"

// In the order of `externals` in grammar.js.
enum TokenType {
  STATEMENT_END,
  BEFORE_UNBRACED_BODY,
  BEFORE_ELSE,
  BEFORE_ELSE_BLOCK,
  BEFORE_SEMICOLON_ELSE,
  BEFORE_BOUND,
  ERROR_SENTINEL, // In no rule, so it is valid only during error recovery.
};

typedef enum { WORD_ELSE, WORD_TO_OR_TILL, WORD_OTHER } Word;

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

// Passes spaces, line ends and comments.
static Gap skip_gap(TSLexer *lexer) {
  Gap gap = {false, false};
  while (!gap.ends_in_slash) {
    if (is_space(lexer->lookahead) || is_line_end(lexer->lookahead)) {
      if (is_line_end(lexer->lookahead)) gap.has_line_end = true;
      skip(lexer);
    } else if (lexer->lookahead == '#') {
      skip_line(lexer);
    } else if (!accept(lexer, '/')) {
      break;
    } else if (lexer->lookahead == '/') {
      skip_line(lexer);
    } else if (accept(lexer, '*')) {
      if (skip_block_comment(lexer)) gap.has_line_end = true;
    } else {
      gap.ends_in_slash = true;
    }
  }
  return gap;
}

// Moves to the next token, and returns its first character.
static int32_t next_token(TSLexer *lexer) { return skip_gap(lexer).ends_in_slash ? '/' : lexer->lookahead; }

static bool accept_rest_of_word(TSLexer *lexer, const char *rest) {
  for (; *rest; rest++) {
    if (!accept(lexer, *rest)) return false;
  }
  return !is_letter(lexer->lookahead) && !is_digit(lexer->lookahead);
}

static Word read_word(TSLexer *lexer) {
  if (lexer->lookahead == 'e') return accept_rest_of_word(lexer, "else") ? WORD_ELSE : WORD_OTHER;
  if (!accept(lexer, 't')) return WORD_OTHER;
  return accept_rest_of_word(lexer, lexer->lookahead == 'o' ? "o" : "ill") ? WORD_TO_OR_TILL : WORD_OTHER;
}

// In `for int to = 1; ...` the `to` is the name being declared.
static bool follows_declared_name(int32_t c) { return c == '=' || c == ';' || c == ',' || c == ':' || c == '?'; }

// `$0`, `$1`, `->`, `++` or `--`.
static bool accept_symbol_that_begins_body(TSLexer *lexer) {
  if (accept(lexer, '$')) return is_digit(lexer->lookahead);
  if (accept(lexer, '+')) return lexer->lookahead == '+';
  return accept(lexer, '-') && (lexer->lookahead == '-' || lexer->lookahead == '>');
}

static bool produce(TSLexer *lexer, const bool *valid, enum TokenType type) {
  lexer->result_symbol = type;
  return valid[type];
}

// The parser ignores empty tokens while it recovers, so here a line end is a token to start afresh from.
static bool scan_line_end(TSLexer *lexer) {
  while (is_space(lexer->lookahead)) skip(lexer);
  if (!is_line_end(lexer->lookahead)) return false;
  lexer->advance(lexer, false);
  lexer->result_symbol = STATEMENT_END;
  return true;
}

static bool scan_before_word(TSLexer *lexer, const bool *valid, bool is_on_new_line) {
  Word word = read_word(lexer);
  if (word == WORD_ELSE) {
    // The nearest loop or `if` that can take the `else` does. Failing that, the statement ends before it.
    if (valid[BEFORE_ELSE_BLOCK] && next_token(lexer) == '{') return produce(lexer, valid, BEFORE_ELSE_BLOCK);
    return produce(lexer, valid, valid[BEFORE_ELSE] ? BEFORE_ELSE : STATEMENT_END);
  }
  if (is_on_new_line && valid[STATEMENT_END]) return produce(lexer, valid, STATEMENT_END);
  if (word == WORD_TO_OR_TILL && valid[BEFORE_BOUND] && !follows_declared_name(next_token(lexer))) {
    return produce(lexer, valid, BEFORE_BOUND);
  }
  return produce(lexer, valid, BEFORE_UNBRACED_BODY);
}

bool tree_sitter_loopi_external_scanner_scan(void *payload, TSLexer *lexer, const bool *valid) {
  (void)payload;
  if (valid[ERROR_SENTINEL]) return scan_line_end(lexer);

  lexer->mark_end(lexer);
  if (!valid[STATEMENT_END]) {
    // Only a line end is lost by waiting until after a comment, and looking past each of a long run is quadratic.
    while (is_space(lexer->lookahead) || is_line_end(lexer->lookahead)) skip(lexer);
    if (lexer->lookahead == '#' || lexer->lookahead == '/') return false;
  }
  Gap gap = skip_gap(lexer);
  int32_t next = gap.ends_in_slash ? '/' : lexer->lookahead;
  if (is_letter(next)) return scan_before_word(lexer, valid, gap.has_line_end);

  bool is_last = !gap.ends_in_slash && (next == '}' || lexer->eof(lexer));
  if ((gap.has_line_end || is_last) && valid[STATEMENT_END]) return produce(lexer, valid, STATEMENT_END);
  if (gap.ends_in_slash) return false;
  if (valid[BEFORE_SEMICOLON_ELSE] && accept(lexer, ';')) {
    return next_token(lexer) == 'e' && read_word(lexer) == WORD_ELSE && produce(lexer, valid, BEFORE_SEMICOLON_ELSE);
  }
  return accept_symbol_that_begins_body(lexer) && produce(lexer, valid, BEFORE_UNBRACED_BODY);
}

void *tree_sitter_loopi_external_scanner_create(void) { return NULL; }

void tree_sitter_loopi_external_scanner_destroy(void *payload) { (void)payload; }

unsigned tree_sitter_loopi_external_scanner_serialize(void *payload, char *buffer) {
  (void)payload;
  (void)buffer;
  return 0;
}

void tree_sitter_loopi_external_scanner_deserialize(void *payload, const char *buffer, unsigned length) {
  (void)payload;
  (void)buffer;
  (void)length;
}
