{
  "targets": [
    {
      "target_name": "tree_sitter_loopi_binding",
      "include_dirs": ["../../src"],
      "sources": ["binding.c", "../../src/parser.c", "../../src/scanner.c"],
      "defines": ["NAPI_VERSION=8"],
      "cflags_c": ["-std=c11"],
      "msvs_settings": { "VCCLCompilerTool": { "AdditionalOptions": ["/std:c11", "/utf-8"] } }
    }
  ]
}
