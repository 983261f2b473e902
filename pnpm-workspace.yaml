packages:
  - packages/*
allowBuilds:
  esbuild: false
# The starter names versions, as a copy of it must.
linkWorkspacePackages: true
