apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: lightcone
spec:
  serviceName: lightcone
  replicas: 3 # doors.yaml has a Service and a rule for each
  podManagementPolicy: Parallel
  selector:
    matchLabels: {app: lightcone}
  template:
    metadata:
      labels: {app: lightcone}
      annotations:
        prometheus.io/scrape: "true"
        prometheus.io/port: "29980"
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      # The drain, and time to complete the journal.
      terminationGracePeriodSeconds: 960
      securityContext:
        runAsNonRoot: true
        runAsUser: 29979
        runAsGroup: 29979
        fsGroup: 29979
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: lightconed
          image: lightcone
          imagePullPolicy: IfNotPresent
          env:
            - name: LIGHTCONE_NAME
              valueFrom:
                fieldRef: {fieldPath: metadata.name}
            - name: DOMAIN
              valueFrom:
                configMapKeyRef: {name: lightcone-site, key: domain}
            - {name: LIGHTCONE_LINK, value: "https://$(LIGHTCONE_NAME).$(DOMAIN)/"}
            - {name: LIGHTCONE_PASSWORD_FILE, value: /run/secrets/lightcone/password}
          ports:
            - {name: play, containerPort: 29979}
            - {name: metrics, containerPort: 29980}
          # After a crash it plays its match again before it is ready.
          startupProbe:
            httpGet: {path: /readyz, port: metrics}
            periodSeconds: 1
            failureThreshold: 900
          readinessProbe:
            httpGet: {path: /readyz, port: metrics}
            periodSeconds: 2
          livenessProbe:
            httpGet: {path: /healthz, port: metrics}
          lifecycle:
            preStop:
              exec:
                command: [sh, -c, "lightconectl drain --within 900; while lightconectl status; do sleep 1; done"]
          resources:
            requests: {cpu: 500m, memory: 128Mi}
            limits: {memory: 1Gi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: data, mountPath: /data}
            - {name: scratch, mountPath: /tmp}
            - {name: settings, mountPath: /etc/lightcone, readOnly: true}
            - {name: password, mountPath: /run/secrets/lightcone, readOnly: true}
      volumes:
        - name: scratch # where SQLite sorts
          emptyDir: {sizeLimit: 1Gi}
        - name: settings
          configMap: {name: lightcone}
        - name: password
          secret: {secretName: lightcone, defaultMode: 0440}
  volumeClaimTemplates:
    - metadata: {name: data}
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: {storage: 5Gi}
---
apiVersion: v1
kind: Service
metadata:
  name: lightcone
spec:
  clusterIP: None
  publishNotReadyAddresses: true
  selector: {app: lightcone}
  ports:
    - {name: play, port: 29979}
    - {name: metrics, port: 29980}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: lightcone
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app: lightcone}
