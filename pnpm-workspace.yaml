# Both ship their binary in a platform package, so neither install script is needed.
ignoredBuiltDependencies:
  - "@anthropic-ai/claude-code"
  - esbuild
