name: platform
namespace: platform
ownNamespace: true
files: [k8s]
config:
  domain: "{stack}.example.com"
overrides:
  - match: ConfigMap/edge
    patchFromConfig: { data.domain: domain }
outputs:
  domain: { from: ConfigMap/edge, path: "{.data.domain}" }
  gateway: { from: Service/gateway, path: "{.spec.clusterIP}" }
stacks:
  staging: { context: staging }
  prod: { context: prod }
