apiVersion: apps/v1
kind: Deployment
metadata:
  name: shop
spec:
  selector:
    matchLabels: { app: shop }
  template:
    metadata:
      labels: { app: shop }
    spec:
      containers:
        - name: shop
          image: nginx:1.26
          readinessProbe:
            tcpSocket: { port: 80 }
            periodSeconds: 1
{{- if .Capabilities.APIVersions.Has "platform.example.com/v1/Site" }}
---
apiVersion: platform.example.com/v1
kind: Site
metadata:
  name: shop
spec:
  domain: shop.{{ required "domain is required" .Values.domain }}
{{- end }}
