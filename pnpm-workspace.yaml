packages:
  - packages/*
  - packages/plugins/*
  - packages/core/tests/sites/*
  - demos/*

# `pnpm start` and `pnpm test` install first, so a fresh clone needs one command.
verifyDepsBeforeRun: install

# Scripts run on the `node` dev dependency, so dependencies are chosen for it, not the system's.
nodeVersion: 24.21.0

allowBuilds:
  node: true
  esbuild: true
  workerd: true
  better-sqlite3: false

permissions:
  tsdown:
    skills: false
