packages:
  - packages/*
  - apps/*
saveExact: true
ignoredBuiltDependencies:
  - esbuild
