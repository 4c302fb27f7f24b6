// Package tree_sitter_loopi is the Loopi grammar for github.com/tree-sitter/go-tree-sitter.
package tree_sitter_loopi

/*
#cgo CFLAGS: -std=c11 -fPIC
#include "../../src/parser.c"
#include "../../src/scanner.c"
*/
import "C"

import "unsafe"

// Language returns the grammar, for tree_sitter.NewLanguage.
func Language() unsafe.Pointer {
	return unsafe.Pointer(C.tree_sitter_loopi())
}
