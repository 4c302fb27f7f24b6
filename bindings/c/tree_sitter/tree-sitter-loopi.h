#ifndef TREE_SITTER_LOOPI_H_
#define TREE_SITTER_LOOPI_H_

typedef struct TSLanguage TSLanguage;

#ifdef __cplusplus
extern "C" {
#endif

// Give this to `ts_parser_set_language`.
const TSLanguage *tree_sitter_loopi(void);

#ifdef __cplusplus
}
#endif

#endif
