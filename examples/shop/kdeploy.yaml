name: shop
files: [k8s]
overrides:
  - { match: Secret/db, restartConsumers: true }
stacks:
  prod:
    context: [canary, [eu, us]]
    overrides:
      - { match: Service/web, protect: true }
  "pr-*":
    context: canary
    namespace: "shop-{stack}"
    ownNamespace: true
