apiVersion: v1
kind: ConfigMap
metadata:
  name: edge
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: gateway
spec:
  selector:
    matchLabels: { app: gateway }
  template:
    metadata:
      labels: { app: gateway }
    spec:
      containers:
        - name: gateway
          image: nginx:1.27
          readinessProbe:
            tcpSocket: { port: 80 }
            periodSeconds: 1
---
apiVersion: v1
kind: Service
metadata:
  name: gateway
spec:
  selector: { app: gateway }
  ports:
    - port: 80
