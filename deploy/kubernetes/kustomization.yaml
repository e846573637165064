# A fleet of servers, each with its own match, journals and link. docs/fleet.md says what to change.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: lightcone

resources:
  - namespace.yaml
  - servers.yaml
  - doors.yaml

images:
  - name: lightcone # built from deploy/Containerfile
    newName: localhost/lightcone
    newTag: latest

configMapGenerator:
  - name: lightcone
    files: [lightconed.conf]
  - name: lightcone-site
    literals:
      - domain=games.example.org # the first match is at https://lightcone-0.games.example.org/

secretGenerator:
  - name: lightcone
    literals:
      - password=change-me

# Each host of the Ingress ends in the domain.
replacements:
  - source: {kind: ConfigMap, name: lightcone-site, fieldPath: data.domain}
    targets:
      - select: {kind: Ingress}
        fieldPaths: [spec.rules.*.host, spec.tls.0.hosts.0]
        options: {delimiter: ., index: 1}
