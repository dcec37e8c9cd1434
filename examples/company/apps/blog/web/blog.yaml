apiVersion: apps/v1
kind: Deployment
metadata:
  name: blog
spec:
  selector:
    matchLabels: { app: blog }
  template:
    metadata:
      labels: { app: blog }
    spec:
      containers:
        - name: blog
          image: httpd:2.4
          readinessProbe:
            tcpSocket: { port: 80 }
            periodSeconds: 1
---
apiVersion: platform.example.com/v1
kind: Site
metadata:
  name: blog
spec:
  domain: localhost
