# For "promtool test rules". Each alert fires for the server "bad", and not for "good".
rule_files: [../../deploy/alerts.yml]
tests:
  - interval: 1m
    input_series:
      - {series: 'up{instance="bad", job="lightcone"}', values: "1 0x10"}
      - {series: 'up{instance="good", job="lightcone"}', values: "1 0 1x10"}
    alert_rule_test:
      - {alertname: LightconeDown, eval_time: 2m, exp_alerts: []}
      - alertname: LightconeDown
        eval_time: 4m
        exp_alerts:
          - exp_labels: {instance: bad, job: lightcone}
            exp_annotations: {summary: "bad does not answer."}
  - interval: 1m
    input_series:
      - {series: 'lightcone_heartbeat_age_seconds{instance="bad", job="lightcone"}', values: "0.1 9"}
      - {series: 'lightcone_heartbeat_age_seconds{instance="good", job="lightcone"}', values: "0.1 0.3"}
    alert_rule_test:
      - {alertname: LightconeStuck, eval_time: 0m, exp_alerts: []}
      - alertname: LightconeStuck
        eval_time: 1m
        exp_alerts:
          - exp_labels: {instance: bad, job: lightcone}
            exp_annotations: {summary: "The tick of bad is stuck."}
  - interval: 1m
    input_series:
      - {series: 'lightcone_lost_seconds_total{instance="bad", job="lightcone"}', values: "0+6x20"}
      - {series: 'lightcone_lost_seconds_total{instance="good", job="lightcone"}', values: "0+0.5x20"}
    alert_rule_test:
      - {alertname: LightconeOverloaded, eval_time: 4m, exp_alerts: []}
      - alertname: LightconeOverloaded
        eval_time: 15m
        exp_alerts:
          - exp_labels: {instance: bad, job: lightcone}
            exp_annotations: {summary: "bad cannot keep up, so its world runs slow."}
  - interval: 1m
    input_series:
      - {series: 'lightcone_journal_errors_total{instance="bad", job="lightcone"}', values: "0 0 1x20"}
      - {series: 'lightcone_journal_errors_total{instance="good", job="lightcone"}', values: "3x22"}
    alert_rule_test:
      - {alertname: LightconeJournalFailed, eval_time: 20m, exp_alerts: []}
      - alertname: LightconeJournalFailed
        eval_time: 3m
        exp_alerts:
          - exp_labels: {instance: bad, job: lightcone}
            exp_annotations: {summary: "A journal on bad ended early. Look at its disk."}
  - interval: 1m
    input_series:
      - {series: 'lightcone_refusals_total{instance="bad", job="lightcone", reason="ban"}', values: "0+40x20"}
      - {series: 'lightcone_refusals_total{instance="good", job="lightcone", reason="ban"}', values: "0+40x20"}
      - {series: 'lightcone_refusals_total{instance="bad", job="lightcone", reason="password"}', values: "0+40x20"}
      - {series: 'lightcone_refusals_total{instance="good", job="lightcone", reason="password"}', values: "0x20"}
    alert_rule_test:
      - {alertname: LightconeManyRefusals, eval_time: 8m, exp_alerts: []}
      - alertname: LightconeManyRefusals
        eval_time: 18m
        exp_alerts:
          - exp_labels: {instance: bad, job: lightcone}
            exp_annotations: {summary: "bad keeps refusing or dropping clients."}
  - interval: 1m
    input_series:
      - {series: 'lightcone_start_time_seconds{instance="bad", job="lightcone"}', values: "0 50 110 170"}
      - {series: 'lightcone_start_time_seconds{instance="good", job="lightcone"}', values: "0 0 110 110"}
    alert_rule_test:
      - {alertname: LightconeRestarting, eval_time: 2m, exp_alerts: []}
      - alertname: LightconeRestarting
        eval_time: 3m
        exp_alerts:
          - exp_labels: {instance: bad, job: lightcone}
            exp_annotations: {summary: "bad keeps starting again. Look at its log."}
  - interval: 1m
    input_series:
      - {series: 'lightcone_set_aside{instance="bad", job="lightcone"}', values: "1x70"}
      - {series: 'lightcone_set_aside{instance="good", job="lightcone"}', values: "0x70"}
      - {series: 'lightcone_start_time_seconds{instance="bad", job="lightcone"}', values: "0x70"}
      - {series: 'lightcone_start_time_seconds{instance="good", job="lightcone"}', values: "0x70"}
    alert_rule_test:
      - {alertname: LightconeMatchSetAside, eval_time: 65m, exp_alerts: []}
      - alertname: LightconeMatchSetAside
        eval_time: 1m
        exp_alerts:
          - exp_labels: {instance: bad, job: lightcone}
            exp_annotations: {summary: "bad could not carry a match on. Its log names the journal."}
