packages:
  - packages/*
allowBuilds:
  esbuild: false
  sharp: false
  workerd: false
# The starters name versions, as a copy of one must.
linkWorkspacePackages: true
