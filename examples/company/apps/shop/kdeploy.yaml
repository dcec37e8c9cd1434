name: shop
namespace: apps
config:
  domain: { from: ../../platform, output: domain }
charts:
  - name: shop
    chart: ./chart
    valuesFromConfig: { domain: domain }
stacks:
  staging: { context: staging }
  prod: { context: prod }
