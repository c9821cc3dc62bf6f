packages:
  - packages/*
  - bench
  - examples/*
# With pnpm's default layout, a later `npm install` walks every dependency's dev dependencies.
nodeLinker: hoisted
