packages:
  - packages/*
  - apps/*
  - test
saveExact: true
ignoredBuiltDependencies:
  - esbuild
