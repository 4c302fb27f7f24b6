local root = vim.fn.fnamemodify(debug.getinfo(1, 'S').source:sub(2), ':p:h:h:h:h:h')

return {
  command = root .. '/dist/cli/loopi.cjs',
  parser = root .. '/parser/loopi.so',
  queries = root .. '/queries',
  sources = root .. '/src',
}
