# Matches share nothing, so each pod has a door of its own, and no balancer stands before them.
# A pod that drains is not ready, yet its players must still be able to come back.
apiVersion: v1
kind: Service
metadata:
  name: lightcone-0
spec:
  type: NodePort # for native clients
  externalTrafficPolicy: Local
  publishNotReadyAddresses: true
  selector: {statefulset.kubernetes.io/pod-name: lightcone-0}
  ports: [{name: play, port: 29979}]
---
apiVersion: v1
kind: Service
metadata:
  name: lightcone-1
spec:
  type: NodePort # for native clients
  externalTrafficPolicy: Local
  publishNotReadyAddresses: true
  selector: {statefulset.kubernetes.io/pod-name: lightcone-1}
  ports: [{name: play, port: 29979}]
---
apiVersion: v1
kind: Service
metadata:
  name: lightcone-2
spec:
  type: NodePort # for native clients
  externalTrafficPolicy: Local
  publishNotReadyAddresses: true
  selector: {statefulset.kubernetes.io/pod-name: lightcone-2}
  ports: [{name: play, port: 29979}]
---
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: lightcone
spec:
  tls:
    - {hosts: ["*.DOMAIN"], secretName: lightcone-tls}
  rules:
    - host: lightcone-0.DOMAIN
      http:
        paths:
          - {path: /, pathType: Prefix, backend: {service: {name: lightcone-0, port: {name: play}}}}
    - host: lightcone-1.DOMAIN
      http:
        paths:
          - {path: /, pathType: Prefix, backend: {service: {name: lightcone-1, port: {name: play}}}}
    - host: lightcone-2.DOMAIN
      http:
        paths:
          - {path: /, pathType: Prefix, backend: {service: {name: lightcone-2, port: {name: play}}}}
