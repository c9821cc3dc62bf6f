packages:
  - packages/*
  - bench
  - examples/playground
  - examples/scripts
# With pnpm's default layout, a later `npm install` walks every dependency's dev dependencies.
nodeLinker: hoisted
# The hosts of orga-site are installed only for the examples that use them.
autoInstallPeers: false
