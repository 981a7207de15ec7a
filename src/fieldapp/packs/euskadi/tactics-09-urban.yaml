# Family 9: urban. Every row that applies is mobilised, not only the first.
tables:
  H1.automatic:
    source: tactics
    section: "9, H1"
    rows:
      - then: {service: sos, tasks: [answer-112-calls, coordination, mobilise-services, monitor-follow-up]}
      - when: {condition: [lifts]}
        then: {service: specialists, tasks: [own-duties]}
      - when: {condition: [urgent]}
        then:
          service: speis
          tasks: [set-working-safety-zones, lead-rescue-casualties, logistics, technical-assistance]
      - when: {condition: [urgent]}
        then:
          service: police
          tasks: [locate-incident, define-access-routes, control-access, keep-public-order, open-routes-out-emergency,
            investigation, logistics, control-traffic-roads, set-diversions]
      - when: {condition: [casualties]}
        then:
          service: osakidetza
          tasks: [medical-care, triage-stabilise-transport-casualties, coordinate-medical-resources]
      - when: {condition: [urgent]}
        then: {service: civil, tasks: [logistics, technical-assistance]}
      - when: {condition: [oversized]}
        then: {service: intervention, tasks: [support-coordinate-direct]}
  H1.deferred:
    source: tactics
    section: "9, H1"
    rows:
      - when: {condition: [roads]}
        then: {service: traffic, tasks: [manage-traffic, traffic-information]}
      - then: {service: mountain, tasks: [rescue-save-casualties, logistics, technical-assistance]}
      - then: {service: specialists, tasks: [provide-specialist-teams]}
      - when: {condition: [psychosocial]}
        then: {service: town, tasks: [psychosocial-support]}
      - then: {service: red-cross-dya, tasks: [psychological-support, logistics]}
      - then:
          service: air
          tasks: [carry-teams-equipment, evacuate-casualties, support-rescue, logistics, assess-report]
      - when: {condition: [supply-lines]}
        then: {service: utility-firms, tasks: [own-duties]}
      - then: {service: press, tasks: [own-duties]}
      - then: {service: met, tasks: [weather-information]}
  HA.automatic:
    source: tactics
    section: "9, HA"
    rows:
      - then: {service: sos, tasks: [answer-112-calls, coordination, mobilise-services, monitor-follow-up]}
      - then:
          service: police
          tasks: [locate-incident, define-access-routes, control-access, keep-public-order, open-routes-out-emergency,
            logistics, control-traffic-roads, set-diversions]
      - then: {service: speis, tasks: [set-working-safety-zones, logistics, technical-assistance]}
      - then: {service: civil, tasks: [logistics, technical-assistance]}
      - when: {condition: [oversized]}
        then: {service: intervention, tasks: [support-coordinate-direct]}
  HA.deferred:
    source: tactics
    section: "9, HA"
    rows:
      - when: {condition: [supply-lines]}
        then: {service: utility-firms, tasks: [own-duties]}
      - when: {condition: [structural]}
        then: {service: town, tasks: [assess-risk, act-risk]}
      - then: {service: press, tasks: [own-duties]}
      - then: {service: met, tasks: [weather-information]}
