name: monitor
namespace: apps
main: index.ts
config:
  gateway: { from: ../../platform, output: gateway }
stacks:
  staging: { context: staging }
  prod: { context: prod }
