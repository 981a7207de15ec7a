# Family 24: accidents in the street. Every row that applies is mobilised, not only the first.
tables:
  PG3.automatic:
    source: tactics
    section: "24, PG3"
    rows:
      - then: {service: sos, tasks: [answer-112-calls, coordination, mobilise-services, monitor-follow-up]}
      - then:
          service: police
          tasks: [locate-incident, define-access-routes, control-access, keep-public-order, open-routes-out-emergency,
            investigation, logistics, control-traffic-roads, set-diversions, set-up-safety-zone]
      - when: {condition: [life-risk]}
        then: {service: civil, tasks: [logistics, technical-assistance]}
      - then:
          service: osakidetza
          tasks: [medical-care, triage-stabilise-transport-casualties, coordinate-medical-resources]
      - when: {condition: [trapped, rescue-needed, hard-access, damage]}
        then:
          service: speis
          tasks: [lead-rescue-casualties, make-scene-safe, set-working-safety-zones, logistics, technical-assistance]
      - when: {condition: [near-railway]}
        then: {service: rail, tasks: [logistics, technical-assistance, clear-track, preventive-information]}
      - when: {condition: [near-road]}
        then: {service: works, tasks: [clear-public-road, warning-signs, logistics, technical-assistance]}
      - when: {condition: [oversized]}
        then: {service: press, tasks: [own-duties]}
      - when: {condition: [oversized]}
        then: {service: intervention, tasks: [support-coordinate-direct]}
  PG3.deferred:
    source: tactics
    section: "24, PG3"
    rows:
      - when: {condition: [track]}
        then: {service: forestry, tasks: [locate-accident, define-access-routes, logistics, technical-assistance]}
      - then:
          service: air
          tasks: [carry-teams-equipment, rescue-casualties, transport-casualties, logistics, assess-report]
      - then: {service: mountain, tasks: [rescue-save-casualties, logistics, technical-assistance]}
      - then: {service: red-cross-dya, tasks: [logistics, psychological-support]}
      - then: {service: press, tasks: [own-duties]}
      - then: {service: met, tasks: [weather-information]}
