# Both ship their binary in a platform package, so neither install script is needed.
ignoredBuiltDependencies:
  - "@anthropic-ai/claude-code"
  - esbuild
  # Only the Elixir grammar's wasm file is used, not the native bindings.
  - tree-sitter
  - tree-sitter-elixir
