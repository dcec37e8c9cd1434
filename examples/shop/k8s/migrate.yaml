apiVersion: batch/v1
kind: Job
metadata:
  name: migrate
  annotations:
    kdeploy.dev/run: on-release
spec:
  template:
    spec:
      restartPolicy: Never
      containers:
        - name: migrate
          image: nginx:1.26
          command: [sh, -c, 'echo "migrating with the password $PASSWORD"']
          envFrom:
            - secretRef: { name: db }
