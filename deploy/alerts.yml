# Example rules for Prometheus, for a job called "lightcone".
groups:
  - name: lightcone
    rules:
      - alert: LightconeDown
        expr: up{job="lightcone"} == 0
        for: 2m
        annotations:
          summary: "{{ $labels.instance }} does not answer."
      - alert: LightconeStuck
        expr: lightcone_heartbeat_age_seconds > 5
        annotations:
          summary: "The tick of {{ $labels.instance }} is stuck."
      - alert: LightconeOverloaded
        expr: rate(lightcone_lost_seconds_total[5m]) > 0.02
        for: 5m
        annotations:
          summary: "{{ $labels.instance }} cannot keep up, so its world runs slow."
      - alert: LightconeJournalFailed
        expr: increase(lightcone_journal_errors_total[15m]) > 0
        annotations:
          summary: "A journal on {{ $labels.instance }} ended early. Look at its disk."
      - alert: LightconeManyRefusals
        expr: sum without (reason) (rate(lightcone_refusals_total[5m])) > 1
        for: 10m
        annotations:
          summary: "{{ $labels.instance }} keeps refusing or dropping clients."
      - alert: LightconeRestarting
        expr: changes(lightcone_start_time_seconds[30m]) >= 3
        annotations:
          summary: "{{ $labels.instance }} keeps starting again. Look at its log."
      - alert: LightconeMatchSetAside
        expr: lightcone_set_aside == 1 and time() - lightcone_start_time_seconds < 3600
        annotations:
          summary: "{{ $labels.instance }} could not carry a match on. Its log names the journal."
