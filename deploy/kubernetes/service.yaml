apiVersion: v1
kind: Service
metadata:
  name: girderwise
spec:
  selector:
    app.kubernetes.io/name: girderwise
  ports:
    - name: http
      port: 80
      targetPort: http
