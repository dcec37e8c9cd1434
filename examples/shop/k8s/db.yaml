# Encrypt this file before it holds a real password: see docs/secrets.md.
apiVersion: v1
kind: Secret
metadata:
  name: db
stringData:
  PASSWORD: change-this-password
