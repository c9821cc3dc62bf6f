// npm runs scripts in the repository's root, but paths on the command line are the caller's.
process.chdir(process.env.INIT_CWD ?? '.')
await import('../packages/orga-cli/dist/bin.js')
