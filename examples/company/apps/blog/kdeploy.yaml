name: blog
namespace: apps
config:
  domain: { from: ../../platform, output: domain }
kustomize: [web]
overrides:
  - match: Site/blog
    patchFromConfig: { spec.domain: domain }
stacks:
  staging: { context: staging }
  prod: { context: prod }
