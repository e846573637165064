# A fleet of servers, each with its own journals. Matches share nothing, so players reach one pod by
# its own name, such as lightcone-0.lightcone, and not through a balancer.
apiVersion: v1
kind: Service
metadata:
  name: lightcone
spec:
  clusterIP: None
  selector: {app: lightcone}
  ports:
    - {name: play, port: 29979}
    - {name: metrics, port: 29980}
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: lightcone
spec:
  serviceName: lightcone
  replicas: 3
  podManagementPolicy: Parallel
  selector:
    matchLabels: {app: lightcone}
  template:
    metadata:
      labels: {app: lightcone}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      # Time for a match to end.
      terminationGracePeriodSeconds: 960
      securityContext:
        runAsNonRoot: true
        runAsUser: 29979
        fsGroup: 29979
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: lightconed
          image: lightcone:latest # built from deploy/Containerfile
          imagePullPolicy: IfNotPresent
          env:
            - name: LIGHTCONE_NAME
              valueFrom:
                fieldRef: {fieldPath: metadata.name}
            - {name: LIGHTCONE_LOG_FORMAT, value: json}
            - {name: LIGHTCONE_DISCOVERY, value: "no"}
            - {name: LIGHTCONE_KEEP_MB, value: "4000"}
          ports:
            - {name: play, containerPort: 29979}
            - {name: metrics, containerPort: 29980}
          readinessProbe:
            httpGet: {path: /healthz, port: metrics}
          livenessProbe:
            httpGet: {path: /healthz, port: metrics}
          lifecycle:
            preStop:
              exec:
                command: [sh, -c, "lightconectl drain; while lightconectl status; do sleep 2; done"]
          resources:
            requests: {cpu: 500m, memory: 128Mi}
            limits: {memory: 1Gi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: data, mountPath: /data}
  volumeClaimTemplates:
    - metadata: {name: data}
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: {storage: 5Gi}
