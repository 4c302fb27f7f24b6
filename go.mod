module tree-sitter-loopi

go 1.23
