# Family 23: accidents at work. Every row that applies is mobilised, not only the first.
tables:
  PG1.automatic:
    source: tactics
    section: "23, PG1"
    rows:
      - then: {service: sos, tasks: [answer-112-calls, coordination, mobilise-services, monitor-follow-up]}
      - then:
          service: police
          tasks: [locate-incident, define-access-routes, control-access, keep-public-order, open-routes-out-emergency,
            investigation, logistics, control-traffic-roads, set-diversions, define-safety-zone, set-up-safety-zone]
      - then:
          service: osakidetza
          tasks: [medical-care, triage-stabilise-transport-casualties, coordinate-medical-resources]
      - then: {service: firm, tasks: [activate-safety-plan, occupational-medicine-support, technical-assistance]}
      - then: {service: osalan, tasks: [investigation, technical-assistance, labour-authority]}
      - when: {condition: [oversized]}
        then: {service: labour, tasks: [own-duties]}
      - when: {condition: [trapped, rescue-needed, rural, hard-access, damage]}
        then: {service: speis, tasks: [lead-rescue-casualties, make-scene-safe, logistics, technical-assistance]}
      - when: {condition: [oversized]}
        then: {service: press, tasks: [own-duties]}
      - when: {condition: [oversized]}
        then: {service: intervention, tasks: [support-coordinate-direct]}
  PG1.deferred:
    source: tactics
    section: "23, PG1"
    rows:
      - when: {condition: [track]}
        then: {service: forestry, tasks: [locate-incident, define-access-routes, logistics, technical-assistance]}
      - then:
          service: air
          tasks: [carry-teams-equipment, locate-rescue-casualties, evacuate-casualties, logistics, assess-report]
      - then:
          service: mountain-aquatic
          tasks: [locate-casualties, rescue-save-casualties, logistics, technical-assistance]
      - then: {service: red-cross-dya, tasks: [logistics, psychological-support, rescue-casualties]}
      - then: {service: press, tasks: [own-duties]}
      - then: {service: met, tasks: [weather-information]}
