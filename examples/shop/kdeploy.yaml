name: shop
files: [k8s]
stacks:
  prod:
    context: [canary, [eu, us]]
    overrides:
      - { match: Service/web, protect: true }
  "pr-*":
    context: canary
    namespace: "shop-{stack}"
    ownNamespace: true
