# Family 1: missing person. Every row that applies is mobilised, not only the first.
tables:
  M0.automatic:
    source: tactics
    section: "1, M0"
    rows:
      - then: {service: sos, tasks: [answer-112-calls, coordination, activate-services, monitor-follow-up]}
      - then: {service: ardatz, tasks: [pass-information]}
      - then: {service: local-police, tasks: [pass-information]}
      - then: {service: osakidetza, tasks: [report-evacuations-hospital-admissions, emergency-department-care]}
      - then: {service: intervention, tasks: [decide-activating-m2]}
