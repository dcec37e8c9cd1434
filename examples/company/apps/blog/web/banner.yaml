apiVersion: v1
kind: ConfigMap
metadata:
  name: banner
data:
  text: Free shipping this week
