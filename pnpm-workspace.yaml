packages:
  - packages/*
  - apps/*

# Libraries that several packages use. The build tools stand in the root package.json
# instead, because npm reads that file on an install from git and has no catalogs.
catalog:
  '@types/bunyan': ^1.8.11
  bunyan: ^2.0.5
  fast-check: ^4.11.1
  fastify: ^5.12.10
  ioredis: ^6.2.0
  log4js: ^6.9.1
  pino: ^10.4.0
  winston: ^3.19.0
ignoredBuiltDependencies:
  - '@parcel/watcher'
  - esbuild
  - protobufjs
  - dtrace-provider
lockfileIncludeTarballUrl: false
# Any pnpm 10 will do, so `npx pnpm@10` need not fetch a second one.
managePackageManagerVersions: false

verifyDepsBeforeRun: install
