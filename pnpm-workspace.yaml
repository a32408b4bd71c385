packages:
  - packages/*
linkWorkspacePackages: true
saveWorkspaceProtocol: false
onlyBuiltDependencies:
  - esbuild
